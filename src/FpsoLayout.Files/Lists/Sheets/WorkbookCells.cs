using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using static FpsoLayout.Files.Lists.Sheets.WorkbookParts;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>Reads the cells of an .xlsx by its styles and shared texts. No cell stops the reading.</summary>
internal sealed class WorkbookCells
{
    private static readonly CellFormat Dates = new("yyyy-mm-dd");

    private static readonly CellFault Uncalculated =
        new("the formula has no saved result", "Open the workbook in a spreadsheet program and save it again.");

    private readonly List<(CellFormat Format, bool IsStruckOut)> styles = [];

    /// <summary>Each as a cell shows it whose own font is plain, and one whose font is struck out.</summary>
    private readonly List<(Cell? Plain, Cell? Struck)> texts;

    public WorkbookCells(ZipArchiveEntry? stylePart, ZipArchiveEntry? textPart)
    {
        texts = [.. Elements(textPart).Where(xml => xml.LocalName == "si").Select(ReadText)];
        var formats = new Dictionary<int, CellFormat>();
        var fonts = new List<bool>();
        string section = "";
        foreach (XmlReader xml in Elements(stylePart))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            switch (section, xml.LocalName)
            {
                case ("numFmts", "numFmt"):
                    formats[Index(xml["numFmtId"])] = new CellFormat(xml["formatCode"] ?? "General");
                    break;
                case ("fonts", "font"):
                    fonts.Add(Within(xml).Any(IsStrike));
                    break;
                case ("cellXfs", "xf"):
                    int id = Index(xml["numFmtId"]);
                    CellFormat format = formats.GetValueOrDefault(id, IsBuiltInDate(id) ? Dates : CellFormat.General);
                    styles.Add((format, fonts.ElementAtOrDefault(Index(xml["fontId"]))));
                    break;
            }
        }
    }

    public static int Index(string? digits) => int.TryParse(digits, CultureInfo.InvariantCulture, out int n) ? n : 0;

    /// <summary>Null for a blank. Formulas are never run: their saved results are what the user saw.</summary>
    public Cell? Read(XmlReader xml)
    {
        (CellFormat? format, bool isStruckOut) = styles.ElementAtOrDefault(Index(xml["s"]));
        format ??= CellFormat.General;
        string? type = xml["t"], value = null, formula = null;
        (Cell? Plain, Cell? Struck)? text = null;
        foreach (XmlReader part in Within(xml))
        {
            string name = part.LocalName;
            value = name == "v" ? Text(part) : value;
            formula = name == "f" ? Text(part) : formula;
            text = name == "is" ? ReadText(part) : text;
        }

        text ??= type == "s" && value is { Length: > 0 } ? texts.ElementAtOrDefault(Index(value)) : null;
        if (text is { } written)
        {
            return format.Read(isStruckOut ? written.Struck : written.Plain);
        }

        Cell? cell = (type, value) switch
        {
            ("str" or "inlineStr", not null) => format.Read(Cell.Of(XmlConvert.DecodeName(value))),
            (_, null or "") => formula is null ? null : new Cell("=" + formula) { Fault = Uncalculated },
            ("b", _) => new Cell(value is "1" or "true" ? "true" : "false"),
            ("e", _) => new Cell(value)
            {
                Fault = new CellFault($"the formula fails with {value}", "Correct the formula, or type the value."),
            },
            ("d", _) => CellFormat.Date(value),
            _ => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                && double.IsFinite(number) ? format.Read(number) : Cell.Of(value),
        };
        return isStruckOut ? StruckOut(cell) : cell;
    }

    private static Cell? StruckOut(Cell? cell) => cell is null ? null : cell with { IsStruckOut = true };

    private static bool IsStrike(XmlReader xml) => xml.LocalName == "strike" && xml["val"] is not ("0" or "false");

    /// <summary>The formats that ECMA-376, part 1, 18.8.30 numbers and no file spells out.</summary>
    private static bool IsBuiltInDate(int id) =>
        id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    /// <summary>An old figure struck out beside the new one, or a raised footnote mark, is left out.</summary>
    private static (Cell? Plain, Cell? Struck) ReadText(XmlReader xml)
    {
        StringBuilder all = new(), plain = new(), inOwnFonts = new();
        (bool HasFont, bool IsStruckOut, bool IsRaised) run = default;
        bool isPhonetic = false;
        foreach (XmlReader part in Within(xml))
        {
            run = part.LocalName == "r" ? default : (
                run.HasFont || part.LocalName == "rPr",
                run.IsStruckOut || IsStrike(part),
                run.IsRaised || (part.LocalName == "vertAlign" && part["val"] == "superscript"));
            isPhonetic |= part.LocalName == "rPh";
            if (part.LocalName == "t" && !isPhonetic)
            {
                string words = XmlConvert.DecodeName(Text(part));
                bool isMark = run.IsRaised && plain.Length > 0 && char.IsAsciiDigit(plain[^1]);
                string kept = run.IsStruckOut ? "" : isMark ? "*" : words;
                all.Append(words);
                plain.Append(kept);
                inOwnFonts.Append(run.HasFont ? kept : "");
            }
        }

        Cell? struck = StruckOut(Cell.Of(all.ToString()));
        return (Cell.Of(plain.ToString()) ?? struck, Cell.Of(inOwnFonts.ToString()) ?? struck);
    }
}
