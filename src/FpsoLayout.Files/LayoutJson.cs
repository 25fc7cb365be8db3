using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Json;

namespace FpsoLayout.Files;

/// <summary>The layout file, layout.json.</summary>
public static class LayoutJson
{
    private const string MadeFor = "madeFor", Kept = "kept";

    /// <summary>
    /// Null, with errors, if the file is not a layout. Whether the layout is valid is the judge's to say.
    /// </summary>
    public static Layout? Read(string path, Problems problems) =>
        TextFile.Read(path, problems) is { } text ? Parse(text, path, problems) : null;

    /// <param name="fileName">What messages call the text.</param>
    public static Layout? Parse(string text, string fileName, Problems problems) =>
        JsonParser.Parse(text, fileName, problems) is { } draft ? LayoutBuilder.Build(draft, problems) : null;

    /// <summary>Figures are rounded to six decimals.</summary>
    public static string ToText(Layout layout) => JsonPrinter.Print(LayoutDraft.Of(layout));

    /// <summary>With the project that it was made for, so that a revision can say what has been edited since.</summary>
    /// <param name="kept">The items and modules that a revision is to leave where they are.</param>
    public static string ToText(Layout layout, Project madeFor, IReadOnlyList<string> kept) => JsonPrinter.Print(
        LayoutDraft.Of(layout)
            .Set(Kept, kept.Select(id => new DraftText(id, Place.Nowhere)))
            .Set(MadeFor, PackedText.Pack(ProjectJson.ToText(ProjectDraft.Of(madeFor)))));

    /// <summary>The project that a layout file was made for; null if it does not say, or that is damaged.</summary>
    public static Project? ReadProject(string path)
    {
        var problems = new Problems();
        return ProjectJson.Read(path, problems)?[MadeFor] is DraftText packed
            && PackedText.Unpack(packed.Value) is { } text && ProjectJson.Parse(text, path, problems) is { } draft
                ? ProjectBuilder.Build(draft, problems)
                : null;
    }

    /// <summary>The ids that a layout file keeps. One alone need not be in a list.</summary>
    public static IReadOnlyList<string> ReadKept(string path) => ProjectJson.Read(path, new Problems())?[Kept] switch
    {
        null => [],
        DraftList list => [.. list.Entries.Select(id => $"{id}".Trim())],
        var one => [$"{one}".Trim()],
    };
}
