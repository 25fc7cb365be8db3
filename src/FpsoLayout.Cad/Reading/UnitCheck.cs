using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>
/// Holds a drawing's units against the size of what it shows, because they are often just the template's.
/// </summary>
internal static class UnitCheck
{
    /// <summary>How much further from the usual sizes a unit may lead when the user has named it.</summary>
    private const double Leeway = 20;

    private static readonly string GiveUnits =
        $"Give the real units with --units {string.Join('|', DrawingUnits.Names)}, or set them in the drawing.";

    private static readonly Sizes EquipmentSizes = new("item", Least: 0.3, Usual: 5, Most: 60);
    private static readonly Sizes ModuleSizes = new("module", Least: 0.9, Usual: 25, Most: 400);

    /// <summary>
    /// The metres per unit to read with. After an error it is the likeliest unit, so that the drawing's other faults
    /// are found in the same run and no false ones follow.
    /// </summary>
    public static double Scale(SortedInput input, double? stated, double? chosen, Place drawing, Problems problems)
    {
        (List<Shape> shapes, Sizes sizes) = input.Equipment.Shapes.Any(HasSize)
            ? (input.Equipment.Shapes, EquipmentSizes)
            : (input.Modules.Shapes, ModuleSizes);

        // Touching shapes that are too long for one item are many, such as all that stands on one deck plate.
        IEnumerable<Shape> Things(Shape shape) =>
            shape.Parts.Count > 2 && Span(shape) * (chosen ?? stated) > sizes.Most ? shape.Parts : [shape];
        Shape[] bySize = [.. shapes.SelectMany(Things).Where(HasSize).OrderBy(Span)];
        Shape? typical = bySize.ElementAtOrDefault(bySize.Length / 2);
        string likeliest = typical is null ? "mm" : Likeliest(Span(typical), sizes);
        string hint = typical is null
            ? ""
            : $" In {likeliest} a typical {sizes.Kind} "
                + $"would be {Length(Span(typical) * DrawingUnits.Parse(likeliest)!.Value)} long.";
        string remedy = GiveUnits + hint;
        if ((chosen ?? stated) is not { } scale)
        {
            problems.Error(drawing, "the drawing does not state its units", remedy, "no units");
            return DrawingUnits.Parse(likeliest)!.Value;
        }

        double metres = typical is null ? sizes.Usual : Span(typical) * scale;
        if (typical is null
            || (metres <= sizes.Most && (metres >= sizes.Least || Span(bySize[^1]) * scale >= sizes.Usual / 2)))
        {
            return scale;
        }

        bool isError = chosen is null || metres > sizes.Most * Leeway || metres < sizes.Least / Leeway;
        string source = chosen is null
            ? $"the drawing's units are {DrawingUnits.NameOf(scale)}"
            : $"the units are given as {DrawingUnits.NameOf(scale)}";
        string cause = $"{source}, which makes this typical {sizes.Kind} {Length(metres)} long";
        problems.Add(new Problem(typical.Source.Place, cause, remedy, isError) { Kind = "unlikely units" });
        return isError ? DrawingUnits.Parse(likeliest)!.Value : scale;
    }

    /// <summary>Metres taken for inches leave sizes that could be true, but not for what the items weigh.</summary>
    public static void AgainstWeights(List<Drawn> items, Findings findings)
    {
        var weighed = (
            from item in items
            let volume = item.Shape.Area * item.Box.Size.Z
            let tonnes = ((item.Record["weight"] ?? findings.KnownItem(item.Id)?["weight"]) as DraftNumber)?.Value ?? 0
            where volume > 0 && tonnes > 0
            orderby tonnes / volume
            select (Item: item, Tonnes: tonnes, Density: tonnes / volume)).ToList();
        if (weighed.Count == 0)
        {
            return;
        }

        (Drawn typical, double weight, double density) = weighed[weighed.Count / 2];
        double stated = findings.MetresPerUnit;
        double[] spans = [.. items.Select(item => Span(item.Shape)).Where(span => span > 0).Order()];
        string likeliest = Likeliest(spans[spans.Length / 2] / stated, EquipmentSizes);
        double factor = DrawingUnits.Parse(likeliest)!.Value / stated;
        static bool IsPossible(double density) => density is >= TypedWeight.Lightest and <= TypedWeight.Heaviest;
        if (!IsPossible(density) && IsPossible(density / Math.Pow(factor, 3)))
        {
            findings.Problems.Error(
                typical.Record.Place,
                $"the drawing's units are {DrawingUnits.NameOf(stated)}, which makes {typical.Id} "
                    + $"{Length(Span(typical.Shape))} long and, at {Figures.Tonnes(weight)}, "
                    + (factor > 1 ? "heavier than solid steel" : "lighter than an empty frame"),
                $"{GiveUnits} With --units {likeliest} it is {Length(Span(typical.Shape) * factor)} long.",
                "unlikely units");
        }
    }

    private static bool HasSize(Shape shape) => Span(shape) > 0;

    /// <summary>In plan, since a flare tower is rightly a hundred metres tall.</summary>
    private static double Span(Shape shape) => Math.Max(shape.Box.Size.X, shape.Box.Size.Y);

    /// <summary>Metric if that is believable at all: feet and metres cannot be told apart by size.</summary>
    private static string Likeliest(double span, Sizes sizes) => DrawingUnits.Names.MinBy(
        name => Math.Abs(Math.Log(span * DrawingUnits.Parse(name)!.Value / sizes.Usual))
            + (name is "mm" or "m" ? 0 : 1.5))!;

    private static string Length(double metres) => metres switch
    {
        >= 1000 => Figures.Plain(metres / 1000) + " km",
        < 1 => Figures.Plain(metres * 1000) + " mm",
        _ => Figures.Metres(metres),
    };

    /// <summary>Metres of length.</summary>
    private sealed record Sizes(string Kind, double Least, double Usual, double Most);
}
