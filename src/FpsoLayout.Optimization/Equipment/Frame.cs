namespace FpsoLayout.Optimization.Equipment;

/// <summary>
/// A module's steel frame: its width, the decks that are paid for, and its length if that comes from a list. Their
/// prices multiply one another, which the flow cannot express, so each frame is a problem of its own.
/// </summary>
/// <param name="Length">Null leaves it to the layout.</param>
/// <param name="IsAftToPort">The diagonal of its stairs, if it has any.</param>
internal readonly record struct Frame(double Width, double? Length, int Decks, bool IsAftToPort = false)
{
    /// <summary>The frames to choose from. Free decks make only one count worth having: all of them.</summary>
    public static Frame[] Choices(ProjectModel model, Surroundings around)
    {
        Project project = model.Project;
        Module module = project.Modules[0];
        double longest = Math.Min(
            module.MaxLength ?? double.PositiveInfinity, around.MostLength ?? double.PositiveInfinity);
        bool IsShortEnough(double length) => length <= longest + (2 * Tolerances.Length);
        IEnumerable<double?> lengths = module.Lengths.Count > 0
            ? module.Lengths.Where(IsShortEnough).Where(around.Hull.AllowsLength).Select(length => (double?)length)
            : [null];
        bool decksArePriced = project.Costs.PerDeck > 0 || project.Costs.DeckPerSquareMetre > 0
            || project.Access is not null || module.MaxLiftWeight is not null;
        IEnumerable<int> deckCounts = decksArePriced ? Enumerable.Range(1, module.MaxDecks) : [module.MaxDecks];

        // Mirrored end for end, a layout has its stairs on the other diagonal.
        bool diagonalsDiffer = project.Access is not null
            && !(model.ReversesFreely && around.KeepOuts.Count == 0 && around.Pipes.All(pipe => pipe.FarX is null));
        bool[] Diagonals(int decks) => decks > 1 && diagonalsDiffer ? [false, true] : [false];

        Frame[] all =
        [
            .. from width in module.WidthChoices
               where width <= around.MostWidth + Tolerances.Length && around.Hull.AllowsWidth(width)
               from length in lengths
               from decks in deckCounts
               where !decksArePriced || decks == (around.Decks ?? decks)
               where (length ?? 0) <= project.Weights.LongestLift(module, project.Equipment, width, decks)
               from isAftToPort in Diagonals(decks)
               select new Frame(width, length, decks, isAftToPort),
        ];

        // Of a frame and its quarter turn, which hold the same layouts at the same cost, the shorter is kept.
        bool turnsFreely = around == Surroundings.None && model.TurnsFreely
            && !project.Pipes.Any(pipe => project.IsRack(pipe.From) || project.IsRack(pipe.To));
        var known = all.ToHashSet();
        bool HasShorterTwin(Frame frame) => frame.Length is { } length && length > frame.Width
            && known.Contains(new Frame(length, frame.Width, frame.Decks));

        return [.. all.Where(frame => !turnsFreely || !HasShorterTwin(frame))];
    }

    /// <summary>Whether every layout in the other frame would fit this one, zones and centring aside.</summary>
    public bool Contains(Frame other) => Width >= other.Width && Decks >= other.Decks && !(Length < other.Length);
}
