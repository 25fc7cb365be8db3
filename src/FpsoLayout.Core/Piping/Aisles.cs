using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>
/// Where someone can walk on one deck: the places that the centre of a square as wide as an aisle can slide to from the
/// escape way. They are the cells of a grid round what is in the way. All is in the plant's frame.
/// </summary>
public sealed class Aisles
{
    /// <summary>In metres: what a walker steps over, and how far short of an item they may stop.</summary>
    private const double StepOver = 0.3, Arm = 0.3;

    private const int Unreached = -1, Barred = -2;

    private readonly PlacedModule module;
    private readonly int deck;
    private readonly Box headspace;
    private readonly double half, tolerance;
    private readonly PlanGrid grid;

    /// <summary>The cell from which each was reached. One on the escape way has itself.</summary>
    private readonly int[] previous;

    /// <summary>The nearest to the escape way first.</summary>
    private readonly List<int> reached = [];

    /// <param name="pipes">As <see cref="Bar"/> gives them.</param>
    /// <param name="tolerance">Metres by which a way may be too narrow on each side.</param>
    public Aisles(PlacedModule module, int deck, Access access, IEnumerable<Box> pipes, double tolerance)
    {
        (this.module, this.deck, this.tolerance) = (module, deck, tolerance);
        headspace = Headspace(module, deck, access);
        half = (access.Aisle / 2) - tolerance;
        List<Box> walls =
        [
            .. module.Items.Select(item => item.BoxWithSky).Concat(module.StairTowers)
                .Select(box => box.Moved(module.Origin)).Concat(pipes)
                .Where(box => box.GapTo(headspace) < -tolerance).Select(box => box.Grown(half)),
        ];
        grid = new PlanGrid(headspace.Grown(-half), walls);
        previous = new int[Columns * Rows];
        Array.Fill(previous, Unreached);
        walls.ForEach(Close);
        Flood();
    }

    /// <summary>The items that stand on the deck out of reach. An attached one need not be reached.</summary>
    public IEnumerable<PlacedItem> ShutIn => module.Items
        .Where(item => item.Position.Deck == deck && item.Assembly == item.Id && CellBeside(item) is null);

    private int Columns => grid.Xs.Length - 1;

    private int Rows => grid.Ys.Length - 1;

    /// <summary>The decks on which people walk; none unless the project asks for access.</summary>
    public static IEnumerable<int> DecksOf(PlacedModule module, Access? access) =>
        Enumerable.Range(0, access is null ? 0 : Math.Clamp(module.DeckCount, 0, module.Module.MaxDecks));

    /// <summary>Where a pipe is in a walker's way.</summary>
    public static Box Headspace(PlacedModule module, int deck, Access access)
    {
        double floor = deck * module.Module.DeckHeight;
        (Point3 min, Point3 max) = module.Footprint;
        return new Box(min with { Z = floor + StepOver }, max with { Z = floor + access.Headroom });
    }

    /// <summary>A leg of a pipe, taken as square.</summary>
    public static Box Bar(Box leg, double radius)
    {
        int axis = Legs.Axis(leg);
        var across = new Point3(axis == 0 ? 0 : radius, axis == 1 ? 0 : radius, axis == 2 ? 0 : radius);
        return new Box(leg.Min - across, leg.Max + across);
    }

    /// <summary>The space that a walker takes on the way to an item; null if it is out of reach.</summary>
    public IReadOnlyList<Box>? WayTo(PlacedItem item)
    {
        if (CellBeside(item) is not { } cell)
        {
            return null;
        }

        Point3 beside = AreaOf(cell).Nearest(item.Box.Centre + module.Origin);
        List<Point3> steps = [AreaOf(cell).Centre];
        for (; previous[cell] != cell; cell = previous[cell])
        {
            steps.Add(AreaOf(previous[cell]).Centre);
        }

        return
        [
            .. from leg in Legs.Of([beside, .. Legs.Corners(steps)])
               let swept = leg.Grown(half)
               select new Box(swept.Min with { Z = headspace.Min.Z }, swept.Max with { Z = headspace.Max.Z }),
        ];
    }

    private int? CellBeside(PlacedItem item)
    {
        Box box = item.Box.Moved(module.Origin);
        int found = reached.FindIndex(cell => AreaOf(cell).GapInPlanTo(box) <= half + Arm + (3 * tolerance));
        return found < 0 ? null : reached[found];
    }

    private Box AreaOf(int cell)
    {
        (int i, int j) = Math.DivRem(cell, Rows);
        return new Box(new Point3(grid.Xs[i], grid.Ys[j], 0), new Point3(grid.Xs[i + 1], grid.Ys[j + 1], 0));
    }

    private void Close(Box wall)
    {
        (int firstX, int endX, int firstY, int endY) = grid.Under(wall);
        int count = Math.Min(Rows, endY) - firstY;
        for (int i = firstX; i < Math.Min(Columns, endX) && count > 0; i++)
        {
            previous.AsSpan((i * Rows) + firstY, count).Fill(Barred);
        }
    }

    /// <summary>Breadth first, from the cells along the deck's edge.</summary>
    private void Flood()
    {
        void Reach(int i, int j, int? from)
        {
            int cell = (i * Rows) + j;
            if (i >= 0 && i < Columns && j >= 0 && j < Rows && previous[cell] == Unreached)
            {
                previous[cell] = from ?? cell;
                reached.Add(cell);
            }
        }

        for (int along = 0; along < Math.Max(Columns, Rows); along++)
        {
            Reach(along, 0, null);
            Reach(along, Rows - 1, null);
            Reach(0, along, null);
            Reach(Columns - 1, along, null);
        }

        for (int next = 0; next < reached.Count; next++)
        {
            (int i, int j) = Math.DivRem(reached[next], Rows);
            Reach(i - 1, j, reached[next]);
            Reach(i + 1, j, reached[next]);
            Reach(i, j - 1, reached[next]);
            Reach(i, j + 1, reached[next]);
        }
    }
}
