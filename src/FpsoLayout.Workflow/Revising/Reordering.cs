using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Models;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Words a change of side or order, for the user to accept.</summary>
internal static class Reordering
{
    /// <summary>Whole sentences.</summary>
    public static IEnumerable<string> Describe(Layout before, Layout after)
    {
        var pairs = Placements.ModulePairs(before, after)
            .Where(pair => pair.Was.Side is not null && pair.Now.Side is not null).ToList();
        IEnumerable<string> Of(Side side)
        {
            var row = pairs.FindAll(pair => pair.Now.Side == side);
            string[] crossing = [.. row.Where(pair => pair.Was.Side != side).Select(pair => pair.Now.Id)];
            if (crossing.Length > 0)
            {
                yield return $"{Edits.Listed(crossing)} would cross to {Words.Of(side)}.";
            }

            // Only the stretch of the row that differs is named.
            var staying = row.FindAll(pair => pair.Was.Side == side);
            var changed = staying.OrderBy(pair => pair.Was.X)
                .Zip(staying.OrderBy(pair => pair.Now.X), (was, now) => (Was: was.Was.Id, Now: now.Now.Id))
                .SkipWhile(ids => ids.Was == ids.Now).Reverse().SkipWhile(ids => ids.Was == ids.Now).Reverse().ToList();
            if (changed.Count > 0)
            {
                yield return $"To {Words.Of(side)}, from aft, {string.Join(", ", changed.Select(ids => ids.Was))} "
                    + $"would become {string.Join(", ", changed.Select(ids => ids.Now))}.";
            }
        }

        return [.. Of(Side.Port), .. Of(Side.Starboard)];
    }
}
