using FpsoLayout.Core.Input;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Json;

namespace FpsoLayout.Files;

/// <summary>
/// The project file, whole or partial. <see cref="ProjectBuilder"/> says whether its content is right.
/// </summary>
public static class ProjectJson
{
    /// <summary>Null, with an error, if the file cannot be read or is not sound JSON.</summary>
    public static DraftRecord? Read(string path, Problems problems) =>
        TextFile.Read(path, problems) is { } text ? Parse(text, path, problems) : null;

    /// <param name="fileName">What messages call the text.</param>
    public static DraftRecord? Parse(string text, string fileName, Problems problems) =>
        JsonParser.Parse(text, fileName, problems);

    public static string ToText(DraftRecord draft) => JsonPrinter.Print(draft);
}
