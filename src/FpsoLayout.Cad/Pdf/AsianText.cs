using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace FpsoLayout.Cad.Pdf;

/// <summary>
/// A page's Chinese, Japanese and Korean. Their fonts are too large to carry, so it names the character collections
/// that PDF predefines, and the viewer supplies the shapes. PDFsharp draws only in fonts that it embeds.
/// </summary>
internal sealed class AsianText(PdfPage page)
{
    private static readonly Collection Chinese = new("STSong-Light", "UniGB-UTF16-H", "GB1", 4);
    private static readonly Collection Korean = new("HYGoThic-Medium", "UniKS-UTF16-H", "Korea1", 2);

    private readonly StringBuilder content = new();
    private readonly HashSet<Collection> used = [];

    /// <summary>Splits a text wherever another font takes over.</summary>
    public static List<string> Runs(string text)
    {
        List<string> runs = [];
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (end == text.Length || CollectionOf(text[end]) != CollectionOf(text[start]))
            {
                runs.Add(text[start..end]);
                start = end;
            }
        }

        return runs;
    }

    public static bool Holds(string run) => CollectionOf(run[0]) is not null;

    /// <param name="start">Of the base line, from the top left of the page.</param>
    public void Add(string run, XPoint start, double em, bool isUpright, XColor colour)
    {
        Collection collection = CollectionOf(run[0])!;
        used.Add(collection);
        string turn = isUpright ? "0 1 -1 0" : "1 0 0 1";
        string letters = Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(run));
        content.Append(CultureInfo.InvariantCulture, $"""
            BT {colour.R / 255.0:0.###} {colour.G / 255.0:0.###} {colour.B / 255.0:0.###} rg
            /{collection.Name} {em:0.##} Tf
            {turn} {start.X:0.##} {page.Height.Point - start.Y:0.##} Tm <{letters}> Tj ET

            """);
    }

    /// <summary>Once all else is drawn.</summary>
    public void Finish()
    {
        if (used.Count == 0)
        {
            return;
        }

        page.Contents.AppendContent().CreateStream(Encoding.ASCII.GetBytes(content.ToString()));
        PdfDictionary fonts = page.Resources.Elements.GetDictionary("/Font")!;
        foreach (Collection collection in used)
        {
            fonts.Elements.SetReference($"/{collection.Name}", FontOf(collection));
        }
    }

    private static Collection? CollectionOf(char letter) => letter switch
    {
        (>= '\u3130' and <= '\u318F') or (>= '\uAC00' and <= '\uD7A3') => Korean,
        (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF01' and <= '\uFFEF') => Chinese,
        _ => null,
    };

    private PdfDictionary FontOf(Collection collection)
    {
        PdfDictionary With(params (string Key, PdfItem Value)[] entries)
        {
            var dictionary = new PdfDictionary(page.Owner);
            Array.ForEach(entries, entry => dictionary.Elements[entry.Key] = entry.Value);
            return dictionary;
        }

        PdfDictionary Shared(PdfDictionary dictionary)
        {
            page.Owner.Internals.AddObject(dictionary);
            return dictionary;
        }

        PdfName font = new("/Font"), name = new($"/{collection.Font}");
        PdfDictionary metrics = Shared(With(
            ("/Type", new PdfName("/FontDescriptor")), ("/FontName", name), ("/Flags", new PdfInteger(4)),
            ("/FontBBox", new PdfRectangle(new XRect(0, -120, 1000, 1000))), ("/ItalicAngle", new PdfInteger(0)),
            ("/Ascent", new PdfInteger(880)), ("/Descent", new PdfInteger(-120)), ("/CapHeight", new PdfInteger(880)),
            ("/StemV", new PdfInteger(80))));
        PdfDictionary system = With(
            ("/Registry", new PdfString("Adobe")), ("/Ordering", new PdfString(collection.Name)),
            ("/Supplement", new PdfInteger(collection.Supplement)));
        PdfDictionary shapes = Shared(With(
            ("/Type", font), ("/Subtype", new PdfName("/CIDFontType0")), ("/BaseFont", name),
            ("/CIDSystemInfo", system), ("/FontDescriptor", metrics.Reference!)));
        return Shared(With(
            ("/Type", font), ("/Subtype", new PdfName("/Type0")), ("/BaseFont", name),
            ("/Encoding", new PdfName($"/{collection.Encoding}")),
            ("/DescendantFonts", new PdfArray(page.Owner, shapes.Reference!))));
    }

    private sealed record Collection(string Font, string Encoding, string Name, int Supplement);
}
