using System.Buffers.Text;
using System.IO.Compression;
using System.Text.Json;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>A drawing's memory as gzipped JSON in base64. Keys that release 1 did not write are optional.</summary>
internal static class MemoryText
{
    private const int LargestJson = 128 << 20;

    public static string Write(DrawingMemory memory)
    {
        using var bytes = new MemoryStream();
        using (var zip = new GZipStream(bytes, CompressionLevel.Optimal))
        using (var json = new Utf8JsonWriter(zip))
        {
            json.WriteStartObject();
            json.WriteNumber("formatVersion", Project.FormatVersion);
            WritePlant(json, memory.Project, memory.Layout);
            WriteList(json, "origin", [memory.Origin.X, memory.Origin.Y, memory.Origin.Z], json.WriteNumberValue);
            json.WriteBoolean("originChosen", memory.IsOriginChosen);
            json.WriteString("style", memory.Style);
            WriteObject(json, "input", memory.Input, WriteInput);
            WriteObject(json, "revision", memory.Revision, WriteRevision);
            WriteObject(json, "offered", memory.Offered, WriteLayout);
            json.WriteEndObject();
        }

        return Convert.ToBase64String(bytes.ToArray());
    }

    /// <summary>Null if there is no memory, or it is damaged or of a later format.</summary>
    public static DrawingMemory? Read(string? text)
    {
        if (text is null || !Base64.IsValid(text))
        {
            return null;
        }

        try
        {
            using var json = JsonDocument.Parse(Unzip(Convert.FromBase64String(text)));
            return ReadMemory(json.RootElement);
        }
        catch (Exception damage) when (damage is InvalidDataException or JsonException or KeyNotFoundException
            or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    private static void WritePlant(Utf8JsonWriter json, Project project, Layout layout)
    {
        json.WritePropertyName("project");
        json.WriteRawValue(ProjectJson.ToText(ProjectDraft.Of(project)));
        WriteLayout(json, layout);
    }

    private static void WriteLayout(Utf8JsonWriter json, Layout layout)
    {
        json.WritePropertyName("layout");
        json.WriteRawValue(LayoutJson.ToText(layout));
    }

    private static void WriteInput(Utf8JsonWriter json, RememberedInput input)
    {
        WriteList(json, "files", input.Files, json.WriteStringValue);
        json.WriteBoolean("drawnEquipment", input.HasDrawnEquipment);
        if (input.Alpha is { } alpha)
        {
            json.WriteNumber("alpha", alpha);
        }

        if (input.MetresPerUnit is { } unit)
        {
            json.WriteNumber("metresPerUnit", unit);
        }
    }

    private static void WriteRevision(Utf8JsonWriter json, ReportRevision revision)
    {
        WritePlant(json, revision.EarlierProject, revision.EarlierLayout);
        WriteList(json, "changes", revision.Changes, json.WriteStringValue);
        WriteList(json, "moves", revision.Moves, move =>
        {
            json.WriteStartObject();
            json.WriteString("id", move.Id);
            json.WriteBoolean("module", move.IsModule);
            json.WriteString("what", move.What);
            json.WriteString("why", move.Why);
            json.WriteEndObject();
        });
        json.WriteString("offer", revision.Offer);
    }

    private static void WriteObject<T>(Utf8JsonWriter json, string name, T? value, Action<Utf8JsonWriter, T> write)
        where T : class
    {
        if (value is not null)
        {
            json.WriteStartObject(name);
            write(json, value);
            json.WriteEndObject();
        }
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> values, Action<T> write)
    {
        json.WriteStartArray(name);
        values.ToList().ForEach(write);
        json.WriteEndArray();
    }

    private static DrawingMemory? ReadMemory(JsonElement memory)
    {
        if (memory.GetProperty("formatVersion").GetInt32() > Project.FormatVersion
            || ReadPlant(memory) is not var (project, layout)
            || ReadList(memory, "origin", axis => axis.GetDouble()) is not [var x, var y, var z])
        {
            return null;
        }

        return new DrawingMemory(project, layout, new Point3(x, y, z))
        {
            IsOriginChosen = memory.GetProperty("originChosen").GetBoolean(),
            Style = memory.GetProperty("style").GetString(),
            Input = memory.TryGetProperty("input", out JsonElement input) ? ReadInput(input) : null,
            Revision = memory.TryGetProperty("revision", out JsonElement revision) ? ReadRevision(revision) : null,
            Offered = memory.TryGetProperty("offered", out JsonElement offered) ? ReadLayout(offered) : null,
        };
    }

    private static (Project Project, Layout Layout)? ReadPlant(JsonElement owner)
    {
        var problems = new Problems();
        return ProjectJson.Parse(owner.GetProperty("project").GetRawText(), "", problems) is { } draft
            && ProjectBuilder.Build(draft, problems) is { } project
            && ReadLayout(owner) is { } layout
            && Judge.Check(project, layout).Cost is not null
            ? (project, layout)
            : null;
    }

    private static Layout? ReadLayout(JsonElement owner) =>
        LayoutJson.Parse(owner.GetProperty("layout").GetRawText(), "", new Problems());

    private static RememberedInput ReadInput(JsonElement input)
    {
        double? Number(string name) => input.TryGetProperty(name, out JsonElement number) ? number.GetDouble() : null;

        var read = new RememberedInput
        {
            Files = ReadList(input, "files", Text),
            HasDrawnEquipment = input.GetProperty("drawnEquipment").GetBoolean(),
            Alpha = Number("alpha"),
            MetresPerUnit = Number("metresPerUnit"),
        };
        bool isSound = read is { Alpha: null or (>= 0 and <= 1), MetresPerUnit: null or (> 0 and < double.MaxValue) };
        return isSound && read.Files.All(file => file.Length > 0 && !file.Contains('\0'))
            ? read
            : throw new InvalidDataException("The remembered input is damaged.");
    }

    private static ReportRevision? ReadRevision(JsonElement revision) => ReadPlant(revision) is var (project, layout)
        ? new ReportRevision(project, layout)
        {
            Changes = ReadList(revision, "changes", Text),
            Moves = ReadList(revision, "moves", move => new RevisionMove(
                Text(move.GetProperty("id")),
                move.GetProperty("module").GetBoolean(),
                Text(move.GetProperty("what")),
                Text(move.GetProperty("why")))),
            Offer = revision.GetProperty("offer").GetString(),
        }
        : null;

    private static T[] ReadList<T>(JsonElement owner, string name, Func<JsonElement, T> read) =>
        [.. owner.GetProperty(name).EnumerateArray().Select(read)];

    private static string Text(JsonElement text) => text.GetString() ?? "";

    private static byte[] Unzip(byte[] zipped)
    {
        using var zip = new GZipStream(new MemoryStream(zipped), CompressionMode.Decompress);
        using var json = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = zip.Read(buffer)) > 0;)
        {
            if (json.Length >= LargestJson)
            {
                throw new InvalidDataException("The memory is too large.");
            }

            json.Write(buffer, 0, count);
        }

        return json.ToArray();
    }
}
