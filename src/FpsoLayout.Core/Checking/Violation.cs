using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Checking;

/// <summary>One thing that is wrong with a layout.</summary>
/// <param name="Text">As a clause, for people to read.</param>
/// <param name="Ids">The items and modules at fault.</param>
public sealed record Violation(string Text, params IReadOnlyList<string> Ids)
{
    /// <summary>Null for what no rule asks, such as a clearance.</summary>
    public Rule? Rule { get; init; }

    /// <summary>Those whose routes are at fault. Of two that clash, the larger comes first.</summary>
    public IReadOnlyList<string> Pipes { get; init; } = [];
}
