namespace FpsoLayout.Optimization.Mending;

/// <summary>Says why mending moved each thing: it is put back alone, and the judge says what is then wrong.</summary>
internal static class MoveReasons
{
    /// <summary>Each reason takes a judgement of the whole plant, and nobody reads more.</summary>
    private const int MostAsked = 100;

    private const string Fallback = "to make the layout valid";

    public static Dictionary<string, string> Of(Project project, Layout earlier, Layout mended)
    {
        var reasons = new Dictionary<string, string>();
        void Ask(string id, Func<Layout> putBack)
        {
            Verdict? verdict = reasons.Count < MostAsked ? Judge.Check(project, putBack()) : null;
            string? fault = verdict?.Emptied is [var need, ..]
                ? $"{need.Module} is left empty, but {need.Reason}"
                : verdict?.Faults.OrderByDescending(violation => violation.Ids.Contains(id)).FirstOrDefault()?.Text;
            reasons[id] = fault is null ? Fallback : $"otherwise {fault}";
        }

        foreach ((ModulePlacement was, ModulePlacement now) in Placements.ModulePairs(earlier, mended))
        {
            if (now.Length == 0 && was.Length > 0)
            {
                reasons[now.Id] = "it is left empty";
            }
            else if (!now.IsAt(was) || !now.IsBuiltLike(was))
            {
                // A module that is both resized and moved is asked about its place.
                ModulePlacement back = now.IsAt(was) ? was : (now with { Side = was.Side }).StartingAt(was.Start());
                Ask(now.Id, () => mended.With([back], []));
            }
        }

        foreach ((ItemPlacement was, ItemPlacement now) in Placements.MovedItems(earlier, mended))
        {
            Ask(now.Id, () => mended.With([], [was]));
        }

        return reasons;
    }
}
