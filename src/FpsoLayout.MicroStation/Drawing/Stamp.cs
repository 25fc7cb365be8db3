using System.Globalization;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>
/// The private mark on a generated element: format, the element's own id, its key, and a numbered share of the layout's
/// memory. Copying an element copies the mark but not the id, which is how a user's copy is told from ours.
/// </summary>
/// <param name="place">
/// The corners of the element's range as it was drawn. None for a label, which may be moved.
/// </param>
internal sealed class Stamp(string[] fields, double[] place, bool isCopy)
{
    private const string AppName = "FPSO_LAYOUT_DGN";
    private const string Format = "1";
    private const int IdField = 1, ShareField = 3, MemoryField = 4;

    /// <summary>The drawing may be saved as DXF, which allows 255 characters a string and 16 kB an entity.</summary>
    private const int LongestString = 250, UsualShare = 32 * LongestString;

    public bool IsCopy => isCopy;

    private string[] Fields => fields;

    /// <summary>Null for an element that was never generated.</summary>
    public static Stamp? Of(Element element)
    {
        if (!element.HasXData(AppName))
        {
            return null;
        }

        XDataObject data = element.GetXData1(AppName);
        object[] values = [.. Enumerable.Range(0, data.Count).Select(i => data.GetXDatum(i).Value)];
        string[] fields = [.. values.Where(value => value is not double).Select(value => value as string ?? "")];
        bool isOurs = fields.Length >= MemoryField && fields[0] == Format && fields[IdField] == Text(element.ID64);
        return new Stamp(fields, [.. values.OfType<double>()], isCopy: !isOurs);
    }

    /// <summary>One stamp for each key, with the memory shared out among the first of them.</summary>
    public static Stamp[] For(string[] keys, string memory)
    {
        string[] shares = Cut(memory, Math.Max(UsualShare, (memory.Length / Math.Max(1, keys.Length)) + 1));
        return keys.Select((key, i) =>
        {
            string shortKey = Cut(key, LongestString).FirstOrDefault() ?? "";
            string[] share = Cut(shares.ElementAtOrDefault(i) ?? "", LongestString);
            return new Stamp([Format, "", shortKey, Text(i), .. share], place: [], isCopy: false);
        }).ToArray();
    }

    /// <summary>If an element that held a share was deleted, the engine finds the memory damaged.</summary>
    public static string MemoryOf(IEnumerable<Stamp> stamps) => string.Concat(stamps
        .OrderBy(stamp => stamp.Fields[ShareField].PadLeft(10, '0'), StringComparer.Ordinal)
        .SelectMany(stamp => stamp.Fields.Skip(MemoryField)).ToArray());

    /// <param name="tolerance">In master units.</param>
    public bool HasMoved(Element element, double tolerance) =>
        place.Length > 0 && PlaceOf(element).Where((now, i) => Math.Abs(now - place[i]) > tolerance).Any();

    /// <summary>The element must be in the model already, since only then has it an id.</summary>
    public void Apply(Element element)
    {
        XDataObject data = element.GetXData1(AppName);
        while (data.Count > 0)
        {
            data.DeleteEntry(0);
        }

        for (int i = 0; i < fields.Length; i++)
        {
            data.AppendXDatum(MsdXDatumType.String, i == IdField ? Text(element.ID64) : fields[i]);
        }

        foreach (double coordinate in place.Length > 0 ? place : PlaceOf(element))
        {
            data.AppendXDatum(MsdXDatumType.Real, coordinate);
        }

        element.SetXData1(AppName, data);
        element.Rewrite();
    }

    private static double[] PlaceOf(Element element) =>
        !element.IsTextElement() && element.Range is var range ? Points.Coordinates(range.Low, range.High) : [];

    private static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string[] Cut(string text, int length) => Enumerable.Range(0, (text.Length + length - 1) / length)
        .Select(i => text.Substring(i * length, Math.Min(length, text.Length - (i * length)))).ToArray();
}
