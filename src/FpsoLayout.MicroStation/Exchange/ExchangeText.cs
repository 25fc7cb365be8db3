using System.Text;

namespace FpsoLayout.Exchange;

/// <summary>The syntax of exchange files, as docs/exchange.md gives it.</summary>
internal static class ExchangeText
{
    private const string Signature = "fpso-exchange";
    private const string Version = "1";
    private const string End = "end";
    private const int DeepestRecord = 100;

    public static Record NewFile() => new(Signature, [Version]);

    public static string Write(Record file)
    {
        var text = new StringBuilder();
        WriteLine(file, 0, text);
        WriteChildren(file, 0, text);
        return text.Append(End).Append('\n').ToString();
    }

    /// <exception cref="FormatException">With the cause, as a clause.</exception>
    public static Record Parse(string text)
    {
        string[] lines = text.Split('\n').Select(line => line.TrimEnd('\r')).Where(line => line.Length > 0).ToArray();
        Record file = ParseLine(lines.FirstOrDefault() ?? "");
        if (file.Name != Signature)
        {
            throw new FormatException("it is not an exchange file");
        }

        if (file.Text(0) != Version)
        {
            throw new FormatException($"it is in exchange format {file.Text(0)}, not {Version}");
        }

        if (lines[lines.Length - 1] != End)
        {
            throw new FormatException("it is cut short");
        }

        var parents = new List<Record> { file };
        for (int i = 1; i < lines.Length - 1; i++)
        {
            int depth = lines[i].TakeWhile(letter => letter == '\t').Count();
            if (depth >= parents.Count || depth > DeepestRecord)
            {
                throw new FormatException($"record {i + 1} is indented too far");
            }

            Record record = ParseLine(lines[i].Remove(0, depth));
            parents[depth].Children.Add(record);
            parents.RemoveRange(depth + 1, parents.Count - depth - 1);
            parents.Add(record);
        }

        return file;
    }

    private static void WriteChildren(Record parent, int depth, StringBuilder text)
    {
        foreach (Record child in parent.Children)
        {
            WriteLine(child, depth, text);
            WriteChildren(child, depth + 1, text);
        }
    }

    private static void WriteLine(Record record, int depth, StringBuilder text)
    {
        text.Append('\t', depth).Append(record.Name);
        foreach (string field in record.Fields)
        {
            text.Append('\t').Append(Escape(field));
        }

        text.Append('\n');
    }

    private static Record ParseLine(string line)
    {
        string[] fields = line.Split('\t');
        return new Record(fields[0], fields.Skip(1).Select(Unescape).ToArray());
    }

    private static string Escape(string field) =>
        field.Replace("%", "%25").Replace("\t", "%09").Replace("\n", "%0A").Replace("\r", "%0D");

    private static string Unescape(string field) =>
        field.Replace("%09", "\t").Replace("%0A", "\n").Replace("%0D", "\r").Replace("%25", "%");
}
