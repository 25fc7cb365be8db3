using System.Text;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Acis;

/// <summary>
/// One record of an ACIS model, from either SAT text or SAB bytes, with the fields that measuring needs.
/// </summary>
/// <param name="name">From the most derived class to the base class, such as "cone-surface".</param>
internal sealed class AcisRecord(string name)
{
    public string Name { get; } = name;

    /// <summary>The base class: "edge" for both "edge" and "tedge-edge".</summary>
    public string Class { get; } = name[(name.LastIndexOf('-') + 1)..];

    public List<int> Pointers { get; } = [];

    /// <summary>The numbers after the last pointer, which is where geometry stands in every version.</summary>
    public List<double> Numbers { get; } = [];

    /// <summary>The first flag, which is the sense of a face, coedge or edge.</summary>
    public bool? IsReversed { get; set; }

    /// <summary>
    /// A spline surface's keywords and flags, each with the count of numbers before it. Null for other records.
    /// </summary>
    public List<(string Word, int At)>? Words { get; } = name == "spline-surface" ? [] : null;

    public static bool EndsModel(string name) =>
        name.StartsWith("End-of-", StringComparison.Ordinal) || name.StartsWith("Begin-of-", StringComparison.Ordinal);

    public static DxfException Unreadable(string why) => DxfException.Damaged($"its ACIS data cannot be read: {why}");

    public void AddPointer(int index)
    {
        Pointers.Add(index);
        Numbers.Clear();
    }

    public void AddWord(ReadOnlySpan<byte> word) => Words?.Add((Encoding.Latin1.GetString(word), Numbers.Count));

    public double Number(int i) =>
        i >= 0 && i < Numbers.Count && Math.Abs(Numbers[i]) <= DxfLimits.Coordinate
            ? Numbers[i]
            : throw Unreadable($"a {Class} lacks its numbers");

    public Vec Vector(int i) => new(Number(i), Number(i + 1), Number(i + 2));
}
