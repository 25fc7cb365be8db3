using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>The item's box has no top, except to its own package and pipes: air coolers, exhausts, columns.</summary>
public sealed record OpenSkyRule : Rule
{
    public override string Type => "openSky";

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        Clearance clearance = plant.Project.Clearance;
        foreach (PlacedItem item in PlacedItems(plant))
        {
            // Those that come too near even with a top are named for that.
            PlacedItem? nearest = plant.FindModule(item.Module.Id)!.Items
                .Where(other => other.Assembly != item.Assembly)
                .Where(other => ModuleCheck.Spare(item.Box, other.Box, clearance) >= -tolerance)
                .Where(other => other.Box.Max.Z > item.Box.Max.Z)
                .MinBy(other => ModuleCheck.Spare(item.BoxWithSky, other.BoxWithSky, clearance));
            bool isCovered = nearest is not null
                && ModuleCheck.Spare(item.BoxWithSky, nearest.BoxWithSky, clearance) < -tolerance;
            yield return isCovered
                ? Either(false, $"{nearest!.Id} stands over {item.Id}", item.Id, nearest.Id)
                : Either(true, $"nothing stands over {item.Id}", item.Id);
        }
    }
}
