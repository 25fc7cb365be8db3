using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads module rectangles. A module's length runs along the ship, whichever side is the longer.</summary>
internal static class ModuleReader
{
    private const double SameWidth = 1e-3;

    public static List<Drawn> Read(LevelInput input, Findings findings)
    {
        string? Id(Found block) =>
            findings.Attribute(block, DrawingConvention.TagAttribute)
                ?? findings.Attribute(block, DrawingConvention.ModuleAttribute);

        var ids = input.Shapes.Select(shape => (shape, id: Id(shape.Source)))
            .Where(block => block.id is not null).ToDictionary(block => block.shape, block => block.id!);
        findings.ModuleNames.NameListed(input, ids, findings);
        Dictionary<Shape, Caption> captions = Captions.Of(input, ids, findings);
        List<Shape> named = [.. input.Shapes.Where(captions.ContainsKey)];
        var index = new PlanIndex<Shape>(named, shape => shape.Box.Extent);
        foreach (Shape shape in input.Shapes.Where(shape => !captions.ContainsKey(shape)))
        {
            // What lies round a module is the hull or a border, and what lies in one is a detail of it.
            bool GoesWith(Shape module) => shape.Covers(module, Touching.Gap) || module.Covers(shape, Touching.Gap);
            findings.PassOver(
                shape.Source,
                matters: !shape.IsAMark && !index.Near(shape.Box.Extent).Any(GoesWith),
                "it has no module id",
                "Put the id inside it, in a text on the same level.");
        }

        Point3? bow = named.Select(shape => Bow(shape.Box, findings.KnownModule(captions[shape].Id)))
            .FirstOrDefault(direction => direction is not null);
        return Drawn.WithoutDuplicates(
            named.Select(shape => Module(shape, captions[shape], bow ?? Vectors.AlongX, findings)),
            "module id",
            findings.Problems);
    }

    /// <summary>
    /// On a turned plan, as in survey coordinates, a known width tells which side runs along the ship.
    /// </summary>
    private static Point3? Bow(TurnedBox box, DraftRecord? known)
    {
        if (Math.Abs(box.Size.X - box.Size.Y) <= SameWidth || box.Axes.X.TurnedTowardsX().X > 1 - 1e-9)
        {
            return null;
        }

        (bool isAlongX, bool isAlongY) = (HasWidth(known, box.Size.Y), HasWidth(known, box.Size.X));
        Point3? side = isAlongX == isAlongY ? null : isAlongX ? box.Axes.X : box.Axes.Y;
        return side?.X < 0 ? side * -1 : side;
    }

    private static bool HasWidth(DraftRecord? known, double side)
    {
        bool Is(DraftValue? width) => width is DraftNumber number && Math.Abs(side - number.Value) <= SameWidth;
        return known?["widths"] is DraftList widths ? widths.Entries.Any(Is) : Is(known?["width"]);
    }

    private static Drawn Module(Shape shape, Caption caption, Point3 bow, Findings findings)
    {
        if (shape.Box.IsUpright)
        {
            IEnumerable<Point3> sides = Orientation.All.Take(4).Select(turn => turn.Apply(shape.Box.Axes.X));
            shape.Box = shape.Box.Headed(sides.MaxBy(side => side.Dot(bow)));
        }

        BlockReader.ReportFaults(shape, "module", caption.Id, findings);
        if (shape.IsNoRectangle)
        {
            findings.Doubt(
                caption.Id,
                "a module is not a rectangle",
                shape.Source.Place,
                $"the outline of module {caption.Id} is not a rectangle, so the smallest one round it would be filled",
                "Draw a rectangle, and keep any part of it free with a reserved rule.");
        }

        DraftRecord? known = findings.KnownModule(caption.Id);
        Point3 size = Rounding.Clean(shape.Box.Size);
        DraftRecord record = new DraftRecord(shape.Source.Place)
            .Set("id", caption.Id)
            .Set("name", findings.Attribute(shape.Source, DrawingConvention.NameAttribute) ?? caption.Name)
            .Set("length", known?["deckHeight"] is null ? size.X : null)
            .Set("width", known?["widths"] is null ? size.Y : null);
        if (known?["widths"] is DraftList widths && !HasWidth(known, size.Y))
        {
            findings.Problems.Warn(
                record.Place,
                $"module {caption.Id} is drawn {Figures.Metres(size.Y)} wide, but its widths are {widths}",
                "One of those is chosen.",
                "a module is not drawn at one of its widths");
        }

        return new Drawn(caption.Id, shape, record);
    }
}
