using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Revising;

/// <summary>For a layout that does not say what it was made for, as one by hand or from an earlier release.</summary>
internal static class UnknownInput
{
    /// <summary>What the layout and today's project have in common, and what only one of them has.</summary>
    public static ReportRevision StandIn(Project today, Layout earlier)
    {
        string[] modules = [.. today.Modules.Select(module => module.Id)];
        string[] items = [.. today.Equipment.Select(item => item.Id)];
        ModulePlacement[] built = [.. earlier.Modules.IntersectBy(modules, module => module.Id)];
        ItemPlacement[] placed =
            [.. earlier.Equipment.IntersectBy(items, item => item.Id).Where(item => modules.Contains(item.Module))];
        HashSet<string> absent =
            [.. modules.Except(built.Select(module => module.Id)), .. items.Except(placed.Select(item => item.Id))];
        Project standIn = today with
        {
            Modules = [.. today.Modules.Where(module => !absent.Contains(module.Id))],
            Equipment = [.. today.Equipment.Where(item => !absent.Contains(item.Id))],
            Pipes = [.. today.Pipes.Where(pipe => !absent.Contains(pipe.From) && !absent.Contains(pipe.To))],
            Rules = [],
        };
        return new ReportRevision(standIn, new Layout(built, placed))
        {
            IsInputUnknown = true,
            Changes =
            [
                .. OnlyInOne("module", earlier.Modules.Select(module => module.Id), modules),
                .. OnlyInOne("item", earlier.Equipment.Select(item => item.Id), items),
            ],
        };
    }

    private static IEnumerable<string> OnlyInOne(string kind, IEnumerable<string> had, string[] has) =>
        has.Except(had).Select(id => $"{kind} {id} added").Concat(had.Except(has).Select(id => $"{kind} {id} removed"));
}
