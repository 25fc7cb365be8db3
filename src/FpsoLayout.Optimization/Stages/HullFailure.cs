using FpsoLayout.Optimization.Conflicts;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Equipment.Bounds;
using FpsoLayout.Optimization.HullRows;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Says why laid-out modules could not be got onto the hull, and whether any could.</summary>
internal static class HullFailure
{
    private const long StepsPerProof = 1000;

    /// <param name="nearest">The modules that came nearest to fitting.</param>
    public static SolveResult Explain(Project project, Layout nearest, bool isOutOfTime, SearchRun run)
    {
        if (Proof(project, run) is { } impossible)
        {
            return impossible;
        }

        bool areKnownNotToFit = HullSearch.Solve(project, nearest, null, Probe(run), mayFlip: true).IsImpossible;
        const string Caveat = "That is so for the best-fitting modules that were found.";
        IEnumerable<string> reasons = areKnownNotToFit
            ? [.. Conflict.OnHull(project, nearest, run.Part(0.3)), Caveat]
            : ["No arrangement of the modules on the hull was found."];
        return SolveResult.NoneFound(reasons, isOutOfTime);
    }

    /// <summary>
    /// Null unless the modules that are sure to take a place break the hull's rules even as short as they could be.
    /// </summary>
    public static SolveResult? Proof(Project project, SearchRun run)
    {
        // Shortening a module about its centre keeps these limits, but takes it off its frame.
        Project unframed = project with { Hull = project.Hull! with { FrameSpacing = null } };
        SolveResult? proof = Proof(
            unframed,
            limit => limit is Berth { Aft: null } or Standoff or Cover or Offset { SurvivesShortening: true },
            run);
        if (proof is not null || project.Hull.FrameSpacing is null)
        {
            return proof;
        }

        // Shortening it from its forward end keeps its frame, and these.
        proof = Proof(
            project,
            limit => limit is Berth { X: null } or Standoff
                or Offset { End: ModuleEnd.Forward, OtherEnd: ModuleEnd.Aft, Least: null },
            run);
        const string InBays = "Each module is taken at its shortest, in whole bays of the hull's frameSpacing.";
        return proof is null ? null : proof with { Reasons = [InBays, .. proof.Reasons] };
    }

    /// <param name="survives">Whether a limit still holds when modules are shortened. The others are left out.</param>
    private static SolveResult? Proof(Project project, Func<Limit, bool> survives, SearchRun run)
    {
        var model = new ProjectModel(project);
        Module[] shortest = [.. project.Modules.Select(module => Shortest(model, module)).OfType<Module>()];
        HashSet<string> ids =
            [.. shortest.Select(module => module.Id), .. project.Hull!.Structures.Select(structure => structure.Id)];
        Project relaxed = project with
        {
            Modules = shortest,
            Equipment = [],
            Pipes = [],
            Rules = [.. ModuleProject.CutDown(project.Rules, ids.Contains)],
        };

        // A narrower module has its centre elsewhere.
        HashSet<string> unsized = [.. shortest.Where(module => module.Widths.Count > 1).Select(module => module.Id)];
        relaxed = new ProjectModel(relaxed)
            .Without(limit => !survives(limit) || (limit is Cover cover && unsized.Contains(cover.Module)));
        Layout footprints = PartitionLayout.Of(relaxed, _ => "");
        return shortest.Length > 0 && HullSearch.Solve(relaxed, footprints, null, Probe(run)).IsImpossible
            ? SolveResult.Impossible(Conflict.OnHull(relaxed, footprints, run.Part(0.5)))
            : null;
    }

    private static SearchRun Probe(SearchRun run)
    {
        SearchRun part = run.IsOver ? run.Overtime() : run.Part(0.2).AtMost(StepsPerProof);
        return part with { StopsAtFirst = true, Tolerance = Grid.GenerousTolerance };
    }

    /// <summary>
    /// As a given footprint that is no longer than any layout of the items assigned to it; null if it may stay empty.
    /// </summary>
    private static Module? Shortest(ProjectModel model, Module module)
    {
        Project project = model.Project;
        if (!module.IsLaidOut)
        {
            return module;
        }

        bool isOnly = project.Modules.Count(other => other.IsLaidOut) == 1;
        IEnumerable<Item> assigned = project.Equipment.Where(item => isOnly || item.Module == module.Id);
        Project alone = ModuleProject.Of(project, module.Id, model.WithPackages(assigned.Select(item => item.Id)));
        if (alone.Equipment.Count == 0 && Occupancy.LeftToTheLayout(project).All(need => need.Module != module.Id))
        {
            return null;
        }

        alone = new ProjectModel(alone).Without(limit => limit is Zone) with
        {
            Modules = [module with { MaxLiftWeight = null }],
            Clearance = model.Clearance,
            Access = null,
        };
        var roomiest = new Frame(module.Width, null, module.MaxDecks);
        double length = alone.Equipment.Count == 0 ? 0 : FloorBound.ShortestModule(
            new EquipmentProblem(new ProjectModel(alone), Surroundings.None, roomiest, Grid.GenerousTolerance));
        double shortest = Math.Max(Math.Max(length, Tolerances.Length), module.Lengths is [var first, ..] ? first : 0);
        if (Bays.Of(project.Hull) is { } bays)
        {
            shortest = Grid.Metres(bays.LengthAtLeast(Math.Max(1, Grid.Of(shortest) - Grid.GenerousTolerance)));
        }

        return module with { Length = shortest, Lengths = [], MaxLength = null };
    }
}
