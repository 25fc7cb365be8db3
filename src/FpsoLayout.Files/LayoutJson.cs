using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Json;

namespace FpsoLayout.Files;

/// <summary>The layout file, layout.json.</summary>
public static class LayoutJson
{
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
}
