using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Properties;

/// <summary>Reads an item from binary XML: a table of strings, and then tokens that refer to it.</summary>
internal sealed partial class ItemTypes(Fields xml)
{
    public const int Handler = 0x56FF;

    private const int OpenElement = 2, OpenWithAttributes = 3, Close = 4, Attribute = 5, EndOfAttributes = 6;
    private const int Value = 0x10, StringIndex = 0x11, StringTable = 0x30;

    private readonly List<string> strings = [];
    private readonly List<(string Name, string? Value)> properties = [];
    private int at;

    /// <summary>None for the data of other schemas, which share the handler.</summary>
    public static IEnumerable<(string Name, string? Value)> Read(Fields data)
    {
        int start = data.Span.IndexOf("BECXML"u8);
        bool isItem = start >= 0 && data.Span.IndexOf("DgnCustomItemTypes_"u8) >= 0;
        return isItem ? new ItemTypes(data.From(start)).Read() : [];
    }

    /// <summary>A character that XML forbids in a name is escaped, as in Drawing__x0020__Number.</summary>
    private static string NameOf(string stored) => Escape().Replace(
        stored, escape => $"{(char)Convert.ToUInt16(escape.Groups[1].Value, 16)}");

    [GeneratedRegex("__x([0-9A-Fa-f]{4})__")]
    private static partial Regex Escape();

    private List<(string Name, string? Value)> Read()
    {
        try
        {
            at = 16;
            ReadTokens();
        }
        catch (InvalidDataException)
        {
            // Any of the strings may be the name of a property that was not reached.
            properties.AddRange(strings.Select(NameOf).Except(properties.ConvertAll(property => property.Name))
                .Select(name => (name, (string?)null)));
        }

        return properties;
    }

    private void ReadTokens()
    {
        Stack<string> open = [];
        bool isInAttributes = false;
        while (at < xml.Length)
        {
            int token = xml.Byte(at++);
            switch (token)
            {
                case StringTable:
                    for (int count = Count(); count > 0; count--)
                    {
                        strings.Add(NextValue());
                    }

                    break;
                case OpenElement or OpenWithAttributes:
                    open.Push(NextString());
                    isInAttributes = token == OpenWithAttributes;
                    break;
                case Attribute:
                    NextString();
                    break;
                case EndOfAttributes:
                    isInAttributes = false;
                    break;
                case Value or StringIndex when open.Count > 0:
                    string value = token == Value ? NextValue() : NextString();
                    if (!isInAttributes)
                    {
                        properties.Add((NameOf(open.Peek()), value));
                    }

                    break;
                case Close when open.TryPop(out _):
                    at = open.Count == 0 ? xml.Length : at;
                    break;
                default:
                    throw new InvalidDataException();
            }
        }
    }

    private Fields Take(int count) => xml.Slice((at += count) - count, count);

    private int Count() => xml.Byte(at) < 0xFA && int.TryParse(NextValue(), CultureInfo.InvariantCulture, out int count)
        && count >= 0 && count <= xml.Length
        ? count
        : throw new InvalidDataException();

    private string NextString() => strings.ElementAtOrDefault(Count()) ?? throw new InvalidDataException();

    private string NextValue() => Convert.ToString(NextObject(), CultureInfo.InvariantCulture)!;

    private object NextObject() => Take(1).Byte(0) switch
    {
        < 0xF0 and var small => (object)small,
        0xF0 or 0xF1 => Take(1).Byte(0),
        0xF2 => (short)Take(2).UInt16(0),
        0xF3 => (int)Take(4).UInt32(0),
        0xF4 => (long)Take(8).UInt64(0),
        0xF7 => Take(8).Double(0),
        0xFA => Encoding.UTF8.GetString(Take(Count()).Span),
        0xFB => Encoding.Unicode.GetString(Take(2 * Count()).Span),
        _ => throw new InvalidDataException(),
    };
}
