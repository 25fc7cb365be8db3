using System.Globalization;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Lists what the model holds on the levels that the engine calls input.</summary>
internal sealed class SnapshotReader(Host host, ActiveModel active, Record convention)
{
    private readonly InputLevels levels = new(convention.All("level").Select(level => level.Text(0)).ToArray());

    public void AddTo(Record request, long[] selection)
    {
        Record snapshot = request.Add("snapshot", active.MetresPerUnit);
        var attributes = new AttributeReader(host, convention.All("attribute").Select(name => name.Text(0)).ToArray());
        var reader = new ElementReader(levels, attributes, new BodyGauge(host.App, active.MetresPerUnit));
        var otherLevels = new List<string>();
        var corners = new List<Point3d>();
        Element[] elements = active.Elements();
        foreach (Element element in elements.Where(IsUsersOwn))
        {
            Range3d range = element.Range;
            corners.AddRange(range.Low.X <= range.High.X ? new[] { range.Low, range.High } : []);
            string level = levels.LevelOf(element);
            if (levels.Holds(level))
            {
                reader.Add(snapshot, element, Handle(element.ID64), level);
            }
            else
            {
                otherLevels.Add(level);
            }
        }

        if (corners.Count > 0)
        {
            Range3d extent = Points.RangeOf(corners.ToArray());
            snapshot.Add("extent", Points.Coordinates(extent.Low, extent.High));
        }

        foreach (IGrouping<string, string> level in otherLevels.GroupBy(name => name))
        {
            snapshot.Add("other", level.Key, level.Count());
        }

        Stamp[] layout = elements.Select(Stamp.Of).OfType<Stamp>().Where(stamp => !stamp.IsCopy).ToArray();
        request.Add("layout", layout.Length, Stamp.MemoryOf(layout));
        request.Add("selection", selection.Select(id => (object)Handle(id)).ToArray());
    }

    private static string Handle(long id) => id.ToString(CultureInfo.InvariantCulture);

    /// <summary>A tag is read with the element that it is attached to, and a definition with its shared cells.</summary>
    private static bool IsUsersOwn(Element element) =>
        element.Type is not (MsdElementType.Tag or MsdElementType.SharedCellDefinition) && Stamp.Of(element) is null;
}
