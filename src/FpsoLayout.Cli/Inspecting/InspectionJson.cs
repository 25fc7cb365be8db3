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
        IEnumerable<MeasuredEntity> entities = inspection.Drawing?.File.Measure(inspection.Problems) ?? [];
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
        DrawingContents? contents = inspection.Drawing?.Contents;
        json.WriteString("units", contents?.MetresPerUnit is { } metres ? DrawingUnits.NameOf(metres) : null);
        json.WriteBoolean("readyToSolve", inspection.IsReadyToSolve);
        json.WritePropertyName("read");
        using (var read = JsonDocument.Parse(ProjectJson.ToText(inspection.Read)))
        {
            read.WriteTo(json);
        }

        WriteList(json, "passedOver", contents?.PassedOver ?? [], element =>
        {
            json.WriteString("handle", element.Handle);
            json.WriteString("type", element.Type);
            json.WriteString("layer", element.Level);
            json.WritePoint("position", element.Position);
            json.WriteString("reason", element.Reason);
        });
        WriteList(json, "lists", inspection.Problems.RowAccounts, account => Write(json, account));
        WriteTexts(json, "stillNeeded", inspection.Needs);
        WriteProblems(json, [.. inspection.Findings]);
    }

    private static void Write(Utf8JsonWriter json, RowAccount account)
    {
        json.WriteString("list", account.List);
        json.WriteString("file", account.Place.File);
        json.WriteString("place", account.Place.Where);
        WriteTexts(json, "columns", account.Columns);
        json.WriteNumber("rows", account.Total);
        json.WriteNumber("read", account.Read);
        WriteList(json, "passedOver", account.PassedOver, cause =>
        {
            json.WriteString("cause", cause.Cause);
            WriteList(json, "rows", cause.Rows, row =>
            {
                json.WriteNumber("row", row.Number);
                json.WriteString("label", row.Label);
            });
        });
    }

    private static void WriteProblems(Utf8JsonWriter json, Problem[] problems)
    {
        var causes = ProblemGroup.Of(problems)
            .SelectMany(group => group.Members, (group, problem) => KeyValuePair.Create(problem, group.Kind))
            .ToDictionary();
        WriteList(json, "problems", problems.Distinct(), (Problem problem) =>
        {
            json.WriteString("severity", problem.IsError ? "error" : "warning");
            json.WriteString("kind", causes[problem]);
            json.WriteString("file", problem.Place.File);
            json.WriteString("place", problem.Place.Where);
            json.WriteString("cause", problem.Cause);
            json.WriteString("remedy", problem.Remedy);
        });
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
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
