using System.Buffers.Text;
using System.Text;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Acis;

/// <summary>Reads the ACIS text that solids carry up to DXF 2010.</summary>
internal static class SatReader
{
    /// <summary>The first versions have one line of header, and the others three.</summary>
    private const int MostHeaderLines = 3;

    /// <summary>DXF's disguise of SAT text, which is its own inverse.</summary>
    public static byte Cipher(byte character) => character <= ' ' ? character : (byte)(159 - character);

    /// <summary>The text in an entity's tags: each 1 starts a line, and each 3 continues it.</summary>
    public static byte[] TextOf(Record entity, bool isBinary)
    {
        var text = new List<byte>();
        for (int i = 0; i < entity.Count; i++)
        {
            if (entity[i].Code == 1 && text.Count > 0)
            {
                text.Add((byte)'\n');
            }

            ReadOnlySpan<byte> value = entity[i].Code is 1 or 3 ? entity.ValueAt(i) : [];
            for (int k = 0; k < value.Length; k++)
            {
                text.Add(Cipher(value[k]));
                k += !isBinary && value[k..].StartsWith("^ "u8) ? 1 : 0;
            }
        }

        return [.. text];
    }

    public static List<AcisRecord> Read(ReadOnlySpan<byte> text)
    {
        for (int line = 0; line < MostHeaderLines; line++)
        {
            int end = text.IndexOf((byte)'\n');
            if (end < 0)
            {
                throw AcisRecord.Unreadable("it has no header");
            }

            if (text[..end].IndexOf(" $-1 "u8) >= 0)
            {
                break;
            }

            text = text[(end + 1)..];
        }

        var records = new List<AcisRecord>();
        for (ReadOnlySpan<byte> word = NextWord(ref text); !word.IsEmpty; word = NextWord(ref text))
        {
            // A record may start with its own number, as -12.
            var record = new AcisRecord(Encoding.Latin1.GetString(word[0] == '-' ? NextWord(ref text) : word));
            if (AcisRecord.EndsModel(record.Name))
            {
                break;
            }

            if (!ReadFields(ref text, record))
            {
                throw AcisRecord.Unreadable("it is cut short");
            }

            records.Add(record);
        }

        return records;
    }

    /// <summary>Reads up to the # that ends a record; false if the text ends first.</summary>
    public static bool ReadFields(ref ReadOnlySpan<byte> text, AcisRecord record)
    {
        for (ReadOnlySpan<byte> word = NextWord(ref text); !word.IsEmpty; word = NextWord(ref text))
        {
            if (word[0] == '$' && Utf8Parser.TryParse(word[1..], out int pointer, out _))
            {
                // Old versions give a sense as 0 or 1: a coedge's after its edge, and the others' at the end.
                if (record is { Class: "coedge", Pointers.Count: >= 5, Numbers: [var sense] })
                {
                    record.IsReversed ??= sense == 1;
                }

                record.AddPointer(pointer);
            }
            else if (word[0] == '@' && Utf8Parser.TryParse(word[1..], out int length, out _))
            {
                text = text[(int)Math.Clamp(length + 1L, 0, text.Length)..];
            }
            else if (word[0] <= '9' && Utf8Parser.TryParse(word, out double number, out _))
            {
                record.Numbers.Add(number);
            }
            else if (word.SequenceEqual("forward"u8) || word.SequenceEqual("reversed"u8))
            {
                record.IsReversed ??= word[0] == 'r';
            }
            else
            {
                record.AddWord(word);
            }

            if (word[^1] == '#')
            {
                if (record is { Class: "edge" or "face", Numbers: [var sense, ..] })
                {
                    record.IsReversed ??= sense == 1;
                }

                return true;
            }
        }

        return false;
    }

    private static ReadOnlySpan<byte> NextWord(scoped ref ReadOnlySpan<byte> text)
    {
        text = text.TrimStart(" \n\t"u8);
        ReadOnlySpan<byte> word = text.IndexOfAny(" \n\t"u8) is >= 0 and int end ? text[..end] : text;
        text = text[word.Length..];
        return word;
    }
}
