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

    public IReadOnlyList<Rule> Rules { get; init; } = [];

    /// <summary>The ids and patterns whose unlikely figures the user stands by.</summary>
    public IReadOnlyList<string> Confirmed { get; init; } = [];

    public DrawingSettings Drawing { get; init; } = new();

    public ListSettings Lists { get; init; } = new();

    /// <summary>Whether a pipe's end is the pipe rack, and not an item or a module.</summary>
    public bool IsRack(string end) =>
        end == Pipe.Rack && Modules.All(module => module.Id != end) && Equipment.All(item => item.Id != end);
}
