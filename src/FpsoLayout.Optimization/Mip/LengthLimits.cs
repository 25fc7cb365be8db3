using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// How long modules and hull may get in the model, which big-M rows need to know. There is room for everything in
/// single file forward of every pin, zone and structure: a longer layout has an empty stretch of a bay or more, and
/// closing it breaks no rule and costs nothing. That fails where closing would move a centre that matters; see
/// <see cref="CostBeyond"/>.
/// </summary>
internal sealed class LengthLimits
{
    /// <summary>Single files of room that are given where no length is known to be enough.</summary>
    private const double Generous = 3;

    private readonly Project project;
    private readonly double spacing, bay;
    private readonly Dictionary<string, double> modules = [];

    /// <param name="settled">Gives every module its length, if that is not to be chosen.</param>
    /// <param name="ship">The hull of a module that is modelled alone.</param>
    public LengthLimits(Project project, Layout? settled, Hull? ship = null)
    {
        this.project = project;
        bay = (project.Hull ?? ship)?.FrameSpacing ?? 0;
        spacing = project.Rules.OfType<MinDistanceRule>().Select(rule => rule.Distance)
            .Append(project.Clearance.Horizontal).Append(project.Hull?.ModuleGap ?? 0).Max() + bay;
        foreach (Module module in project.Modules)
        {
            modules[module.Id] = settled?.Modules.First(size => size.Id == module.Id).Length ?? GivenLimit(module);
        }

        Module[] elastic = [.. project.Modules.Where(module => settled is null && IsElastic(module))];
        if (project.Hull is { } hull)
        {
            LimitOnHull(hull, elastic);
        }
        else
        {
            Array.ForEach(elastic, LimitAlone);
        }
    }

    public double Hull { get; private set; }

    /// <summary>No layout past the limits has a lower objective; infinite if the limits are surely enough.</summary>
    public double CostBeyond { get; private set; } = double.PositiveInfinity;

    public double Of(Module module) => modules[module.Id];

    private static double GivenLimit(Module module) => module.Length
        ?? (module.Lengths.Count > 0 ? module.Lengths[^1] : module.MaxLength ?? double.PositiveInfinity);

    private bool IsElastic(Module module) => module is { IsLaidOut: true, Lengths: [] } && Candidates(module).Any();

    private IEnumerable<Item> Candidates(Module module) =>
        project.Equipment.Where(item => (item.Module ?? module.Id) == module.Id);

    private void LimitAlone(Module module)
    {
        double singleFile = Overhead(module) + Candidates(module).Sum(Room);
        if (!Names<CentredRule>(module) || (Anchored(module) == 0 && project.Access is null))
        {
            // Twice the room lets any arrangement be padded until its centre of gravity is amidships.
            modules[module.Id] = Math.Min(Of(module), Names<CentredRule>(module) ? 2 * singleFile : singleFile);
        }
        else if (module.MaxLength is null)
        {
            modules[module.Id] = Generous * singleFile;
            CostBeyond = Math.Min(CostBeyond, project.Costs.AreaPerSquareMetre * module.WidthChoices[0] * Of(module));
        }
    }

    private void LimitOnHull(Hull hull, Module[] elastic)
    {
        double RoomFor(Module module) =>
            !elastic.Contains(module) || CentreMatters(module) ? Of(module) : Overhead(module);
        double FiniteRoomFor(Module module) => double.IsFinite(RoomFor(module)) ? RoomFor(module) : Overhead(module);

        Module[] placed = [.. project.Modules.Where(module => double.IsFinite(Of(module)) || elastic.Contains(module))];
        double pinned = 2 * project.Modules.Select(module => PinnedX(module.Id)).DefaultIfEmpty().Max();
        double built = hull.Structures.Select(structure => structure.Box.Max.X + spacing).Append(0).Max();
        double items = project.Equipment.Where(item => elastic.Any(module => (item.Module ?? module.Id) == module.Id))
            .Sum(Room);
        double SingleFile(Func<Module, double> room) =>
            Math.Max(pinned, built) + bay + items + placed.Sum(module => room(module) + spacing);

        Hull = Math.Min(hull.MaxLength ?? double.PositiveInfinity, SingleFile(RoomFor));
        if (double.IsInfinity(Hull))
        {
            Hull = Generous * SingleFile(FiniteRoomFor);
            double beam = hull.RackWidth + placed.Min(module => module.WidthChoices[0]);
            CostBeyond = ObjectiveWeights.Of(project).Area * project.Costs.AreaPerSquareMetre * beam * Hull;
        }

        // A module may begin a tolerance aft of the origin.
        Array.ForEach(elastic, module => modules[module.Id] = Math.Min(Of(module), Hull + Tolerances.Length));
    }

    private bool CentreMatters(Module module) => Names<CentredRule>(module) || Names<WithinRule>(module)
        || Names<InReachRule>(module) || project.Hull!.PipeModel == PipeModel.Centres
        || project.Pipes.Any(pipe => pipe.From == module.Id || pipe.To == module.Id);

    private bool Names<T>(Module module)
        where T : Rule => project.Rules.OfType<T>().Any(rule => rule.Items.Concat(rule.Others).Contains(module.Id));

    private double Overhead(Module module)
    {
        double tower = project.Access is { } access && module.MaxDecks > 1 ? access.StairLength + spacing : 0;
        return Anchored(module) + (2 * (project.EdgeMargin + tower)) + bay;
    }

    /// <summary>How far forward pins and zones reach in the module.</summary>
    private double Anchored(Module module) => project.Rules.OfType<ReservedRule>()
        .Where(zone => zone.Items.Contains(module.Id)).Select(zone => zone.X + (zone.Length ?? 0))
        .Concat(Candidates(module).Select(item => PinnedX(item.Id))).DefaultIfEmpty().Max();

    private double PinnedX(string id) => project.Rules.OfType<PinRule>()
        .Where(pin => pin.Items.Contains(id)).Select(pin => pin.X ?? pin.Aft ?? 0).DefaultIfEmpty().Max();

    private double Room(Item item)
    {
        Point3 size = project.Rules.OfType<ServiceSpaceRule>()
            .Where(rule => rule.Items.Contains(item.Id)).Select(rule => rule.Space)
            .Concat(item.Nozzles.Select(nozzle => new Box(nozzle.Position, nozzle.Position)))
            .Aggregate(item.Body, (all, box) => all.Union(box)).Size;
        double fromPartner = project.Rules.OfType<AttachedRule>().Where(rule => rule.Items.Contains(item.Id))
            .Sum(rule => Math.Max(Math.Abs(rule.X), Math.Abs(rule.Y)));
        return Math.Max(size.X, size.Y) + fromPartner + spacing;
    }
}
