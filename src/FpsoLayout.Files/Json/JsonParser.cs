using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Disk;
using Newtonsoft.Json;

namespace FpsoLayout.Files.Json;

/// <summary>
/// Reads JSON into a draft whose values know their line and path. Comments and trailing commas are let through.
/// </summary>
internal sealed partial class JsonParser
{
    private readonly JsonTextReader reader;
    private readonly string text;
    private readonly string fileName;
    private readonly Problems problems;
    private (int Number, int Start) line = (1, 0);
    private int values;
    private bool isFaulty;

    private JsonParser(JsonTextReader reader, string text, string fileName, Problems problems) =>
        (this.reader, this.text, this.fileName, this.problems) = (reader, text, fileName, problems);

    public static DraftRecord? Parse(string text, string fileName, Problems problems)
    {
        text = TextFile.Tidy(text);
        if (string.IsNullOrWhiteSpace(text))
        {
            problems.Error(new Place(fileName), "the file is empty", "Save it again, or name another.");
            return null;
        }

        using var reader = new JsonTextReader(new StringReader(text))
        {
            DateParseHandling = DateParseHandling.None,
            MaxDepth = null,
            SupportMultipleContent = true,
        };
        return new JsonParser(reader, text, fileName, problems).ReadDocument();
    }

    /// <summary>Newtonsoft ends its messages with the position, which the place gives already.</summary>
    [GeneratedRegex(@"\.? Path '.*", RegexOptions.Singleline)]
    private static partial Regex PositionSuffix();

    private DraftRecord? ReadDocument()
    {
        DraftRecord? document = null;
        try
        {
            if (Next() != JsonToken.StartObject)
            {
                throw Refusal("", "the file does not hold a JSON object", "It must begin with { and end with }.");
            }

            document = ReadRecord("");
            return HasMore() ? throw new JsonReaderException() : isFaulty ? null : document;
        }
        catch (JsonReaderException error)
        {
            var place = new Place(fileName, $"line {Math.Max(1, reader.LineNumber)}, column {reader.LinePosition}");
            problems.Add(document is not null
                ? new Problem(place, "there is more after the closing }", "Remove it, or look for a } too many above.")
                : new Problem(
                    place,
                    $"broken JSON ({Excerpt.Of(PositionSuffix().Replace(error.Message, ""), longest: 120)})",
                    "Look there and just before for a missing comma, quote or bracket. "
                        + "Numbers take a decimal point and no unit."));
        }
        catch (RefusedInputException refusal)
        {
            problems.Add(refusal.Problem);
        }

        return null;
    }

    private DraftValue? ReadValue(string path)
    {
        if (++values > Limits.JsonValues)
        {
            throw Refusal(
                "", $"the file is over the limit of {Limits.JsonValues} values", "Check that it is the right file.");
        }

        return reader.TokenType switch
        {
            JsonToken.StartObject or JsonToken.StartArray when reader.Depth >= Limits.JsonDepth =>
                throw Refusal(
                    "",
                    $"the nesting is over the limit of {Limits.JsonDepth} levels",
                    "Check that it is the right file, and that its brackets are closed."),
            JsonToken.StartObject => ReadRecord(path),
            JsonToken.StartArray => ReadList(path),
            JsonToken.String => new DraftText((string)reader.Value!, Here(path)),
            JsonToken.Boolean => new DraftFlag((bool)reader.Value!, Here(path)),
            JsonToken.Integer or JsonToken.Float => ReadNumber(path),
            JsonToken.Null => null,
            _ => throw Refusal(path, "broken JSON (a value is missing)", "Add the value, or remove the spare comma."),
        };
    }

    private DraftRecord ReadRecord(string path)
    {
        var record = new DraftRecord(path.Length == 0 ? new Place(fileName) : Here(path));
        var lines = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        while (Next() == JsonToken.PropertyName)
        {
            string name = ((string)reader.Value!).Trim();
            string inner = path.Length == 0 ? Excerpt.Of(name) : $"{path}.{Excerpt.Of(name)}";
            if (!lines.TryAdd(name, reader.LineNumber))
            {
                Fault(
                    inner,
                    $"duplicate key \"{Excerpt.Of(name)}\", first given on line {lines[name]}",
                    "Keep one of them.");
            }

            Next();
            record.Set(name, ReadValue(inner));
        }

        return record;
    }

    private DraftList ReadList(string path)
    {
        Place place = Here(path);
        var entries = new List<DraftValue?>();
        while (Next() != JsonToken.EndArray)
        {
            entries.Add(ReadValue($"{path}[{entries.Count}]"));
        }

        return new DraftList(entries.OfType<DraftValue>(), place);
    }

    private DraftNumber ReadNumber(string path)
    {
        double number = reader.Value is BigInteger huge
            ? (double)huge
            : Convert.ToDouble(reader.Value, CultureInfo.InvariantCulture);
        if (!double.IsFinite(number))
        {
            Fault(path, $"{Excerpt.Of(Spelling())} is not a finite number", "Give a figure, or leave the field out.");
        }
        else if (reader.TokenType == JsonToken.Integer && Spelling() is ['0', _, ..] padded)
        {
            // Newtonsoft would take 010 for the octal 8.
            Fault(
                path,
                $"the number {Excerpt.Of(padded)} begins with a zero",
                "Remove the zero, or put an id in quotes.");
        }

        return new DraftNumber(number, Here(path));
    }

    /// <summary>The number just read, as the file spells it.</summary>
    private string Spelling()
    {
        while (line.Number < reader.LineNumber)
        {
            line = (line.Number + 1, text.IndexOf('\n', line.Start) + 1);
        }

        int end = Math.Min(text.Length, line.Start + reader.LinePosition), start = end;
        while (start > 0 && (char.IsAsciiLetterOrDigit(text[start - 1]) || text[start - 1] is '.' or '-' or '+'))
        {
            start--;
        }

        return text[start..end];
    }

    private JsonToken Next() =>
        HasMore()
            ? reader.TokenType
            : throw Refusal(
                "",
                "broken JSON (the file ends too soon)",
                "Close every { and [, or restore the part that was cut off.");

    private bool HasMore()
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonToken.Comment)
            {
                return true;
            }
        }

        return false;
    }

    private Place Here(string path) =>
        new(fileName, path.Length == 0 ? $"line {reader.LineNumber}" : $"line {reader.LineNumber}, {path}");

    private RefusedInputException Refusal(string path, string cause, string remedy) => new(Here(path), cause, remedy);

    private void Fault(string path, string cause, string remedy)
    {
        isFaulty = true;
        problems.Error(Here(path), cause, remedy);
    }
}
