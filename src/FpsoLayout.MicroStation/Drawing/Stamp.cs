using System.Globalization;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>
/// The private mark on a generated element: format, the element's own id, its key, and a numbered share of the layout's memory.
/// Copying an element copies the mark but not the id, which is how a user's copy is told from ours.
/// </summary>
internal sealed class Stamp(string[] fields, bool isCopy)
{
    private const string AppName = "FPSO_LAYOUT_DGN";
    private const string Format = "1";
    private const int IdField = 1, ShareField = 3, MemoryField = 4;

    /// <summary>DXF allows 255 characters in a string and 16 kB on an entity, and the drawing may be saved as DXF.</summary>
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

        string[] fields = element.GetXData(AppName).Select(datum => datum.Value as string ?? "").ToArray();
        return new Stamp(fields, fields.Length < MemoryField || fields[0] != Format || fields[IdField] != Text(element.ID64));
    }

    /// <summary>One stamp for each key, with the memory shared out among the first of them.</summary>
    public static Stamp[] For(string[] keys, string memory)
    {
        string[] shares = Cut(memory, Math.Max(UsualShare, (memory.Length / Math.Max(1, keys.Length)) + 1));
        return keys.Select((key, i) => new Stamp(
            [Format, "", Cut(key, LongestString).FirstOrDefault() ?? "", Text(i), .. Cut(i < shares.Length ? shares[i] : "", LongestString)],
            isCopy: false)).ToArray();
    }

    /// <summary>If the user has deleted an element that held a share, the engine will find the memory damaged and start afresh.</summary>
    public static string MemoryOf(IEnumerable<Stamp> stamps) => string.Concat(stamps
        .OrderBy(stamp => stamp.Fields[ShareField].PadLeft(10, '0'), StringComparer.Ordinal)
        .SelectMany(stamp => stamp.Fields.Skip(MemoryField)).ToArray());

    /// <summary>The element must be in the model already, since only then has it an id.</summary>
    public void Apply(Application app, Element element)
    {
        XDatum[] data = [];
        for (int i = 0; i < fields.Length; i++)
        {
            app.AppendXDatum(ref data, MsdXDatumType.String, i == IdField ? Text(element.ID64) : fields[i]);
        }

        element.SetXData(AppName, ref data);
        element.Rewrite();
    }

    private static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string[] Cut(string text, int length) => Enumerable.Range(0, (text.Length + length - 1) / length)
        .Select(i => text.Substring(i * length, Math.Min(length, text.Length - (i * length)))).ToArray();
}
