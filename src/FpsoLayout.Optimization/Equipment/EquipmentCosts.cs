namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// A pipe between two nodes, with its ends in their own axes and z from their decks. <paramref name="B"/> may be the
/// module's origin, and <paramref name="EndB"/> is then a fixed point.
/// </summary>
/// <param name="Rates">Per metre apart on each axis.</param>
internal readonly record struct ItemPipe(int A, int B, Point3 EndA, Point3 EndB, Point3 Rates);

/// <summary>
/// Translates a module's prices, in one frame, into the few kinds of cost that the searches know: a rate on the length,
/// a table by item and deck, pipes that charge for each metre on each axis, and a constant.
/// </summary>
internal sealed class EquipmentCosts
{
    private readonly Project project;
    private readonly Surroundings around;
    private readonly Frame frame;
    private readonly Func<string, int> nodeOf;
    private readonly List<ItemPipe> pipes = [];

    public EquipmentCosts(Project project, Surroundings around, Frame frame, Func<string, int> nodeOf)
    {
        (this.project, this.around, this.frame, this.nodeOf) = (project, around, frame, nodeOf);
        (LengthRate, Constant) = OfFrame(project.Costs, around, frame);
        ByDeck = [.. project.Equipment.Select(Supports)];
        foreach (Pipe pipe in project.Pipes)
        {
            Add(pipe);
        }

        foreach (LeavingPipe pipe in around.Pipes)
        {
            Add(pipe);
        }
    }

    /// <summary>The cost of a metre of the module's length.</summary>
    public double LengthRate { get; }

    public (double From, double PerMetre) Surcharge => around.Surcharge;

    public double Constant { get; private set; }

    /// <summary>
    /// By item and deck: its supports, and all else that only its own height decides. Each row is convex.
    /// </summary>
    public double[][] ByDeck { get; }

    public IReadOnlyList<ItemPipe> Pipes => pipes;

    private int Origin => project.Equipment.Count;

    /// <summary>What the frame costs by the metre of length, and whatever its length.</summary>
    public static (double PerMetre, double Fixed) OfFrame(Costs costs, Surroundings around, Frame frame)
    {
        double footprint = around.Weights.Area * around.FootprintShare * costs.AreaPerSquareMetre;
        double decks = around.Weights.Structure * frame.Decks;
        double perSquareMetre = footprint + (decks * costs.DeckPerSquareMetre);
        return ((perSquareMetre * frame.Width) + around.PerMetre, decks * costs.PerDeck);
    }

    /// <summary>What the frame costs at some length.</summary>
    public static double OfFrame(Costs costs, Surroundings around, Frame frame, double length)
    {
        (double perMetre, double fixedCost) = OfFrame(costs, around, frame);
        double surcharged = Math.Max(0, length - around.Surcharge.From);
        return fixedCost + (perMetre * length) + (around.Surcharge.PerMetre * surcharged);
    }

    private double[] Supports(Item item)
    {
        double PerTonne(int deck) => project.Costs.SupportPerTonne(project.Modules[0].Elevation(item, deck));
        double Support(int deck) => around.Weights.Structure * item.Weight * PerTonne(deck);
        double OnDeck(int deck) => Support(deck) + (around.OnDeck?.Invoke(item, deck) ?? 0);

        return [.. Enumerable.Range(0, frame.Decks).Select(OnDeck)];
    }

    private void Add(Pipe pipe)
    {
        PipeRates rates = project.Costs.RatesOf(pipe);
        double weight = around.Weights.Pipe;
        double level = weight * rates.Level;
        double upright = weight * rates.PerMetre;
        double lift = weight * rates.LiftPerMetre;
        if (project.IsRack(pipe.From) || project.IsRack(pipe.To))
        {
            (string item, string? nozzle) = project.IsRack(pipe.To)
                ? (pipe.From, pipe.FromNozzle)
                : (pipe.To, pipe.ToNozzle);
            HeightPull[] toTier = around.RackElevation is { } z ? [new HeightPull(z, upright, upright)] : [];
            Add(new LeavingPipe(item, nozzle, level) { Heights = toTier });
            return;
        }

        int a = nodeOf(pipe.From), b = nodeOf(pipe.To);
        Point3 from = End(a, pipe.FromNozzle), to = End(b, pipe.ToNozzle);

        // The lift max(0, rise) is half of |rise|, which has no direction, and half of the rise, which is each end's
        // own.
        ChargeHeight(a, from, z => -lift / 2 * z);
        ChargeHeight(b, to, z => lift / 2 * z);
        var perMetre = new Point3(level, level, upright + (lift / 2));
        if (a == b)
        {
            Constant += Enumerable.Range(0, 3).Sum(axis => perMetre[axis] * Math.Abs(from[axis] - to[axis]));
        }
        else if (perMetre != default)
        {
            pipes.Add(a < b ? new ItemPipe(a, b, from, to, perMetre) : new ItemPipe(b, a, to, from, perMetre));
        }
    }

    private void Add(LeavingPipe pipe)
    {
        int item = nodeOf(pipe.Item);
        Point3 end = End(item, pipe.Nozzle);
        foreach (HeightPull pull in pipe.Heights)
        {
            ChargeHeight(item, end, z => z < pull.Z ? pull.Below * (pull.Z - z) : pull.Above * (z - pull.Z));
        }

        if (pipe.Level > 0)
        {
            var far = new Point3(pipe.FarX ?? 0, pipe.FarY ?? around.RackEdge(frame.Width), 0);
            var rates = new Point3(pipe.FarX is null ? 0 : pipe.Level, pipe.HasNoLeg ? 0 : pipe.Level, 0);
            pipes.Add(new ItemPipe(item, Origin, end, far, rates));
        }
    }

    private void ChargeHeight(int item, Point3 end, Func<double, double> costAt)
    {
        for (int deck = 0; deck < frame.Decks; deck++)
        {
            ByDeck[item][deck] += costAt((deck * project.Modules[0].DeckHeight) + end.Z);
        }
    }

    private Point3 End(int item, string? nozzle) =>
        project.Equipment[item].PipeEnd(nozzle) + new Point3(0, 0, project.Equipment[item].MinElevation);
}
