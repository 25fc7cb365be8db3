using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>What a drawing remembers of the layout drawn in it last. It is kept as gzipped JSON in base64.</summary>
/// <param name="Origin">Where the layout was drawn, in metres.</param>
internal sealed record DrawingMemory(Project Project, Layout Layout, Point3 Origin)
{
    private const int LargestJson = 128 << 20;

    /// <summary>Whether the user gave the origin, which then stays even if the input grows into the layout.</summary>
    public bool IsOriginChosen { get; init; }

    /// <summary>The host's own word for how it drew, such as "mesh".</summary>
    public string? Style { get; init; }

    public bool IsRouted => Layout.Pipes.Any(pipe => pipe.Route is not null || pipe.WhyUnrouted is not null);

    /// <summary>The layout at its origin, carrying this memory.</summary>
    public Scene ToScene() => LayoutScene.Of(new PlacedPlant(Project, Layout), Origin) with { Memory = Encode() };

    /// <summary>Null if there is no memory, or it is damaged or of a later format.</summary>
    public static DrawingMemory? Decode(string? text)
    {
        try
        {
            using JsonDocument? json = text is not null && Base64.IsValid(text) ? JsonDocument.Parse(Unzip(Convert.FromBase64String(text))) : null;
            return json is null ? null : Read(json.RootElement);
        }
        catch (Exception damage) when (damage is InvalidDataException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    public string Encode()
    {
        using var bytes = new MemoryStream();
        using (var zip = new GZipStream(bytes, CompressionLevel.Optimal))
        using (var json = new Utf8JsonWriter(zip))
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", Project.FormatVersion);
            json.WritePropertyName("project");
            json.WriteRawValue(ProjectJson.ToText(ProjectDraft.Of(Project)));
            json.WritePropertyName("layout");
            json.WriteRawValue(LayoutJson.ToText(Layout));
            json.WriteStartArray("origin");
            json.WriteNumberValue(Origin.X);
            json.WriteNumberValue(Origin.Y);
            json.WriteNumberValue(Origin.Z);
            json.WriteEndArray();
            json.WriteBoolean("originChosen", IsOriginChosen);
            json.WriteString("style", Style);
            json.WriteEndObject();
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    private static DrawingMemory? Read(JsonElement memory)
    {
        var problems = new Problems();
        return memory.GetProperty("formatVersion").GetInt32() <= Project.FormatVersion
            && ProjectJson.Parse(memory.GetProperty("project").GetRawText(), "", problems) is { } draft
            && ProjectBuilder.Build(draft, problems) is { } project
            && LayoutJson.Parse(memory.GetProperty("layout").GetRawText(), "", problems) is { } layout
            && Judge.Check(project, layout).Cost is not null
            && memory.GetProperty("origin").EnumerateArray().Select(axis => axis.GetDouble()).ToArray() is [var x, var y, var z]
            ? new DrawingMemory(project, layout, new Point3(x, y, z))
            {
                IsOriginChosen = memory.GetProperty("originChosen").GetBoolean(),
                Style = memory.GetProperty("style").GetString(),
            }
            : null;
    }

    private static byte[] Unzip(byte[] zipped)
    {
        using var zip = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
        using var json = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = zip.Read(buffer)) > 0;)
        {
            json.Write(buffer, 0, json.Length < LargestJson ? count : throw new InvalidDataException("The memory is too large."));
        }

        return json.ToArray();
    }
}
