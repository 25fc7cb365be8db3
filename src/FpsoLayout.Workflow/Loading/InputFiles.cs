using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow.Loading;

internal enum InputKind
{
    Json,
    List,
    Drawing,
    Unknown,
}

/// <summary>Tells files apart by their names.</summary>
internal static class InputFiles
{
    private const int MostLinks = 40;

    private static readonly StringComparer PathComparer =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    public static InputKind KindOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".JSON" => InputKind.Json,
        ".XLSX" or ".XLSM" or ".XLS" or ".CSV" or ".TSV" or ".TXT" => InputKind.List,
        ".DXF" or ".DGN" => InputKind.Drawing,
        _ => InputKind.Unknown,
    };

    public static bool IsDesignFile(string path) => path.EndsWith(".dgn", StringComparison.OrdinalIgnoreCase);

    /// <param name="model">Of a DGN file; null for its default one.</param>
    public static IDrawingFile Drawing(string path, string? model) =>
        IsDesignFile(path) ? new DesignFileInput(path, model) : new UserDrawing(path);

    /// <summary>
    /// <c>plant.fpso.json</c> for <c>plant.dxf</c>, whether or not it exists. A link without one has the real file's.
    /// </summary>
    public static string CompanionOf(string drawing)
    {
        string beside = Path.ChangeExtension(drawing, ".fpso.json");
        return !File.Exists(beside) && File.Exists(drawing) && new FileInfo(drawing).LinkTarget is not null
            ? Path.ChangeExtension(Resolved(drawing), ".fpso.json")
            : beside;
    }

    /// <summary>Each file once, however it is named.</summary>
    public static IEnumerable<string> Distinct(IEnumerable<string> paths) =>
        paths.DistinctBy(path => Resolved(path), PathComparer);

    /// <summary>Also through links, in the name or in any folder above it.</summary>
    public static bool AreSame(string path, string other) => PathComparer.Equals(Resolved(path), Resolved(other));

    /// <summary>Whether it is named as a copy, such as <c>plant.dxf.bak</c>, or has no extension.</summary>
    public static bool MayBeDrawing(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is "" or ".BAK" or ".OLD" or ".TMP"
        || Path.GetFileName(path).Contains(".dxf", StringComparison.OrdinalIgnoreCase);

    public static Problem Unreadable(string path) => Directory.Exists(path)
        ? new Problem(new Place(path), "this is a folder", "Name the files in it.")
        : Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".DWG" => new Problem(
                new Place(path),
                "DWG drawings cannot be read",
                "Save it as DXF (SAVEAS or DXFOUT in AutoCAD and BricsCAD) and name that file."),
            ".PCF" => new Problem(
                new Place(path),
                "piping component files cannot be read",
                "Give a .json, .dxf, .dgn, .xlsx, .xls or .csv file, with the lines as a line list."),
            ".ODS" or ".XLSB" =>
                new Problem(new Place(path), "this kind of workbook cannot be read", "Save it as .xlsx or .csv."),
            _ when !File.Exists(path) =>
                new Problem(new Place(path), "there is no such file", "Check its name and folder."),
            _ => new Problem(
                new Place(path),
                "its name does not say what kind of input it is",
                "Give a .json, .dxf, .dgn, .xlsx, .xls or .csv file."),
        };

    /// <summary>The real file behind any links.</summary>
    public static string Resolved(string path, int links = 0)
    {
        string full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        folder = Resolved(folder, links);
        full = Path.Combine(folder, Path.GetFileName(full));
        return links < MostLinks && new FileInfo(full).LinkTarget is { } target
            ? Resolved(Path.Combine(folder, target), links + 1)
            : full;
    }
}
