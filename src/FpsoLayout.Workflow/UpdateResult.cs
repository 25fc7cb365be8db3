using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow;

public enum UpdateOutcome
{
    /// <summary>The drawing already shows the right layout.</summary>
    UpToDate,

    /// <summary>There is a new layout, or the old one is to be drawn anew.</summary>
    Revised,

    /// <summary>The run was cancelled, and the layout in the drawing stays.</summary>
    Interrupted,

    /// <summary>The project is impossible, or no layout was found.</summary>
    NoLayout,
}

/// <summary>What revising a layout came to.</summary>
public sealed class UpdateResult
{
    internal UpdateResult(UpdateOutcome outcome, SolveResult search) => (Outcome, Search) = (outcome, search);

    public UpdateOutcome Outcome { get; }

    /// <summary>The layout, or why there is none.</summary>
    public SolveResult Search { get; }

    /// <summary>What changed, what moved and why, and any saving on offer; null for a drawing's first layout.</summary>
    public ReportRevision? Revision { get; internal init; }

    internal static UpdateResult Interrupted =>
        new(UpdateOutcome.Interrupted, new SolveResult(Optimization.Outcome.NoneFound, null, []));

    /// <summary>Why there is no layout, as a clause, if that lies with what is kept or is not accepted.</summary>
    internal string? Refusal { get; init; }

    /// <summary>The layout that saved too little to be taken, if any.</summary>
    internal Layout? Offered { get; init; }

    /// <summary>The ids of the items and modules that the report marks as kept.</summary>
    internal IReadOnlyList<string> Kept { get; init; } = [];

    /// <summary>What the drawing is to remember; null unless it is to be redrawn.</summary>
    internal DrawingMemory? Memory { get; init; }

    internal UpdateResult Remembering(DrawingMemory memory) =>
        new(Outcome, Search) { Revision = Revision, Offered = Offered, Kept = Kept, Memory = memory };
}
