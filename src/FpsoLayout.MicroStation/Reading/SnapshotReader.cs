using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Drawing;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>Lists what the model and its references hold on the levels that the engine calls input.</summary>
internal sealed class SnapshotReader(Host host, ActiveModel active, Record convention)
{
    private readonly InputLevels levels = new(convention.All("level").Select(level => level.Text(0)));
    private readonly string[] attributeNames = [.. convention.All("attribute").Select(name => name.Text(0))];
    private readonly List<string> otherLevels = [];
    private readonly List<Point3d> corners = [];
    private readonly List<Generated> stamped = [];

    public void AddTo(Record request, string[] selection)
    {
        Record snapshot = request.Add("snapshot", active.MetresPerUnit);
        var sources = new SourceModels(host.App, active);
        request.Children.AddRange(sources.Unread);

        // A hull or a structure can be huge, so a reference is scanned only if it has an input level.
        foreach (SourceModel source in sources.All.Where(HasInputLevel))
        {
            AddModel(request, snapshot, source);
        }

        if (corners.Count > 0)
        {
            Range3d extent = Points.RangeOf([.. corners]);
            snapshot.Add("extent", Points.Coordinates(extent.Low, extent.High));
        }

        foreach (IGrouping<string, string> level in otherLevels.GroupBy(name => name))
        {
            snapshot.Add("other", level.Key, level.Count());
        }

        host.Journal.LastRead = ExchangeText.Write(request);
        new LastLayout(active, stamped).AddTo(request, selection);
    }

    private bool HasInputLevel(SourceModel source) => !source.IsReference || source.LevelNames.Any(levels.Holds);

    private void AddModel(Record request, Record snapshot, SourceModel source)
    {
        var gauge = new BodyGauge(host.App, active.MetresPerUnit * source.Placement.Scale, source.Resolution);
        var attributes = new AttributeReader(host, source.File, attributeNames);
        var reader = new ElementReader(levels, attributes, gauge, source.Placement);
        int before = snapshot.Children.Count;
        foreach (Element element in source.Elements())
        {
            try
            {
                AddElement(snapshot, source, reader, element);
            }
            catch (Exception error)
            {
                request.Add(
                    "unread",
                    $"handle {source.HandleOf(element)}",
                    $"MicroStation cannot read it ({error.Message})",
                    "Draw it again, or delete it if it is no input.");
            }
        }

        if (source.IsReference && snapshot.Children.Count - before is > 0 and int count)
        {
            host.Say(
                MsdMessageCenterPriority.Info,
                $"Read {count} element{(count > 1 ? "s" : "")} from {source.Name}, "
                + $"whose handles begin with \"{source.HandlePrefix}\".");
        }
    }

    private void AddElement(Record snapshot, SourceModel source, ElementReader reader, Element element)
    {
        // A tag is read with the element that it is attached to, and a definition with its shared cells.
        if (element.Type is MsdElementType.Tag or MsdElementType.SharedCellDefinition)
        {
            return;
        }

        if (Stamp.Of(element) is { } stamp)
        {
            if (!source.IsReference)
            {
                stamped.Add(new Generated(element, stamp));
            }

            return;
        }

        // Files hold invisible elements, such as the inputs of parametric solids, whose ranges can be nonsense.
        if (element.IsHidden)
        {
            return;
        }

        Extend(element, source);
        string level = levels.LevelOf(element);
        if (levels.Holds(level))
        {
            reader.Add(snapshot, element, source.HandleOf(element), level);
        }
        else
        {
            otherLevels.Add(level);
        }
    }

    private void Extend(Element element, SourceModel source)
    {
        try
        {
            if (element.Range is var range && range.Low.X <= range.High.X)
            {
                Range3d placed = Points.RangeOf([.. range.Corners().Select(source.Placement.Point)]);
                corners.AddRange([placed.Low, placed.High]);
            }
        }
        catch (Exception)
        {
            // The extent only says where to draw. If the element is input, reading it reports the fault.
        }
    }
}
