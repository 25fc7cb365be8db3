using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Among layouts of one cost, prefers short modules, low decks and items that are not mirrored.</summary>
internal static class Preferences
{
    private const long Steps = 100;

    /// <summary>What all of a module's length is priced at for this, as a share of its cost.</summary>
    private const double TokenShare = 1e-3;

    /// <summary>Trying items one by one takes a judgement each, and beyond this many the run would end late.</summary>
    private const int MostItemsTried = 100;

    /// <summary>Whether length or height is free, so that the cost alone may leave a module long or tall.</summary>
    public static bool AreNeeded(Project module, Surroundings around)
    {
        (Costs costs, Module home) = (module.Costs, module.Modules[0]);
        bool lengthIsFree = EquipmentCosts.OfFrame(costs, around, new Frame(home.Width, null, 1)).PerMetre <= 0;
        double Support(Item item, int deck) => item.Weight * costs.SupportPerTonne(home.Elevation(item, deck));
        bool RisesFreely(Item item) => Support(item, 1) <= Support(item, 0);

        return lengthIsFree || (home.MaxDecks > 1 && module.Equipment.Any(RisesFreely));
    }

    /// <summary>
    /// Searches again with token prices on length and height. The caller must make sure that the result is no dearer.
    /// </summary>
    public static Layout? Compacted(Project module, Surroundings around, Layout found, double cost, SearchRun run)
    {
        double perMetre = TokenShare * Math.Max(1, cost) / Math.Max(1, found.Modules[0].Length);
        Surroundings priced = around with
        {
            PerMetre = around.PerMetre + perMetre,
            OnDeck = (_, deck) => 0.1 * perMetre * deck,
        };
        Layout? compact = EquipmentSearch.Solve(module, priced, found, run.AtMost(Steps) with { Threads = 1 }).Best;
        static (double, int) Bulk(Layout layout) =>
            (Math.Round(layout.Modules[0].Length, 4), layout.Equipment.Sum(item => item.Position!.Deck));

        return compact is not null && Bulk(compact).CompareTo(Bulk(found)) < 0 ? compact : null;
    }

    /// <summary>A lone module's best image, with as few items mirrored as its cost allows.</summary>
    public static Layout OfModule(Project module, Layout found, SearchRun run)
    {
        if (AreNeeded(module, Surroundings.None) && !run.IsOver)
        {
            double cost = Judge.Check(module, found).Objective!.Value;
            Layout? compact = Compacted(module, Surroundings.None, found, cost, run);
            found = compact is not null && Ties.NoDearerThan(module, found)(compact) ? compact : found;
        }

        var model = new ProjectModel(module);
        int Mirrored(Layout layout) =>
            WithSymmetricUnmirrored(model, layout).Equipment.Count(item => item.Position!.Orientation.Mirrored);
        Func<Layout, bool> isNoDearer = Ties.NoDearerThan(module, found);
        Layout best = ModuleImages.Of(found).OrderBy(Mirrored).First(image => image == found || isNoDearer(image));
        return Unmirrored(module, best);
    }

    /// <summary>Turns instead of mirroring wherever that costs nothing.</summary>
    /// <param name="mayChange">Picks the items to look at; null takes all.</param>
    public static Layout Unmirrored(Project project, Layout found, Func<ItemPlacement, bool>? mayChange = null)
    {
        bool IsCandidate(ItemPlacement item) =>
            item.Position!.Orientation.Mirrored && (mayChange?.Invoke(item) ?? true);

        Func<Layout, bool> isNoDearer = Ties.NoDearerThan(project, found);
        var model = new ProjectModel(project);
        Layout plain = WithSymmetricUnmirrored(model, found, mayChange);
        Layout best = isNoDearer(plain) ? plain : found;
        for (int i = 0; i < best.Equipment.Count && best.Equipment.Count <= MostItemsTried; i++)
        {
            if (best.Equipment[i] is var item && IsCandidate(item))
            {
                IEnumerable<string> alike = model.On<Alignment>(item.Id).SelectMany(set => set.Ids);
                var together = model.WithPackages(alike.Append(item.Id)).ToHashSet();
                best = SameFootprint(item.Position!.Orientation)
                    .Select(way => Turned(best, each => together.Contains(each.Id) ? way : null))
                    .FirstOrDefault(isNoDearer) ?? best;
            }
        }

        return best;
    }

    /// <summary>
    /// Unmirrors the items whose pipe ends stay where they are, and that no rule on orientation names.
    /// </summary>
    private static Layout WithSymmetricUnmirrored(
        ProjectModel model, Layout layout, Func<ItemPlacement, bool>? mayChange = null)
    {
        Project project = model.Project;
        var items = project.Equipment.ToDictionary(item => item.Id);
        var nozzles = project.Pipes.SelectMany(pipe => new[] { (pipe.From, pipe.FromNozzle), (pipe.To, pipe.ToNozzle) })
            .ToLookup(end => end.Item1, end => end.Item2);
        var ruled = model.Limits
            .Where(limit => limit is Space or Alignment or Attachment
                or Stance { AllowedPoses: not (Poses.All or Poses.ForeAft) })
            .SelectMany(limit => limit.Ids).ToHashSet();
        return Turned(layout, item =>
        {
            Orientation now = item.Position!.Orientation;
            bool KeepsEnds(Orientation way) =>
                nozzles[item.Id].Select(items[item.Id].PipeEnd).All(end => way.Apply(end) == now.Apply(end));

            return now.Mirrored && !ruled.Contains(item.Id) && (mayChange?.Invoke(item) ?? true)
                ? SameFootprint(now).Where(KeepsEnds).Cast<Orientation?>().FirstOrDefault()
                : null;
        });
    }

    private static Orientation[] SameFootprint(Orientation way) =>
        [new(way.Rotation % 180, false), new((way.Rotation % 180) + 180, false)];

    private static Layout Turned(Layout layout, Func<ItemPlacement, Orientation?> turn) =>
        layout.With(item => turn(item) is { } way ? item.Position! with { Orientation = way } : null);
}
