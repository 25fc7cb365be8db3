using System.Globalization;
using System.Text;

namespace FpsoLayout.Dxf.Tests.Acis;

/// <summary>Curved ACIS models, which the product's own writer cannot make, as SAT and as SAB.</summary>
internal static class Solids
{
    private const string Header = "700 0 1 0\n@4 test @4 ACIS @4 date\n1 1e-006 1e-010\n";

    /// <summary>A quarter of an ellipse, from (3, 0, 4) up to (0, 0, 5.5), turned about z.</summary>
    public const string RevolvedEllipse =
        "spline-surface forward { rotsur ellipse 0 0 4 0 -1 0 3 0 0 0.5 "
            + "F 0 F 1.5707963267948966 0 0 0 0 0 1 F 0 F 1.57 } I I I I";

    /// <summary>The same surface, with the ellipse as a rational spline.</summary>
    public const string RevolvedSpline =
        "spline-surface forward { rotsur intcurve forward { exactcur full nurbs 2 open 2 0 2 1 2 "
        + "3 0 4 1 3 0 5.5 0.7071067811865476 0 0 5.5 1 0 I I } I I 0 0 0 0 0 1 F 0 F 1 } I I I I";

    /// <summary>
    /// Records 0 to 9 of a body with one face, bounded by a circle of radius 3 about (0, 0, 4) that runs anticlockwise.
    /// </summary>
    public static string[] Cap(
        string surface,
        string faceSense = "forward",
        string coedgeSense = "forward",
        string transform = "1 0 0 0 1 0 0 0 1 0 0 0 1") =>
    [
        "body $-1 $-1 $1",
        $"transform {transform} rotate no_reflect no_shear",
        $"face $-1 $3 $-1 $-1 $4 {faceSense} single",
        "loop $-1 $5 $2",
        surface,
        $"coedge $5 $5 $-1 $6 {coedgeSense} $3 $-1",
        "edge $7 0 $7 6.28 $5 $8 forward @3 a#b",
        "vertex $6 $9",
        "ellipse-curve 0 0 4 0 0 1 3 0 0 1 I I",
        "point 3 0 4",
    ];

    public static byte[] Sat(IEnumerable<string> records) =>
        Encoding.ASCII.GetBytes(
            Header + string.Concat(records.Select(record => $"{WithPrefix(record)} #\n")) + "End-of-ACIS-data");

    public static byte[] Sab(IEnumerable<string> records)
    {
        List<byte> bytes = [.. "ASM BinaryFile4"u8, .. new byte[16], .. "@0 @0 @0 1 1 1".Split(' ').SelectMany(Field)];
        foreach (string[] words in records.Select(record => WithPrefix(record).Split(' ')))
        {
            bytes.AddRange([.. Name(words[0]), .. words.Skip(1).SelectMany(Field), 0x11]);
        }

        return [.. bytes, .. Name("End-of-ASM-data")];
    }

    private static string WithPrefix(string record) =>
        record.Insert(
            record.IndexOf(' '), record.StartsWith("transform", StringComparison.Ordinal) ? " $-1 -1" : " $-1 -1 $-1");

    private static IEnumerable<byte> Name(string name) => name.Split('-') is var parts
        ? parts.SelectMany((part, i) => (byte[])
            [(byte)(i < parts.Length - 1 ? 0x0E : 0x0D), (byte)part.Length, .. Encoding.ASCII.GetBytes(part)])
        : [];

    private static byte[] Field(string word) =>
        word[0] == '$' ? [0x0C, .. BitConverter.GetBytes(int.Parse(word[1..], CultureInfo.InvariantCulture))]
        : word[0] == '@' ? [0x07, 0]
        : double.TryParse(word, CultureInfo.InvariantCulture, out double number)
            ? [0x06, .. BitConverter.GetBytes(number)]
        : word is "rotsur" or "ellipse" or "intcurve" or "exactcur" or "nurbs" ? [.. Name(word)]
        : word is "full" or "open" ? [0x15, 0, 0, 0, 0]
        : [word switch { "{" => 0x0F, "}" => 0x10, "reversed" or "F" => 0x0A, _ => 0x0B }];
}
