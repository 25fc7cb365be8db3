using System.Globalization;
using System.Text;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>
/// A file's records byte for byte, split without the product's reader, less the handle seed, the tables' counts
/// and the dictionary's entry for the memory.
/// </summary>
internal static class RawRecords
{
    private const string Sentinel = "AutoCAD Binary DXF\r\n\u001a\0", Memory = "FPSO_LAYOUT_MEMORY";

    public static List<string> Of(string path)
    {
        string file = Encoding.Latin1.GetString(File.ReadAllBytes(path));
        List<StringBuilder> records = [new()];
        string type = "", previous = "";
        var tags = file.StartsWith(Sentinel, StringComparison.Ordinal) ? BinaryTags(file) : AsciiTags(file);
        foreach ((int code, string value, string raw) in tags)
        {
            if (code == 0)
            {
                records.Add(new StringBuilder());
                type = value;
            }

            bool mayChange = value == "$HANDSEED" || previous == "$HANDSEED" || (type == "TABLE" && code == 70)
                || (type == "DICTIONARY" && (value == Memory || previous == Memory));
            records[^1].Append(mayChange ? "" : raw);
            previous = value;
            if (type == "EOF")
            {
                break;
            }
        }

        return records.ConvertAll(record => record.ToString());
    }

    private static IEnumerable<(int Code, string Value, string Raw)> AsciiTags(string file) =>
        file.Split('\n').Chunk(2)
            .Select(tag => (int.Parse(tag[0], CultureInfo.InvariantCulture), tag[1].Trim(), $"{tag[0]}\n{tag[1]}\n"));

    private static IEnumerable<(int Code, string Value, string Raw)> BinaryTags(string file)
    {
        bool isR12 = file[Sentinel.Length + 1] != 0;
        for (int at = Sentinel.Length, end; ; at = end)
        {
            int value = at + (!isR12 ? 2 : file[at] == 255 ? 3 : 1);
            int code = value == at + 1 ? file[at] : file[value - 2] + 256 * file[value - 1];
            end = value + code switch
            {
                (>= 10 and < 60) or (>= 110 and < 170) or (>= 210 and < 240)
                    or (>= 460 and < 470) or (>= 1010 and < 1060) => 8,
                (>= 90 and < 100) or (>= 420 and < 430) or (>= 440 and < 460) or 1071 => 4,
                (>= 60 and < 80) or (>= 170 and < 290) or (>= 370 and < 390) or (>= 400 and < 410) or >= 1060 => 2,
                >= 290 and < 300 => 1,
                (>= 310 and < 320) or 1004 => 1 + file[value],
                _ => file.IndexOf('\0', value) + 1 - value,
            };
            yield return (code, file[value..(end - 1)], file[at..end]);
        }
    }
}
