using System.Buffers;
using System.Text;
using System.Text.Json;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>An inspection for scripts. It goes out in pieces, since a large drawing has a million entities.</summary>
internal static class InspectionJson
{
    private const int PieceSize = 1 << 15;

    public static void Write(Inspection inspection, TextWriter output)
    {
        IEnumerable<MeasuredEntity> entities = inspection.Drawing.Measure(inspection.Problems);
        var piece = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(piece);
        void Send()
        {
            json.Flush();
            output.Write(Encoding.UTF8.GetString(piece.WrittenSpan));
            piece.ResetWrittenCount();
        }

        json.WriteStartObject();
        json.WriteStartArray("entities");
        foreach (MeasuredEntity entity in entities)
        {
            Write(json, entity);
            if (json.BytesPending + piece.WrittenCount > PieceSize)
            {
                Send();
            }
        }

        json.WriteEndArray();
        WriteFindings(json, inspection);
        json.WriteEndObject();
        Send();
        output.WriteLine();
    }

    private static void Write(Utf8JsonWriter json, MeasuredEntity entity)
    {
        json.WriteStartObject();
        json.WriteString("handle"u8, entity.Handle);
        json.WriteString("type"u8, entity.Type);
        json.WriteString("layer"u8, entity.Layer);
        json.WritePoint("min", entity.Min);
        json.WritePoint("max", entity.Max);
        json.WriteEndObject();
    }

    private static void WriteFindings(Utf8JsonWriter json, Inspection inspection)
    {
        json.WriteString("units", inspection.Contents.MetresPerUnit is { } metres ? DrawingUnits.NameOf(metres) : null);
        json.WriteBoolean("readyToSolve", inspection.Loaded is not null);
        json.WritePropertyName("read");
        using (var read = JsonDocument.Parse(ProjectJson.ToText(inspection.Contents.Draft)))
        {
            read.WriteTo(json);
        }

        WriteList(json, "passedOver", inspection.Contents.PassedOver, element =>
        {
            json.WriteString("handle", element.Handle);
            json.WriteString("type", element.Type);
            json.WriteString("layer", element.Level);
            json.WritePoint("position", element.Position);
            json.WriteString("reason", element.Reason);
        });
        WriteList(json, "problems", inspection.Problems.All.Distinct(), (Problem problem) =>
        {
            json.WriteString("severity", problem.IsError ? "error" : "warning");
            json.WriteString("file", problem.Place.File);
            json.WriteString("place", problem.Place.Where);
            json.WriteString("cause", problem.Cause);
            json.WriteString("remedy", problem.Remedy);
        });
    }

    private static void WriteList<T>(Utf8JsonWriter json, string name, IEnumerable<T> entries, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (T entry in entries)
        {
            json.WriteStartObject();
            writeFields(entry);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
