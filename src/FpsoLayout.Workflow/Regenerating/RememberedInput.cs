using FpsoLayout.Cad.Reading;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>What a drawing remembers of how it was read, so that a bare update reads the same project.</summary>
internal sealed record RememberedInput
{
    public const string AlphaWord = "alpha", UnitsWord = "units";

    /// <summary>Relative to the drawing's folder and parted by slashes, so that the folder can be moved.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public double? Alpha { get; init; }

    public double? MetresPerUnit { get; init; }

    /// <summary>Whether equipment was read from the drawing itself.</summary>
    public bool HasDrawnEquipment { get; init; }

    /// <summary>Each remembered thing in a few words.</summary>
    public IEnumerable<string> Describe() => Files
        .Append(Alpha is { } alpha ? $"{AlphaWord} {Figures.Plain(alpha)}" : null)
        .Append(MetresPerUnit is { } unit ? $"{UnitsWord} {DrawingUnits.NameOf(unit)}" : null)
        .OfType<string>();

    public bool IsSameAs(RememberedInput other) =>
        Files.SequenceEqual(other.Files) && Alpha == other.Alpha && MetresPerUnit == other.MetresPerUnit;

    /// <summary>The files as they can be opened from the current folder.</summary>
    public IReadOnlyList<string> PathsBeside(string drawing) => [.. Files.Select(file => PathOf(file, drawing))];

    /// <summary>
    /// Files that are named again keep their places, so that the same command merges alike each time.
    /// </summary>
    public RememberedInput With(IEnumerable<string> inputs, InputOptions options, string drawing)
    {
        List<string> known = [drawing, InputFiles.CompanionOf(drawing), .. PathsBeside(drawing)];
        List<string> added = [];
        foreach (string path in inputs.Where(path => !known.Exists(other => InputFiles.AreSame(path, other))))
        {
            known.Add(path);
            added.Add(Path.GetRelativePath(FolderOf(drawing), path).Replace(Path.DirectorySeparatorChar, '/'));
        }

        return this with
        {
            Files = [.. added, .. Files],
            Alpha = options.Alpha ?? Alpha,
            MetresPerUnit = options.MetresPerUnit ?? MetresPerUnit,
        };
    }

    /// <summary>A project's other files are the drawing's further inputs only if the drawing is one of them.</summary>
    public RememberedInput AfterDrawing(LoadedProject input, string drawing)
    {
        ReadDrawing? own = input.Drawings.FirstOrDefault(read => InputFiles.AreSame(read.Snapshot.File, drawing));
        RememberedInput joined = With(own is null ? [] : input.Files, input.Options, drawing);
        return own is null ? joined : joined with { HasDrawnEquipment = own.HasEquipment };
    }

    /// <param name="word">"alpha", "units", or a file: its path, or its name as the drawing remembers it.</param>
    public RememberedInput Without(string word, string drawing, Problems problems)
    {
        bool IsNamed(string file) => file == word || InputFiles.AreSame(PathOf(file, drawing), word);

        RememberedInput rest = Files.Any(IsNamed) ? this with { Files = [.. Files.Where(file => !IsNamed(file))] }
            : word.Equals(AlphaWord, StringComparison.OrdinalIgnoreCase) ? this with { Alpha = null }
            : word.Equals(UnitsWord, StringComparison.OrdinalIgnoreCase) ? this with { MetresPerUnit = null }
            : this;
        if (rest.IsSameAs(this))
        {
            string held = string.Join(", ", Describe().DefaultIfEmpty("no further input, alpha or units"));
            problems.Warn(new Place(drawing), $"there is no \"{word}\" to forget", $"It remembers {held}.");
        }

        return rest;
    }

    private static string FolderOf(string drawing) => Path.GetDirectoryName(Path.GetFullPath(drawing))!;

    private static string PathOf(string file, string drawing)
    {
        string full = Path.GetFullPath(file, FolderOf(drawing));
        return Path.IsPathRooted(drawing) ? full : Path.GetRelativePath(".", full);
    }
}
