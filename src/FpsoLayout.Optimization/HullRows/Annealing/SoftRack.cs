using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// The pipes that leave their modules, and the headers. Each end is a tap: a point with its x along the hull, the y of
/// its module's rack edge, and its height. What an end costs on its own, such as its leg, belongs to its variant.
/// </summary>
internal sealed class SoftRack
{
    /// <summary>Of half its module's length: how far a new layout brings a nozzle towards the other end.</summary>
    private const float Approach = 0.35f;

    private readonly HullNodes nodes;
    private readonly float looseness;

    /// <summary>By node.</summary>
    private readonly List<End>[] ends;
    private readonly Dictionary<(string Id, string? Nozzle), End> known = [];
    private readonly int[] firstTap;
    private readonly Run[] runs;
    private readonly (float Rate, int[] Taps)[] headers;
    private readonly Vector128<float>[] taps;

    /// <param name="looseness">From 0 to 1: how far pipes forget their nozzles, as in modules laid out anew.</param>
    /// <param name="lengths">About how long each module is.</param>
    public SoftRack(HullNodes nodes, double weight, float looseness, IReadOnlyList<double> lengths)
    {
        (this.nodes, this.looseness) = (nodes, looseness);
        Project project = nodes.Project;
        ends = [.. Enumerable.Range(0, nodes.Count + 1).Select(_ => new List<End>())];
        var rates = new Dictionary<(End, End), Vector128<float>>();
        foreach (Pipe pipe in project.Pipes)
        {
            if (Translate(pipe, weight) is var (from, to, perMetre))
            {
                rates[(from, to)] = rates.GetValueOrDefault((from, to)) + perMetre;
            }
        }

        ILookup<string, End> onHeader = project.Pipes
            .SelectMany(pipe => new[] { (pipe.To, pipe.From, pipe.FromNozzle), (pipe.From, pipe.To, pipe.ToNozzle) })
            .Where(end => project.IsRack(end.Item1) && nodes.Holding(end.Item2) >= 0)
            .ToLookup(end => end.Item1, end => EndAt(end.Item2, end.Item3));
        firstTap = new int[nodes.Count + 2];
        for (int node = 0; node <= nodes.Count; node++)
        {
            firstTap[node + 1] = firstTap[node] + ends[node].Count;
        }

        int Tap(End end) => firstTap[end.Node] + end.Index;
        float Slack(End end) => end.Item is null ? 0 : looseness * Approach * (float)lengths[end.Node] / 2;
        runs =
        [
            .. from pair in rates
               let slack = Vector128.CreateScalar(Slack(pair.Key.Item1) + Slack(pair.Key.Item2))
               select new Run(pair.Value, slack, Tap(pair.Key.Item1), Tap(pair.Key.Item2)),
        ];
        headers =
        [
            .. from header in project.Headers
               where onHeader.Contains(header.Id)
               let rate = (float)(weight * project.Costs.PipeFactor * header.CostPerMetre)
               select (rate, onHeader[header.Id].Distinct().Select(Tap).ToArray()),
        ];
        taps = new Vector128<float>[firstTap[^1]];
        foreach (End end in ends[nodes.Origin])
        {
            Structure structure = project.FindStructure(end.Id)!;
            taps[Tap(end)] = Vector128.Create((float)structure.X, (float)structure.Y, 0, 0);
        }

        Pairs =
        [
            .. from pair in rates
               where Math.Max(pair.Key.Item1.Node, pair.Key.Item2.Node) < nodes.Origin
               select (pair.Key.Item1.Node, pair.Key.Item2.Node, pair.Value[0]),
        ];
    }

    /// <summary>The pipes between two modules, with their rates for a level metre.</summary>
    public (int A, int B, float Rate)[] Pairs { get; }

    /// <summary>About how many numbers <see cref="Cost"/> goes through.</summary>
    public int Size => runs.Length + taps.Length + headers.Sum(header => header.Taps.Length);

    /// <summary>Gives a variant its taps, and adds what its ends cost.</summary>
    public void Fit(int node, Variant variant)
    {
        double halfRack = (variant.Side == Side.Port ? 1 : -1) * nodes.Hull.RackWidth / 2;
        double edge = variant.Side == Side.Port ? 0 : variant.Size.Width, middle = variant.Size.Length / 2, cost = 0;
        variant.Taps = new Vector128<float>[ends[node].Count];
        foreach (End end in ends[node])
        {
            Point3 at = end.Item is null ? new Point3(middle, edge, 0) : variant.Place(end.Item).PipeEnd(end.Nozzle);
            cost += (end.LegRate * Math.Abs(at.Y - edge)) + (end.HeightRate * at.Z)
                + (end.TierRate * Math.Abs(at.Z - nodes.Hull.RackElevation ?? 0));
            double x = double.Lerp(at.X, middle, looseness);
            variant.Taps[end.Index] = Vector128.Create((float)x, (float)halfRack, (float)at.Z, 0);
        }

        variant.Cost += (float)cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int node, Variant variant, float start)
    {
        ReadOnlySpan<Vector128<float>> own = variant.Taps;
        Span<Vector128<float>> placed = taps.AsSpan(firstTap[node], own.Length);
        Vector128<float> along = Vector128.CreateScalar(start);
        for (int k = 0; k < own.Length; k++)
        {
            placed[k] = own[k] + along;
        }
    }

    [MethodImpl(Jit.Hot)]
    public float Cost()
    {
        ReadOnlySpan<Vector128<float>> at = taps;
        Vector128<float> sum = default;
        foreach (ref readonly Run run in runs.AsSpan())
        {
            sum += run.Rates * Vector128.MaxNative(Vector128.Abs(at[run.A] - at[run.B]) - run.Slack, default);
        }

        float cost = Vector128.Sum(sum);
        foreach ((float rate, int[] own) in headers)
        {
            Vector128<float> aft = at[own[0]], forward = aft;
            foreach (int tap in own)
            {
                (aft, forward) = (Vector128.MinNative(aft, at[tap]), Vector128.MaxNative(forward, at[tap]));
            }

            cost += rate * (forward - aft).ToScalar();
        }

        return cost;
    }

    /// <summary>Charges a pipe's ends, and returns its way along the rack if it has one.</summary>
    private (End From, End To, Vector128<float> Rates)? Translate(Pipe pipe, double weight)
    {
        Project project = nodes.Project;
        (int a, int b) = (nodes.Holding(pipe.From), nodes.Holding(pipe.To));
        bool endsAtRack = project.IsRack(pipe.From) || project.IsRack(pipe.To);
        bool joinsItems = (nodes.FindItem(pipe.From), nodes.FindItem(pipe.To)) is (not null, not null);
        if (endsAtRack ? Math.Max(a, b) < 0 : a < 0 || b < 0 || (a == b && joinsItems))
        {
            return null;
        }

        PipeRates rates = project.Costs.RatesOf(pipe);
        bool knowsNozzles = endsAtRack || nodes.Hull.PipeModel == PipeModel.Nozzles;
        bool hasTier = nodes.Hull.RackElevation is not null;

        // The lift max(0, rise) is half of |rise|, and half of the rise, which is each end's own.
        double halfLift = joinsItems && knowsNozzles ? weight * rates.LiftPerMetre / 2 : 0;
        End? Charged(int node, string id, string? nozzle, double heightRate)
        {
            if (node < 0)
            {
                return null;
            }

            End end = knowsNozzles || node == nodes.Origin ? EndAt(id, nozzle) : EndAt(nodes.Modules[node].Id, null);
            end.LegRate += weight * rates.Level;
            end.TierRate += hasTier && end.Item is not null ? weight * rates.PerMetre : 0;
            end.HeightRate += heightRate;
            return end;
        }

        End? from = Charged(a, pipe.From, pipe.FromNozzle, -halfLift);
        End? to = Charged(b, pipe.To, pipe.ToNozzle, halfLift);
        float level = (float)(weight * rates.Level);
        double upright = halfLift + (joinsItems && knowsNozzles && !hasTier ? weight * rates.PerMetre : 0);
        Vector128<float> perMetre = Vector128.Create(level, level, (float)upright, 0);
        return from is null || to is null || a == b ? null : (from, to, perMetre);
    }

    private End EndAt(string id, string? nozzle)
    {
        if (!known.TryGetValue((id, nozzle), out End? end))
        {
            int node = nodes.Holding(id);
            ends[node].Add(end = known[(id, nozzle)] = new End(id, nodes.FindItem(id), nozzle, node, ends[node].Count));
        }

        return end;
    }

    private readonly record struct Run(Vector128<float> Rates, Vector128<float> Slack, int A, int B);

    /// <summary>A nozzle, an item, a module or a structure at which pipes end, with their summed rates.</summary>
    private sealed class End(string id, Item? item, string? nozzle, int node, int index)
    {
        public string Id => id;

        public Item? Item => item;

        public string? Nozzle => nozzle;

        public int Node => node;

        /// <summary>Among its node's.</summary>
        public int Index => index;

        public double LegRate { get; set; }

        public double TierRate { get; set; }

        public double HeightRate { get; set; }
    }
}
