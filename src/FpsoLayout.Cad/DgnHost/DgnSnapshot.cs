using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Dgn;
using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DgnHost;

/// <summary>Lists the user's own elements as a snapshot, as the add-in would inside MicroStation.</summary>
internal sealed class DgnSnapshot(DgnModel model, DrawingConvention convention, string file, Problems problems)
{
    private readonly CellSurvey survey = new(convention);
    private double placedElements;
    private long placedPoints;

    public Snapshot Fill(Snapshot empty)
    {
        List<DgnElement> input = [];
        var others = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        Box? extent = null;
        foreach (DgnElement element in model.Elements.Where(CellSurvey.IsTheUsersOwn))
        {
            if (element is { IsHidden: false, Range: { } range })
            {
                extent = extent?.Union(model.InMasterUnits(range)) ?? model.InMasterUnits(range);
            }

            (string level, bool isInput, double size) = survey.Of(element);
            if (isInput)
            {
                input.Add(element);
                RefuseBeyond(DxfLimits.PlacedEntities, placedElements += size, "elements");
            }
            else if (!element.IsHidden)
            {
                others[level] = others.GetValueOrDefault(level) + 1;
            }
        }

        Frame world = model.World();
        var setting = new Setting(world, world, world.Gradients, EntityPlacer.BareSamples);
        return empty with
        {
            Elements = input.ConvertAll(element => Place(element, setting)),
            Extent = extent,
            OtherLevels = others,
        };
    }

    private static void RefuseBeyond(long limit, double count, string things)
    {
        if (count > limit)
        {
            throw DgnException.PastLimit(
                $"the levels that are read expand to more than the limit of {DxfLimits.Show(limit)} {things}");
        }
    }

    private SnapshotElement Place(DgnElement element, Setting setting)
    {
        var blank = new SnapshotElement(
            $"{element.Id}", ElementKind.Other, element.Type, survey.Of(element).Level, default);
        if (element.IsHidden)
        {
            return blank with { Kind = ElementKind.Hidden };
        }

        blank = blank with { Attributes = [.. AttributesOf(element)] };
        SnapshotElement placed = element.Content is Cell cell
            ? PlaceCell(blank, cell, setting)
            : ElementPlacer.Place(blank, element, setting);
        RefuseBeyond(DxfLimits.PlacedPoints, placedPoints += placed.Points.Count, "points");
        return placed;
    }

    private SnapshotElement PlaceCell(SnapshotElement blank, Cell cell, Setting outer)
    {
        Frame axes = outer.Frame.Of(cell.Axes.ToFrame());
        Frame frame = cell.DefinitionOrigin is { } origin
            ? axes with { Origin = axes.Point(-origin.ToVec()) }
            : outer.Frame;
        var inner = new Setting(frame, axes, [.. outer.Directions.Union(axes.Gradients)], EntityPlacer.MemberSamples);
        ILookup<bool, SnapshotElement> members = CellSurvey.Shown(cell)
            .Select(member => Place(member, inner)).ToLookup(member => Written(member) is not null);
        return blank with
        {
            Kind = ElementKind.Block,
            Text = cell.Name,
            Position = axes.Origin.ToPoint(),
            Axes = axes.ToAxes(),
            Members = [.. members[false]],
            Attributes = [.. members[true].Select(text => Written(text)!.Value), .. blank.Attributes],
        };
    }

    /// <summary>The attribute that a text in a cell gives, such as TAG=P-101; null for any other member.</summary>
    private KeyValuePair<string, string>? Written(SnapshotElement member) =>
        member.Type == "Text" && member.Text.Split('=', 2) is [var name, var value] && convention.IsAttribute(name)
            ? KeyValuePair.Create(name.Trim(), value)
            : null;

    private IEnumerable<KeyValuePair<string, string>> AttributesOf(DgnElement element)
    {
        foreach ((string name, string? value) in element.Properties)
        {
            if (value is not null)
            {
                yield return KeyValuePair.Create(name, value);
            }
            else if (convention.IsAttribute(name))
            {
                problems.Refuse(
                    new Place(file, $"handle {element.Id}"),
                    $"the value of {name} is of a kind that is not read",
                    "Give it as text, or use the add-in in MicroStation.",
                    "a value is of a kind that is not read");
            }
        }
    }
}
