using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf;

/// <summary>
/// An application's private values on an entity (XDATA), of the kinds that CAD programs keep but never change.
/// </summary>
/// <param name="Texts">Each of at most 255 bytes, and with the rest at most 16 KB.</param>
public sealed record ExtendedData(
    string Application, IReadOnlyList<int> Integers, IReadOnlyList<string> Texts, IReadOnlyList<Vec> Points)
{
    /// <summary>Null if the record has none of the application's, or it is damaged.</summary>
    internal static ExtendedData? Read(Record record, string application)
    {
        int[] tags = [.. record.ExtendedData(application)];
        try
        {
            return tags.Length == 0 ? null : new ExtendedData(
                application,
                [.. tags.Where(i => record[i].Code is 1070 or 1071).Select(i => (int)record.NumberAt(i))],
                [.. tags.Where(i => record[i].Code == 1000).Select(record.TextAt)],
                [.. tags.Where(i => record[i].Code == 1010).Select(record.PointAt)]);
        }
        catch (DxfException)
        {
            return null;
        }
    }
}
