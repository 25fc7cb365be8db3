using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Reports.Tables;
using static FpsoLayout.Files.Reports.Phrase;

namespace FpsoLayout.Files.Reports;

/// <summary>One of the few results that a report leads with.</summary>
internal sealed record Finding(string Name, string Value, string Detail, Tone Tone = Tone.Plain);

/// <summary>Words the findings that apply to a layout.</summary>
internal static class Findings
{
    public static IReadOnlyList<Finding> Of(JudgedLayout layout, LayoutReport report)
    {
        Finding?[] all =
        [
            Total(layout), RoutedCost(layout), Saving(layout, report.Baseline), Revision(layout),
            Kept(report.Kept), Status(layout), Rules(layout), Routing(layout), Rack(layout.Rack), Lists(report.Lists),
        ];
        return [.. all.OfType<Finding>()];
    }

    private static Finding Total(JudgedLayout layout)
    {
        if (layout.Verdict.Cost is not { } cost)
        {
            string crossing = Count(layout.Project.Pipes.Count(layout.Plant.CrossesModules), "pipe");
            string meaning = $"The cost per metre of the {crossing} between modules. Nothing is placed yet.";
            return new Finding("Cut", Figures.Cost(layout.Verdict.Cut), meaning);
        }

        string items = layout.Project.Equipment.Count is > 0 and int count ? $"{Count(count, "item")}, " : "";
        string modules = Count(layout.Plant.Modules.Count, "module");
        string size = $"{modules}, {items}{Count(layout.Project.Pipes.Count, "pipe")}.";
        return new Finding("Total cost", layout.Project.Costs.Amount(cost.Total), size);
    }

    private static Finding? RoutedCost(JudgedLayout layout) =>
        layout.Verdict is { RoutedCost.Total: double routed, Cost.Total: double estimate }
            ? new Finding(
                "Cost as routed", layout.Project.Costs.Amount(routed), $"{Against(routed, estimate)} the estimate.")
            : null;

    private static Finding? Saving(JudgedLayout layout, ReportBaseline? baseline)
    {
        if (baseline is null || layout.Verdict.Cost is not { } cost)
        {
            return null;
        }

        double before = baseline.Cost.Total, saving = Math.Round(before - cost.Total, 1);
        string share = before > 0 ? $" ({Figures.Percent(Math.Abs(saving) / before)})" : "";
        return new Finding(
            saving < 0 ? "Extra cost" : "Saving",
            layout.Project.Costs.Amount(Math.Abs(saving)) + share,
            $"{baseline.Label}: {Figures.Cost(before)}.",
            saving > 0 ? Tone.Good : saving < 0 ? Tone.Caution : Tone.Plain);
    }

    private static Finding? Revision(JudgedLayout layout)
    {
        if (layout.Earlier is not { Revision: var revision } earlier)
        {
            return null;
        }

        string cost = (layout.Verdict.Cost, earlier.Verdict.Cost) is ({ } after, { } before)
            ? $" {Against(after.Total, before.Total)} the {Figures.Cost(before.Total)} before."
            : "";
        string moved = revision.Moves.Count == 0 ? "Nothing moved" : Count(revision.Moves.Count, "move");
        return new Finding("Revision", moved, $"{Count(revision.Changes.Count, "change")} in the input.{cost}");
    }

    private static Finding? Kept(IReadOnlyList<string> ids) => ids.Count == 0
        ? null
        : new Finding(
            "Kept in place", Whole(ids.Count), ids.Count > 8 ? "The tables mark them." : string.Join(", ", ids));

    private static Finding Status(JudgedLayout layout)
    {
        IReadOnlyList<SearchRecord> searches = layout.Layout.Searches;
        if (!layout.Verdict.IsValid)
        {
            string violations = Count(layout.Verdict.Violations.Count, "violation");
            return new Finding("Status", "Not valid", $"The layout has {violations}.", Tone.Bad);
        }

        if (searches.Count == 0)
        {
            const string Unknown = "Every rule holds. No search is on record, so a cheaper layout may exist.";
            return new Finding("Status", "Valid", Unknown);
        }

        return layout.Proof.IsOptimal
            ? new Finding("Status", "Proven optimal", WhatIsOptimal(layout), Tone.Good)
            : new Finding("Status", "Valid, not proven", WhatIsProven(layout), Tone.Caution);
    }

    private static string WhatIsOptimal(JudgedLayout layout) => layout switch
    {
        { Layout.IsPartitionOnly: true } => "No partition within the rules has a smaller cut.",
        { Project.Hull: { } hull } => $"No layout within the rules does better at alpha {Figures.Plain(hull.Alpha)}.",
        _ => "No layout within the rules costs less.",
    };

    private static string WhatIsProven(JudgedLayout layout) => (layout.Proof, layout.Layout.Searches) switch
    {
        ({ Whole: { LowerBound: > 0 } whole, Gap: { } gap }, _) => WhatIsBounded(layout, whole, gap),
        ({ Whole: not null }, _) => "No lower bound is known, so a cheaper layout may exist.",
        (_, var searches) => $"{searches.Count(search => search.IsOptimal)} of {searches.Count} searches ended in a "
            + "proof, each of its own part. A cheaper plant may exist.",
    };

    /// <summary>A bound is given as a figure only where it is one on the total, beside which it stands.</summary>
    private static string WhatIsBounded(JudgedLayout layout, SearchRecord search, double gap)
    {
        const double Rounding = 0.1;
        var weights = ObjectiveWeights.Of(layout.Project);
        double total = layout.Verdict.Cost?.Total ?? layout.Verdict.Cut;
        bool isEven = weights.Pipe == weights.Area && weights.Area == weights.Structure;
        if (isEven && Math.Abs((search.Objective / weights.Pipe) - total) <= Rounding)
        {
            string least = Figures.Cost(search.LowerBound / weights.Pipe);
            return $"A cheaper layout may exist, but none below {least}, a gap of {Figures.Percent(gap)}.";
        }

        string aim = layout.Project.Hull is { } hull ? $" at alpha {Figures.Plain(hull.Alpha)}" : "";
        return $"A better layout may exist{aim}, but by no more than {Figures.Percent(gap)} of what the search weighs.";
    }

    private static Finding? Rules(JudgedLayout layout)
    {
        int binding = layout.Verdict.Rules.Where(outcome => outcome.Binds == true).Select(outcome => outcome.Rule)
            .Distinct(ReferenceEqualityComparer.Instance).Count();
        const string Meaning = "They hold with nothing to spare, and lead the table of rules.";
        return binding > 0 && layout.Verdict.IsValid
            ? new Finding("Rules that bind", $"{Whole(binding)} of {Whole(layout.Project.Rules.Count)}", Meaning)
            : null;
    }

    private static Finding? Routing(JudgedLayout layout)
    {
        List<PipeRun> routed = [.. layout.Layout.Pipes.Where(run => run.Route is not null)];
        int failed = layout.Layout.Pipes.Count(run => run.Route is null && run.WhyUnrouted is not null);
        if (routed.Count + failed == 0)
        {
            return null;
        }

        TakeOff takeOff = layout.TakeOff;
        double estimate = takeOff.Pipes.Sum(line => layout.Plant.EstimatedLength(line.Pipe));
        string tees = takeOff.Tees > 0 ? $", {Count(takeOff.Tees, "tee")}" : "";
        string warnings = layout.Warnings.Count > 0 ? $" {Count(layout.Warnings.Count, "warning")}." : "";
        string detail = routed.Count == 0
            ? "The table of pipes gives the reasons."
            : $"{Metres(takeOff.Metres)}, {Count(takeOff.Elbows, "elbow")}{tees}; "
                + $"estimated at {Metres(estimate)}.{warnings}";
        string share = $"{Whole(routed.Count)} of {Whole(layout.Project.Pipes.Count)}";
        Tone tone = failed + layout.Warnings.Count > 0 ? Tone.Caution : Tone.Good;
        return new Finding("Pipes routed", share, detail, tone);
    }

    private static Finding? Rack(RackFill? rack) => rack switch
    {
        { IsTooNarrow: true } => new Finding(
            "Pipe rack",
            "Too narrow",
            $"It is {Metres(rack.RackWidth)} wide; its lines need {Metres(rack.WidthNeeded)} "
                + $"on {RackFill.MostTiers} tiers.",
            Tone.Bad),
        { Tiers.Count: > 0 } => new Finding(
            "Pipe rack",
            Count(rack.Tiers.Count, "tier"),
            $"The fullest takes {Figures.Percent(Math.Round(rack.Tiers.Max(tier => tier.Fill), 2))} of its width."),
        _ => null,
    };

    private static Finding? Lists(IReadOnlyList<RowAccount> lists) =>
        lists.Sum(list => list.PassedOverCount) is > 0 and int passedOver
            ? new Finding(
                "Rows passed over",
                $"{Whole(passedOver)} of {Whole(lists.Sum(list => list.Total))}",
                "They are not in this layout. The table of lists gives the causes.",
                Tone.Caution)
            : null;
}
