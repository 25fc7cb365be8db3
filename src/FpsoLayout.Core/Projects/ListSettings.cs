namespace FpsoLayout.Core.Projects;

/// <summary>How a project's equipment and line lists are to be read, where they do not say so themselves.</summary>
public sealed record ListSettings
{
    /// <summary>What a heading, an end or a status is mapped to, to have it passed over.</summary>
    public const string Ignore = "ignore";

    /// <summary>What a status is mapped to, to have its rows read.</summary>
    public const string Read = "read";

    /// <summary>In <see cref="Ends"/>, every end that nothing else explains.</summary>
    public const string OtherEnds = "*";

    /// <summary>A 2:1 ellipsoidal head is a quarter of its diameter deep.</summary>
    public const double DefaultHeadAllowance = 0.25;

    /// <summary>From a list's own heading to a standard one, or to <see cref="Ignore"/>.</summary>
    public IReadOnlyDictionary<string, string> Headings { get; init; } = new Dictionary<string, string>();

    /// <summary>From a line's end, with * for any text, to a tag, a module, "rack" or <see cref="Ignore"/>.</summary>
    public IReadOnlyDictionary<string, string> Ends { get; init; } = new Dictionary<string, string>();

    /// <summary>From a word in a status column to <see cref="Read"/> or <see cref="Ignore"/>.</summary>
    public IReadOnlyDictionary<string, string> Statuses { get; init; } = new Dictionary<string, string>();

    /// <summary>From a tag, with * for any text, to <see cref="Ignore"/>: left out while it lacks a figure.</summary>
    public IReadOnlyDictionary<string, string> IncompleteItems { get; init; } = new Dictionary<string, string>();

    /// <summary>From a fluid or a service, with * for any text, to "gas" or "liquid".</summary>
    public IReadOnlyDictionary<string, string> Phases { get; init; } = new Dictionary<string, string>();

    /// <summary>The size in inches of the lines that give none.</summary>
    public double? UnsizedLines { get; init; }

    /// <summary>Whether the lines that give no size are left out.</summary>
    public bool IgnoresUnsizedLines { get; init; }

    /// <summary>Of the text files that are not Unicode, such as "GBK".</summary>
    public string? Encoding { get; init; }

    /// <summary>Whether every set of parallel units, such as P-101A/B, gets the rule "alike".</summary>
    public bool AlikeSets { get; init; }

    /// <summary>How far each head of a vessel stands beyond its tangent line, in diameters.</summary>
    public double HeadAllowance { get; init; } = DefaultHeadAllowance;
}
