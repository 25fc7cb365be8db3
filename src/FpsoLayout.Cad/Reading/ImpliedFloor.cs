using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Cad.Reading;

/// <summary>
/// The floor of a module that is drawn without a rectangle: as small as its equipment allows, and starting at the
/// drawing's origin if that can be meant.
/// </summary>
internal sealed class ImpliedFloor(Project project)
{
    private const double Tolerance = 1e-3;

    private readonly ILookup<string, Box> spaces = project.Rules.OfType<ServiceSpaceRule>()
        .SelectMany(rule => rule.Items, (rule, id) => (id, rule.Space))
        .ToLookup(space => space.id, space => space.Space);

    public HashSet<string> PinnedInX { get; } =
        [.. project.Rules.OfType<PinRule>().Where(pin => pin.X is not null).SelectMany(pin => pin.Items)];

    public Box Of(Module module, List<PlacedItem> placed)
    {
        Box used = placed
            .SelectMany(item => spaces[item.Id].Select(item.Place).Append(item.Box.Grown(project.Clearance.Edge)))
            .Aggregate((a, b) => a.Union(b));
        ReservedRule[] zones = [.. project.Rules.OfType<ReservedRule>().Where(zone => zone.Items.Contains(module.Id))];
        bool fitsAcross = used.Min.Y >= -Tolerance && used.Max.Y <= module.Width + Tolerance;
        bool fitsAlong = used.Min.X >= -Tolerance && !(used.Max.X > module.MaxLength + Tolerance);
        bool isTiedToTheOrigin = zones.Length > 0 || placed.Any(item => PinnedInX.Contains(item.Id));
        var corner = new Point3(
            fitsAcross && fitsAlong && isTiedToTheOrigin ? 0 : used.Min.X, fitsAcross ? 0 : used.Min.Y, 0);

        Point3 needed = used.Max - corner;
        double least = zones.Select(zone => zone.X + (zone.Length ?? 0)).Append(needed.X).Max();
        double length = module.Lengths.FirstOrDefault(choice => choice >= least - Tolerance, least);
        bool Suits(double width) => width >= needed.Y - Tolerance && zones
            .SelectMany(rule => rule.ZonesIn(module, length, width, side: null))
            .All(zone => zone.Box.Min.Y >= -Tolerance && zone.Box.Max.Y <= width + Tolerance
                && placed.All(item => item.Box.GapTo(zone.Box.Moved(corner)) >= -Tolerance));
        return new Box(corner, corner + new Point3(length, module.WidthChoices.FirstOrDefault(Suits, module.Width), 0));
    }
}
