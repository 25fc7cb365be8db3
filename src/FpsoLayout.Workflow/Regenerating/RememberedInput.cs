using FpsoLayout.Cad.Reading;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>What a drawing remembers of how it was read, so that every command reads the same project.</summary>
internal sealed record RememberedInput
{
    public const string AlphaWord = "alpha", UnitsWord = "units", LayoutWord = "layout", CompanionWord = "companion";

    /// <summary>Relative to the drawing's folder and parted by slashes, so that the folder can be moved.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    public double? Alpha { get; init; }

    public double? MetresPerUnit { get; init; }

    /// <summary>That of a DGN file among <see cref="Files"/>; null for its default one.</summary>
    public string? Model { get; init; }

    /// <summary>Whether equipment was read from the drawing itself.</summary>
    public bool HasDrawnEquipment { get; init; }

    /// <summary>Whether a companion was read, so that one left behind by Save As is missed.</summary>
    public bool HasCompanion { get; init; }

    /// <summary>Whether the drawing's companion describes another project than <see cref="Files"/> do.</summary>
    public bool SkipsCompanion { get; init; }

    /// <summary>Whether the drawing's input levels do.</summary>
    public bool SkipsLevels { get; init; }

    public static bool IsLayoutWord(string word) => word.Equals(LayoutWord, StringComparison.OrdinalIgnoreCase);

    /// <summary>The remembered things in a few words; empty if there are none.</summary>
    public string Describe()
    {
        string?[] things =
        [
            .. Files,
            Alpha is { } alpha ? $"{AlphaWord} {Figures.Plain(alpha)}" : null,
            MetresPerUnit is { } unit ? $"{UnitsWord} {DrawingUnits.NameOf(unit)}" : null,
        ];
        string skipped = SkipsLevels ? "its own input levels" : "its companion";
        string inPlace = SkipsCompanion || SkipsLevels ? $" (in place of {skipped})" : "";
        return string.Join(", ", things.OfType<string>()) + inPlace;
    }

    public bool IsSameAs(RememberedInput other) => Files.SequenceEqual(other.Files)
        && (Alpha, MetresPerUnit, SkipsCompanion) == (other.Alpha, other.MetresPerUnit, other.SkipsCompanion)
        && (HasCompanion || !other.HasCompanion);

    /// <summary>The files as they can be opened from the current folder.</summary>
    public IReadOnlyList<string> PathsBeside(string drawing) => [.. Files.Select(file => PathOf(file, drawing))];

    /// <summary>The files just named come first, and so win.</summary>
    public RememberedInput With(IEnumerable<string> inputs, InputOptions options, string drawing)
    {
        string[] named = [.. InputFiles.Distinct([drawing, .. inputs]).Skip(1)];
        IEnumerable<string> rest = Files.Where(file => !named.Any(path => IsAt(file, path, drawing)));
        string NameOf(string path) =>
            Files.FirstOrDefault(file => IsAt(file, path, drawing)) ?? Relative(path, drawing);

        return this with
        {
            Files = [.. named.Select(NameOf), .. rest],
            Alpha = options.Alpha ?? Alpha,
            MetresPerUnit = options.MetresPerUnit ?? MetresPerUnit,
            Model = options.Model ?? Model,
        };
    }

    public RememberedInput WithoutFile(string path, string drawing) =>
        this with { Files = [.. Files.Where(file => !IsAt(file, path, drawing))] };

    /// <param name="word">"alpha", "units", or a file: its path, or its name as the drawing remembers it.</param>
    public RememberedInput Without(string word, string drawing, Problems problems)
    {
        string? file = Files.FirstOrDefault(file => file == word || IsAt(file, word, drawing));
        RememberedInput rest = file is not null ? WithoutFile(PathOf(file, drawing), drawing)
            : word.Equals(AlphaWord, StringComparison.OrdinalIgnoreCase) ? this with { Alpha = null }
            : word.Equals(UnitsWord, StringComparison.OrdinalIgnoreCase) ? this with { MetresPerUnit = null }
            : word.Equals(CompanionWord, StringComparison.OrdinalIgnoreCase) ? this with { HasCompanion = false }
            : this;
        if (rest.IsSameAs(this))
        {
            string held = Describe() is { Length: > 0 } things ? things : "no further input, alpha or units";
            problems.Warn(new Place(drawing), $"there is no \"{word}\" to forget", $"It remembers {held}.");
        }

        // With nothing left to stand in their place, the drawing's own levels and companion count again.
        return rest.Files.Count > 0 ? rest : rest with { SkipsCompanion = false, SkipsLevels = false };
    }

    private static bool IsAt(string file, string path, string drawing) =>
        InputFiles.AreSame(PathOf(file, drawing), path);

    private static string FolderOf(string drawing) => Path.GetDirectoryName(Path.GetFullPath(drawing))!;

    /// <summary>Behind any links, so that it is the same however the drawing is reached.</summary>
    private static string RealFolderOf(string drawing) => FolderOf(InputFiles.Resolved(drawing));

    /// <summary>As the user named it if that leads there from the real folder too, since a link may be meant.</summary>
    private static string Relative(string path, string drawing)
    {
        string asNamed = Path.GetRelativePath(FolderOf(drawing), path);
        string relative = InputFiles.AreSame(Path.GetFullPath(asNamed, RealFolderOf(drawing)), path)
            ? asNamed
            : Path.GetRelativePath(RealFolderOf(drawing), InputFiles.Resolved(path));
        return relative.Replace(Path.DirectorySeparatorChar, '/');
    }

    private static string PathOf(string file, string drawing)
    {
        // Stored drawings may hold a path from a linked folder.
        string real = Path.GetFullPath(file, RealFolderOf(drawing));
        string asReached = Path.GetFullPath(file, FolderOf(drawing));
        string full = File.Exists(real) || !File.Exists(asReached) ? real : asReached;
        return Path.IsPathRooted(drawing) ? full : Path.GetRelativePath(".", full);
    }
}
