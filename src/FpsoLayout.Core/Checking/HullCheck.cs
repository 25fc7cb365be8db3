using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks the two rows of modules.</summary>
internal static class HullCheck
{
    public static IEnumerable<Violation> Violations(PlacedPlant plant, double tolerance)
    {
        if (plant.Project.Hull is not { } hull)
        {
            yield break;
        }

        if (!plant.IsOnHull)
        {
            var adrift = plant.Modules.Where(module => module.Placement is { Side: null } or { X: null });
            foreach (PlacedModule module in adrift)
            {
                yield return new($"{module.Id} has no side and x on the hull", module.Id);
            }

            yield break;
        }

        for (int i = 0; i < plant.Modules.Count; i++)
        {
            PlacedModule module = plant.Modules[i];
            if (!double.IsFinite(module.Origin.X))
            {
                yield return new($"{module.Id} has no finite x on the hull", module.Id);
            }
            else if (module.Origin.X < -tolerance)
            {
                yield return new($"{module.Id} begins {Figures.Metres(-module.Origin.X)} aft of the origin", module.Id);
            }

            foreach (PlacedModule other in plant.Modules.Skip(i + 1).Where(other => other.Side == module.Side))
            {
                double spare = module.Footprint.GapTo(other.Footprint, 0) - hull.ModuleGap;
                if (spare < -tolerance)
                {
                    yield return new(
                        $"{module.Id} and {other.Id} are {Figures.Metres(-spare)} too close", module.Id, other.Id);
                }
            }
        }

        if (hull.MaxLength is { } most && plant.Length > most + tolerance)
        {
            string length = Figures.Metres(plant.Length);
            yield return new($"the rows are {length} long, over the hull's maxLength of {Figures.Metres(most)}");
        }
    }
}
