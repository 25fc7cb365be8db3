using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Views;

/// <summary>The name of a shape or the number of a line. Exactly one of the two is given.</summary>
/// <param name="Spot">Null if the view has no room for it.</param>
public sealed record ViewLabel(ViewShape? Shape, PipeLine? Line, string Text, LabelSpot? Spot)
{
    /// <summary>Whether it is a tag that has found room to be larger than it was measured.</summary>
    public bool IsEnlarged { get; init; }
}

/// <summary>Places a view's tags, names and line numbers, the most important first.</summary>
public sealed class ViewLabels
{
    private const double HarmOfEdge = 5, HarmOfPipe = 2, HarmOfBody = 1, HarmOfHiddenLeg = 0.4, HarmOfSharedLeg = 3;

    /// <summary>A tag leaves its item rather than cover a riser, which may be all that shows of a line.</summary>
    private const double HarmOfRiser = 100;

    private const double Hair = 1e-4;
    private const int ReachOfTag = 40, ReachOfLineNumber = 10;

    /// <summary>In ems: about 35 characters.</summary>
    private const double LongestLabel = 24;

    /// <summary>Their names are left out where they do not fit.</summary>
    private static readonly ShapeKind[] MinorKinds =
        [ShapeKind.Stairs, ShapeKind.Opening, ShapeKind.Zone, ShapeKind.ServiceSpace, ShapeKind.EscapeWay];

    private readonly View view;
    private readonly LabelPlacer placer;
    private readonly Func<ShapeKind?, string, (double Width, double Height)> measure;
    private readonly List<Box> solids;
    private readonly List<(PipeLine Line, Box Leg)> legs;

    private ViewLabels(View view, LabelPlacer placer, Func<ShapeKind?, string, (double, double)> measure)
    {
        (this.view, this.placer, this.measure) = (view, placer, measure);
        solids = [.. view.Shapes.Where(shape => shape.IsSolid).Select(shape => shape.Box)];
        legs = [.. view.Pipes.SelectMany(pipe => pipe.Legs, (pipe, leg) => (pipe.Line, leg.Grown(pipe.Radius + Hair)))];
    }

    /// <summary>
    /// A deck plan labels every item and line; other views only those that can be seen, and the hull's elevation no
    /// lines.
    /// </summary>
    /// <param name="measure">The room in metres for the name of a kind of shape or, given null, a line number.</param>
    /// <param name="enlargement">Of the tags that then still fit in their items.</param>
    public static IReadOnlyList<ViewLabel> Place(
        View view,
        LabelPlacer placer,
        Func<ShapeKind?, string, (double Width, double Height)> measure,
        double enlargement = 1) => new ViewLabels(view, placer, measure).Place(enlargement);

    private static double AreaOf(Box box) => box.Size.X * box.Size.Y;

    private List<ViewLabel> Place(double enlargement)
    {
        foreach (ViewShape centre in ShapesOf(ShapeKind.CentreOfGravity))
        {
            placer.Shun(centre.Box.Grown(measure(null, "").Height / 2), 2 * HarmOfEdge);
        }

        // A module's name is looked for at its centre, whatever is drawn there.
        List<ViewLabel> tags = Inside(ShapeKind.Module);
        List<ViewLabel> spaces = Inside(ShapeKind.Caption);
        ShunWhatIsDrawn();
        tags.AddRange(Inside(enlargement, ShapeKind.Item, ShapeKind.ItemFromBelow, ShapeKind.Structure));
        tags.AddRange(Inside(ShapeKind.Rack));

        // What is left to place belongs to none of these, and could be taken to if it stood in one.
        foreach (ViewShape shape in ShapesOf(ShapeKind.Item, ShapeKind.ItemFromBelow, ShapeKind.Module))
        {
            placer.Shun(shape.Box, shape.IsSolid ? HarmOfBody : HarmOfEdge);
        }

        tags = tags.ConvertAll(WithLeader);
        List<ViewLabel> ghosts = Inside(ShapeKind.Ghost).ConvertAll(WithLeader);
        spaces = [.. spaces.Concat(Inside(MinorKinds)).Where(name => name.Spot is not null)];

        // Line numbers keep their distance, so that a tag stands out.
        double margin = measure(null, "").Height / 2;
        foreach (LabelSpot spot in tags.Select(tag => tag.Spot).OfType<LabelSpot>())
        {
            placer.Shun(spot.Box.Grown(margin), 2 * HarmOfEdge);
        }

        return [.. tags, .. ghosts, .. spaces, .. view is { IsOfHull: true, Look: not Look.Down } ? [] : LineNumbers()];
    }

    private IEnumerable<ViewShape> ShapesOf(params ShapeKind[] kinds) =>
        view.Shapes.Where(shape => kinds.Contains(shape.Kind));

    private void ShunWhatIsDrawn()
    {
        legs.ForEach(leg => placer.Shun(leg.Leg, HarmOfPipe));
        double ring = measure(null, "").Height / 3;
        foreach (ViewPipe riser in view.Pipes.Where(pipe => pipe.IsRiser && view.Deck is not null))
        {
            placer.Shun(Flat.Extent(riser.Corners).Grown(riser.Radius + ring), HarmOfRiser);
        }

        foreach (ViewShape shape in view.Shapes)
        {
            if (shape.Kind is ShapeKind.Nozzle or ShapeKind.DistantItem)
            {
                ShunIfSeen(shape.Box, HarmOfPipe);
            }
            else if (shape.Kind is not (ShapeKind.CentreOfGravity or ShapeKind.Caption))
            {
                bool isBold = shape.Kind is ShapeKind.Item or ShapeKind.Floor or ShapeKind.Module;
                IReadOnlyList<Point3> corners = Flat.Corners(shape.Box);
                foreach (Box edge in corners.Zip([.. corners.Skip(1), corners[0]], Box.Between))
                {
                    ShunIfSeen(edge, isBold ? HarmOfEdge : HarmOfPipe);
                }
            }
        }
    }

    private void ShunIfSeen(Box box, double harm)
    {
        if (!IsHidden(box.Grown(Hair)))
        {
            placer.Shun(box.Grown(Hair), harm);
        }
    }

    private bool IsHidden(Box box) => solids.Exists(solid => solid.Max.Z > box.Max.Z && Flat.Holds(solid, box));

    private List<ViewLabel> Inside(params ShapeKind[] kinds) => Inside(enlargement: 1, kinds);

    private List<ViewLabel> Inside(double enlargement, params ShapeKind[] kinds) =>
    [
        .. from shape in ShapesOf(kinds)
           where shape.IsLabelled
           let seen = SeenPartOf(shape)
           where seen is not null || view.Deck is not null
           let text = TextWidth.Shortened(shape.Name, LongestLabel)
           let size = measure(shape.Kind, text)
           let large = enlargement > 1 ? Within(seen, size, enlargement, HarmOfEdge) : null
           let spot = large ?? Within(seen, size, 1, HarmOfRiser)
           select new ViewLabel(shape, null, text, spot) { IsEnlarged = large is not null },
    ];

    private LabelSpot? Within(Box? room, (double Width, double Height) size, double factor, double mostHarm) =>
        room is { } box ? placer.Inside(box, factor * size.Width, factor * size.Height, mostHarm) : null;

    private ViewLabel WithLeader(ViewLabel label)
    {
        if (label is not { Spot: null, Shape: { } shape })
        {
            return label;
        }

        // A leader ends a little inside the shape, so that it cannot be taken to mean a neighbour.
        Box part = SeenPartOf(shape) ?? shape.Box;
        Box core = Flat.Around(part.Centre, 0.6 * part.Size.X, 0.6 * part.Size.Y);
        List<(Point3, double)> targets = [(part.Centre, 0), .. Flat.Corners(core).Select(corner => (corner, 0.5))];
        (double width, double height) = measure(shape.Kind, label.Text);
        return label with { Spot = placer.Beside(targets, width, height, ReachOfTag) };
    }

    /// <summary>About the largest rectangle of a shape that nothing nearer covers.</summary>
    private Box? SeenPartOf(ViewShape shape)
    {
        const int MostKept = 8;
        List<Box> parts = [shape.Box];
        foreach (Box solid in shape.IsSolid ? solids : [])
        {
            if (solid.Max.Z > shape.Box.Max.Z && Flat.Overlap(solid, shape.Box))
            {
                parts = [.. parts.SelectMany(part => Around(solid, part)).OrderByDescending(AreaOf).Take(MostKept)];
            }
        }

        return parts.Count > 0 ? parts[0] : null;
    }

    /// <summary>The parts of a box to the left of a hole, to its right, below it and above it. They overlap.</summary>
    private static IEnumerable<Box> Around(Box hole, Box box)
    {
        const double Thinnest = 0.05;
        Box[] parts =
        [
            box with { Max = box.Max with { X = hole.Min.X } },
            box with { Min = box.Min with { X = hole.Max.X } },
            box with { Max = box.Max with { Y = hole.Min.Y } },
            box with { Min = box.Min with { Y = hole.Max.Y } },
        ];
        return Flat.Overlap(hole, box) ? parts.Where(part => Math.Min(part.Size.X, part.Size.Y) > Thinnest) : [box];
    }

    private List<ViewLabel> LineNumbers()
    {
        // A header lies in the thick of the rack, and has no deck plan to name it. So it goes first.
        var lines = legs.GroupBy(leg => leg.Line.Pipe.Id).ToLookup(line => view.IsOfHull && line.First().Line.IsHeader);
        return
        [
            .. LineNumbers(lines[true], areAllNamed: true, ReachOfTag),
            .. LineNumbers(lines[false], areAllNamed: view.Deck is not null, ReachOfLineNumber),
        ];
    }

    /// <param name="areAllNamed">Whether a number that finds no room along its line gets a leader.</param>
    private List<ViewLabel> LineNumbers(
        IEnumerable<IEnumerable<(PipeLine Line, Box Leg)>> legsByLine, bool areAllNamed, int reach)
    {
        var lines = legsByLine.Select(own => (own.First().Line, Legs: Choices(own, areAllNamed))).ToList();
        List<ViewLabel> labels = [];
        foreach ((PipeLine line, List<(Box Leg, double Harm)> choices) in lines)
        {
            string text = TextWidth.Shortened(line.Pipe.Id, LongestLabel);
            (double width, double height) = measure(null, text);
            LabelSpot? spot = placer.Along(choices, width, height, mostHarm: HarmOfPipe);
            labels.Add(new ViewLabel(null, line, text, spot));
        }

        for (int i = 0; i < labels.Count && areAllNamed; i++)
        {
            if (labels[i].Spot is null)
            {
                (double width, double height) = measure(null, labels[i].Text);
                List<(Point3, double)> targets = lines[i].Legs.ConvertAll(choice => (choice.Leg.Centre, choice.Harm));
                labels[i] = labels[i] with { Spot = placer.Beside(targets, width, height, reach) };
            }
        }

        return labels.FindAll(label => areAllNamed || label.Spot is not null);
    }

    /// <summary>A number is best on a leg that can be seen, and that no other line covers or shares.</summary>
    private List<(Box Leg, double Harm)> Choices(IEnumerable<(PipeLine Line, Box Leg)> own, bool takesHidden)
    {
        List<(Box, double)> choices = [];
        foreach ((PipeLine line, Box leg) in own)
        {
            Box middle = Flat.Around(leg.Centre, Hair, Hair);
            bool isHidden = IsHidden(middle);
            bool isShared = legs.Exists(other => Flat.Overlap(other.Leg, middle) && !ReferenceEquals(other.Line, line));
            if (takesHidden || !isHidden)
            {
                choices.Add((leg, (isHidden ? HarmOfHiddenLeg : 0) + (isShared ? HarmOfSharedLeg : 0)));
            }
        }

        return choices;
    }
}
