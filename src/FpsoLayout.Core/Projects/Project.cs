using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Projects;

/// <summary>
/// A plant to lay out, in metres and tonnes. Ids are unique and references exact in any project that
/// <see cref="Input.ProjectBuilder"/> returns; the solvers and the judge rely on that.
/// <see cref="Checking.ProjectCheck"/> tests a project that was made in code.
/// </summary>
public sealed record Project
{
    /// <summary>The version of the project and layout files that this release writes.</summary>
    public const int FormatVersion = 1;

    public string Name { get; init; } = "";

    public required Costs Costs { get; init; }

    public Clearance Clearance { get; init; } = new(0, 0);

    /// <summary>Null when the modules are not to be arranged on a hull.</summary>
    public Hull? Hull { get; init; }

    public required IReadOnlyList<Module> Modules { get; init; }

    public IReadOnlyList<Item> Equipment { get; init; } = [];

    public IReadOnlyList<Pipe> Pipes { get; init; } = [];

    public IReadOnlyList<PipeHeader> Headers { get; init; } = [];

    /// <summary>With plain ids. A file's patterns, pairs and suction heads are spelt out.</summary>
    public IReadOnlyList<Rule> Rules { get; init; } = [];

    /// <summary>Null leaves ways and stairs to the clearances and the rules.</summary>
    public Access? Access { get; init; }

    public WeightFactors Weights { get; init; } = new();

    /// <summary>The ids and patterns whose unlikely figures the user stands by.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    /// <summary>Why the input that it was converted from could not be solved. It stops every search.</summary>
    public string? Unsettled { get; init; }

    public DrawingSettings Drawing { get; init; } = new();

    public ListSettings Lists { get; init; } = new();

    /// <summary>The rules as a file states them: with their patterns, and those that name nothing yet.</summary>
    public IEnumerable<Rule> StatedRules => Rules.Select(rule => rule.StatedAs ?? rule)
        .Distinct<Rule>(ReferenceEqualityComparer.Instance).Concat(LapsedRules);

    /// <summary>How far every item keeps from its module's sides: the edge clearance or the escape way.</summary>
    public double EdgeMargin => Math.Max(Clearance.Edge, Access?.Width ?? 0);

    internal IReadOnlyList<Rule> LapsedRules { get; init; } = [];

    /// <summary>Whether a pipe's end is the pipe rack, or a header on it.</summary>
    public bool IsRack(string end) => Headers.Any(header => header.Id == end)
        || (end == Pipe.Rack && Modules.All(module => module.Id != end) && Equipment.All(item => item.Id != end)
            && FindStructure(end) is null);

    public PipeHeader? FindHeader(string id) => Headers.FirstOrDefault(header => header.Id == id);

    /// <summary>Whether it may have no pocket, by its own flag or that of the header it flows into.</summary>
    public bool MustDrain(Pipe pipe) => pipe.NoPockets || FindHeader(pipe.To) is { NoPockets: true };

    public Structure? FindStructure(string id) => Hull?.Structures.FirstOrDefault(structure => structure.Id == id);
}
