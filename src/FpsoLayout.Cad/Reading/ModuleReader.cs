using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads module rectangles. A module's length runs along the ship, whichever side is the longer.</summary>
internal static class ModuleReader
{
    private const double SameWidth = 1e-3;

    public static List<Drawn> Read(SortedInput input, Findings findings)
    {
        string? Id(Found block) =>
            findings.Attribute(block, DrawingConvention.TagAttribute) ?? findings.Attribute(block, DrawingConvention.ModuleAttribute);

        var ids = input.Modules.Select(shape => (shape, id: Id(shape.Source)))
            .Where(block => block.id is not null).ToDictionary(block => block.shape, block => block.id!);
        Dictionary<Shape, Caption> captions = Captions.Of(input.Modules, ids, input.ModuleTexts, findings);
        foreach (Shape shape in input.Modules.Where(shape => !captions.ContainsKey(shape)))
        {
            findings.PassOver(shape.Source, "it has no module id", "Put the id inside it, in a text on the same level.");
        }

        List<Shape> named = [.. input.Modules.Where(captions.ContainsKey)];
        Point3? bow = named.Select(shape => Bow(shape.Box, findings.KnownModule(captions[shape].Id))).FirstOrDefault(direction => direction is not null);
        return Drawn.WithoutDuplicates(
            named.Select(shape => Module(shape, captions[shape], bow ?? Vectors.AlongX, findings)), "module id", findings.Problems);
    }

    /// <summary>On a turned plan, as in survey coordinates, a known width tells which side runs along the ship.</summary>
    private static Point3? Bow(TurnedBox box, DraftRecord? known)
    {
        if (known?["width"] is not DraftNumber width || Math.Abs(box.Size.X - box.Size.Y) <= SameWidth || box.Axes.X.TurnedTowardsX().X > 1 - 1e-9)
        {
            return null;
        }

        Point3? side = Math.Abs(box.Size.Y - width.Value) <= SameWidth ? box.Axes.X : Math.Abs(box.Size.X - width.Value) <= SameWidth ? box.Axes.Y : null;
        return side?.X < 0 ? side * -1 : side;
    }

    private static Drawn Module(Shape shape, Caption caption, Point3 bow, Findings findings)
    {
        if (shape.Box.IsUpright)
        {
            shape.Box = shape.Box.Headed(Orientation.All.Take(4).Select(turn => turn.Apply(shape.Box.Axes.X)).MaxBy(side => side.Dot(bow)));
        }

        Point3 size = Rounding.Clean(shape.Box.Size);
        DraftRecord record = new DraftRecord(shape.Source.Place)
            .Set("id", caption.Id)
            .Set("name", findings.Attribute(shape.Source, DrawingConvention.NameAttribute) ?? caption.Name)
            .Set("length", findings.KnownModule(caption.Id)?["deckHeight"] is null ? size.X : null)
            .Set("width", size.Y);
        return new Drawn(caption.Id, shape, record);
    }
}
