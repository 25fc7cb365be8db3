namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// Shares one thread's heuristic work among a module's frames. Each gets work in inverse proportion to the square of
/// how much dearer than the best it seems, so that none is ever given up on the strength of a short try. Where time
/// is too short for many long coolings, the likeliest frames run heats, and the winner gets all the rest.
/// </summary>
internal sealed class FrameSelection : IHeuristic
{
    private const long FirstTry = 12;

    /// <summary>
    /// In shares of the best cost: a difference that tells nothing, and what a frame without a layout is put at.
    /// </summary>
    private const double Noise = 0.01, Failed = 0.05;

    /// <summary>For each item: with fewer sweeps in all, one long cooling beats many shorter ones.</summary>
    private const double PlentyOfSweeps = 1000;

    /// <summary>A frame that seems dearer than this share of the best is left out of the heats.</summary>
    private const double Outsider = 1.15;

    /// <summary>In shares of the run: a cooling in each heat, and when the heat ends.</summary>
    private static readonly (double Each, double Until)[] Heats = [(0.03, 0.15), (0.1, 0.33)];

    private readonly FramedProblems problems;
    private readonly Incumbent<Arrangement> incumbent;
    private readonly Layout? start;
    private readonly SeededRandom random;
    private readonly Candidate[] candidates;
    private readonly HashSet<Candidate> tried = [];

    public FrameSelection(FramedProblems problems, Incumbent<Arrangement> incumbent, Layout? start, SeededRandom random)
    {
        (this.problems, this.incumbent, this.start, this.random) = (problems, incumbent, start, random);
        candidates =
        [
            .. problems.Frames.Select((frame, index) => new Candidate(index, frame, problems.QuickBound(index)))
                .Where(candidate => double.IsFinite(candidate.Bound)),
        ];
    }

    public void Begin(SearchRun run)
    {
        if (start is not null && candidates.MinBy(DistanceFromStart) is { } earlier)
        {
            // Of two diagonals that mirror each other, only one is searched.
            bool isReversed = start.Modules[0].Stairs is { } stairs && stairs.IsAftToPort != earlier.Frame.IsAftToPort;
            HeuristicOf(earlier)?.Resume(isReversed ? ModuleImages.Flipped(start, Poses.FlipX) : start, run);
        }

        // Roomier frames are tried first; only a zone or centring can make a smaller one easier.
        static double Floor(Frame frame) => frame.Width * (frame.Length ?? 1) * frame.Decks;
        IEnumerable<Candidate> roomiest = candidates.OrderByDescending(candidate => Floor(candidate.Frame)).Take(3);
        foreach (Candidate candidate in roomiest.TakeWhile(_ => incumbent.Best is null))
        {
            HeuristicOf(candidate)?.Begin(run);
        }
    }

    public void Improve(long steps, SearchRun run)
    {
        for (long left = steps; left > 0 && !run.IsOver;)
        {
            Candidate[] open = [.. candidates.Where(IsOpen)];
            if (open.Length == 0)
            {
                run.Step();
                return;
            }

            Candidate next = open.MinBy(WeightedWork)!;
            long work = open.Length == 1 ? left : Math.Min(left, Math.Max(FirstTry, next.Work));
            HeuristicOf(next)?.Improve(work, run);
            Note(next, work);
            left -= work;
        }
    }

    public void Finish(long steps, SearchRun run)
    {
        Candidate[] open = [.. candidates.Where(IsOpen)];
        EquipmentHeuristic? leading = open.MinBy(frame => frame.Found.Cost) is { } first ? HeuristicOf(first) : null;
        if (leading is null || (open.Length > 1 && leading.SweepsPerItem(steps) > PlentyOfSweeps))
        {
            Improve(steps, run);
            return;
        }

        foreach ((double each, double until) in open.Length > 1 ? Heats : [])
        {
            long work = Math.Max(1, (long)(each * steps));
            while (run.Spent < until && !run.IsOver && NextInHeat(work) is { } frame)
            {
                HeuristicOf(frame)?.Finish(work, run.Next(each / (1 - run.Spent)));
                Note(frame, work);
            }
        }

        Candidate winner = open.Where(frame => frame.Heuristic is not null).MinBy(frame => frame.Found.Cost)!;
        long rest = (long)(steps * (1 - run.Spent));
        if (!run.IsOver)
        {
            winner.Heuristic!.Finish(rest, run.Next(1));
            Note(winner, rest);
        }
    }

    /// <summary>Improves the best layout part by part, in its own frame.</summary>
    public void Refine(long steps, SearchRun run)
    {
        IEnumerable<Candidate> begun = candidates.Where(candidate => candidate.Heuristic is not null);
        begun.MinBy(candidate => candidate.Found.Cost)?.Heuristic!.Refine(steps, run);
    }

    /// <summary>The likeliest frame that has not had so long a cooling; null if none is likely.</summary>
    private Candidate? NextInHeat(long work) => candidates
        .Where(frame => IsOpen(frame) && frame.LongestWork < work && Estimate(frame) < Outsider * incumbent.Cost)
        .MinBy(Estimate);

    private void Note(Candidate frame, long work)
    {
        work = Math.Max(work, frame.Heuristic?.LeastSteps ?? 0);
        (frame.Work, frame.LongestWork) = (frame.Work + work, Math.Max(frame.LongestWork, work));
        tried.Add(frame);
    }

    private bool IsOpen(Candidate candidate) => !candidate.IsEmpty && candidate.Bound < incumbent.Cutoff;

    private double DistanceFromStart(Candidate candidate)
    {
        ModulePlacement was = start!.Modules[0];
        Frame frame = candidate.Frame;
        int decks = start.Equipment.Max(item => item.Position?.Deck + 1) ?? 1;
        double inLength = Math.Abs(frame.Length - was.Length ?? 0);
        double inStairs = frame.IsAftToPort == (was.Stairs?.IsAftToPort ?? false) ? 0 : 0.5;
        return Math.Abs(frame.Width - was.Width) + inLength + Math.Abs(frame.Decks - decks) + inStairs;
    }

    /// <summary>The frame with the least gets the next turn.</summary>
    private double WeightedWork(Candidate candidate)
    {
        double dearer = incumbent.Best is null ? 0 : (Estimate(candidate) / Math.Max(1e-9, incumbent.Cost)) - 1;
        double doubt = Noise + Math.Max(0, dearer);

        // Among untried frames that all promise a saving, the one that promises most comes first.
        return ((candidate.Work + FirstTry) * doubt * doubt) + (1e-6 * dearer);
    }

    /// <summary>
    /// What was found in a frame; before any try, its price and the contents' cost in the frames that contain it.
    /// </summary>
    private double Estimate(Candidate candidate)
    {
        if (candidate.Work > 0)
        {
            return candidate.Found.Best is null ? incumbent.Cost * (1 + Failed) : candidate.Found.Cost;
        }

        double estimate = candidate.Bound;
        foreach (Candidate roomier in tried.Where(other => other.Frame.Contains(candidate.Frame)))
        {
            double inRoomier = incumbent.Cost * (1 + (2 * Failed));
            if (roomier.Found.Best is { } best)
            {
                double length = Grid.Metres(best.Length);
                double ownPrice = problems.PriceOf(candidate.Frame, candidate.Frame.Length ?? length);
                double saved = problems.PriceOf(roomier.Frame, length) - ownPrice;
                inRoomier = roomier.Found.Cost - saved;
            }

            estimate = Math.Max(estimate, inRoomier);
        }

        return estimate;
    }

    private EquipmentHeuristic? HeuristicOf(Candidate candidate)
    {
        if (candidate is { Heuristic: null, IsEmpty: false })
        {
            // With one frame, the threads build on one another's layouts.
            Incumbent<Arrangement> found = problems.Frames.Length == 1 ? incumbent : candidate.Found;
            candidate.Found.Improved = () => OfferWithoutIdleDecks(candidate);
            candidate.Heuristic = EquipmentHeuristic.For(problems[candidate.Index], found, random);
            candidate.IsEmpty = candidate.Heuristic is null;
        }

        return candidate.Heuristic;
    }

    private void OfferWithoutIdleDecks(Candidate candidate)
    {
        Arrangement best = candidate.Found.Best!;
        double length = Grid.Metres(best.Length);
        Frame used = candidate.Frame with { Decks = best.DeckCount };
        double idle = problems.PriceOf(candidate.Frame, length) - problems.PriceOf(used, length);
        incumbent.Offer(best, candidate.Found.Cost - idle);
    }

    private sealed class Candidate(int index, Frame frame, double bound)
    {
        public int Index => index;

        public Frame Frame => frame;

        public double Bound => bound;

        public Incumbent<Arrangement> Found { get; } = new();

        public EquipmentHeuristic? Heuristic { get; set; }

        /// <summary>Whether it plainly has no layout.</summary>
        public bool IsEmpty { get; set; }

        public long Work { get; set; }

        /// <summary>Of one turn.</summary>
        public long LongestWork { get; set; }
    }
}
