using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>What a cell under From or To stands for.</summary>
/// <param name="Text">As the list has it.</param>
internal abstract record LineEnd(string Text)
{
    /// <summary>Equipment that it names and no list has, for which it is refused.</summary>
    public string[] Unlisted { get; init; } = [];
}

/// <summary>An item, its parallel units, a module or the rack: somewhere that a pipe can end.</summary>
internal sealed record PlacedEnd(string Text, string[] Ids, string? Nozzle = null) : LineEnd(Text)
{
    /// <summary>Whether it is the rack, on the strength of words such as "flare header".</summary>
    public bool IsHeader { get; init; }
}

/// <summary>Another line, by the rows that have its number.</summary>
internal sealed record EndOnLine(string Text, IReadOnlyList<LineRow> Rows) : LineEnd(Text);

/// <summary>A valve, an instrument or a fitting, from which another row may go on.</summary>
/// <param name="Keys">Ends that share one meet there.</param>
/// <param name="Otherwise">What the end is if no row does.</param>
internal sealed record JointEnd(string Text, string[] Keys, LineEnd Otherwise) : LineEnd(Text);

/// <summary>An end that leads to nothing that is laid out.</summary>
internal sealed record LostEnd(string Text, Reason Reason) : LineEnd(Text);
