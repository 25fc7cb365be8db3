using System.CommandLine;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Commands.Options;

/// <summary>Options that mean the same in several commands.</summary>
internal static class SharedOptions
{
    private const double FurthestOrigin = 1e9;

    public static Argument<string[]> AddInputs(this Command command, string name = "INPUT") =>
        command.AddFiles(
            name, "Project files (.json), drawings (.dxf, .dgn) and lists (.xlsx, .csv). They are merged by id.");

    public static Argument<string[]> AddFurtherInputs(this Command command) =>
        command.AddFiles(
            "INPUT", "Lists (.xlsx, .csv) and project files (.json) beyond the drawing's companion.", least: 0);

    /// <summary>Gives metres per drawing unit.</summary>
    public static Option<double?> AddUnits(this Command command) =>
        command.AddParsed(
            "--units",
            string.Join('|', DrawingUnits.Names),
            "The drawing's units, in place of those it states.",
            DrawingUnits.Parse,
            "Use mm, cm, m, in or ft.");

    public static Option<string> AddModel(this Command command) =>
        command.AddText("--model", "NAME", "The model to read of a DGN file, in place of its default one.");

    public static Option<string[]> AddForget(this Command command) => command.AddTexts(
        "--forget", "INPUT|alpha|units|companion|layout", "Leave out something that the drawing remembers.");

    public static Option<double?> AddAlpha(this Command command) =>
        command.AddNumber(
            "--alpha",
            "A",
            "The weight of pipe against area on the hull, from 0 to 1, in place of the project's.",
            0,
            1);

    public static Option<SolidStyle?> AddSolids(this Command command) =>
        command.AddChoice(
            "--solids",
            "Draw boxes as 3D solids with their edges (the default for layouts), or as meshes (for input drawings).",
            SolidStyle.Solid,
            SolidStyle.Mesh);

    public static Option<Exports?> AddExport(this Command command) => command.AddParsed(
        "--export",
        "ifc,pdf",
        "Also write layout.ifc, plans.pdf or both into the folder of --out.",
        text => text.Split(',').Select(ExportNamed).Aggregate((all, next) => all | next),
        "Use ifc, pdf or ifc,pdf.");

    public static Option<string> AddBaseline(this Command command) =>
        command.AddText("--baseline", "LAYOUT", "A layout file to compare with, and to start from if it is valid.");

    public static (Option<string[]> Keep, Option<string[]> Release) AddKeeping(this Command command)
    {
        var keep = command.AddTexts("--keep", "ID", "Keep these items or modules where they are, from now on.");
        var release = command.AddTexts("--release", "ID", "Keep these no longer. One that was just dragged goes back.");
        keep.AllowMultipleArgumentsPerToken = release.AllowMultipleArgumentsPerToken = true;
        return (keep, release);
    }

    public static Option<bool> AddAccept(this Command command) =>
        command.AddFlag("--accept", "Let modules change side or order, if they must or if that saves enough.");

    public static Option<double?> AddMinSaving(this Command command) => command.AddNumber(
        "--min-saving",
        "PERCENT",
        "Rearrange any modules that save more than this much of their cost; 0 takes any saving. Implies --accept.",
        0,
        100);

    public static Option<Point3?> AddOrigin(this Command command) => command.AddParsed<Point3?>(
        "--origin",
        "X,Y[,Z]",
        "Where to draw the layout, in metres. By default where it was, else clear of everything in the drawing.",
        text => OptionTypes.Numbers(text, -FurthestOrigin, FurthestOrigin) switch
        {
            [var x, var y] => new Point3(x, y, 0),
            [var x, var y, var z] => new Point3(x, y, z),
            _ => null,
        },
        "Give two or three numbers in metres, such as 100,-20.5.");

    private static Exports? ExportNamed(string word) => word.Trim().ToUpperInvariant() switch
    {
        "IFC" => Exports.Ifc,
        "PDF" => Exports.Pdf,
        _ => null,
    };
}
