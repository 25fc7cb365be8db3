using System.Text;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Cli.Starting;

/// <summary>A project file of example figures for whatever some lists leave out, and what it assumes.</summary>
internal sealed class StarterProject
{
    private const double UsualWidth = 20, DeckHeight = 6, RackWidth = 6, ModuleGap = 2;
    private const double PricePerInchMetre = 20, UnsizedPrice = 100;

    /// <summary>A module of this many items is laid out in seconds.</summary>
    private const int ItemsPerModule = 15;

    /// <summary>How much heavier than the mean a module may be, which leaves the partition some choice.</summary>
    private const double WeightSlack = 1.3;

    private readonly ProjectGaps gaps;
    private readonly DraftRecord givenSettings;
    private readonly List<string> examples = [];

    /// <param name="given">What the lists, and any other inputs, hold.</param>
    public StarterProject(DraftRecord given)
    {
        gaps = new ProjectGaps(given);
        DraftRecord seed = ProjectJson.Parse(Encoding.UTF8.GetString(Templates.SeedProject), "", new Problems())!;
        Draft = Record()
            .Set("$note", "Every figure in this file is an example. Put in your own before you trust a layout.")
            .Set("formatVersion", Project.FormatVersion);
        AddCosts((DraftRecord)seed["costs"]!);
        AddClearance((DraftRecord)seed["clearance"]!);
        AddModules(hasHull: given["hull"] is not null);
        AddPipes();
        givenSettings = given["lists"] as DraftRecord ?? Record();
    }

    public DraftRecord Draft { get; }

    /// <summary>Each figure that was made up, for the user to replace.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <param name="needed">What the lists need to get through, which is among what was given.</param>
    public void AddListSettings(DraftRecord needed)
    {
        if (givenSettings.Fields.All(setting => needed[setting.Key] is not null))
        {
            DraftRecord usual = Record().Set("headings", Record()).Set("ends", Record()).Set("statuses", Record())
                .Set("alikeSets", true).Set("headAllowance", ListSettings.DefaultHeadAllowance);
            needed = DraftMerge.Merge(needed, usual, new Problems());
            examples.Add("lists.alikeSets: parallel units, such as A/B pumps, stand in line on one deck");
        }

        Draft.Set("lists", needed.Fields.Count > 0 ? needed : null);
    }

    private static DraftRecord Record() => new(Place.Nowhere);

    private static double Figure(DraftValue? record, string field) =>
        ((record as DraftRecord)?[field] as DraftNumber)?.Value ?? 0;

    private void AddCosts(DraftRecord seed)
    {
        DraftRecord costs = gaps.LacksAreaPrice ? seed : Record();
        if (gaps.LacksAreaPrice)
        {
            examples.Add($"costs: {Figure(seed, "areaPerSquareMetre"):0} a square metre of plot, " +
                "with the prices of decks and of holding weight aloft");
        }

        if (gaps.UnpricedSizes.Count > 0)
        {
            costs.Set("pipePrices", gaps.UnpricedSizes.Select(size =>
                Record().Set("size", size).Set("costPerMetre", Math.Round(PricePerInchMetre * size, 2))));
            examples.Add($"costs.pipePrices: {PricePerInchMetre:0} a metre for each inch of size, in every class");
        }

        Draft.Set("costs", costs.Fields.Count > 0 ? costs : null);
    }

    private void AddClearance(DraftRecord seed)
    {
        if (gaps.LacksClearance)
        {
            Draft.Set("clearance", seed);
            IEnumerable<string> each = seed.Fields.Where(field => field.Value is DraftNumber)
                .Select(field => $"{field.Key} {field.Value} m");
            examples.Add($"clearance: {string.Join(", ", each)}");
        }
    }

    private void AddModules(bool hasHull)
    {
        bool isShared = gaps.LacksModules && gaps.Modules.Count == 0;
        int count = (int)Math.Ceiling((double)gaps.Items.Count / ItemsPerModule);
        string[] ids = isShared
            ? [.. Enumerable.Range(1, count).Select(number => $"M-{number:00}")]
            : [.. gaps.Modules];
        if (ids.Length == 0)
        {
            return;
        }

        double narrowSide = gaps.Items.Max(item => Math.Min(Figure(item, "length"), Figure(item, "width")));
        double width = Math.Max(UsualWidth, Math.Ceiling(narrowSide + (2 * Figure(Draft["clearance"], "edge"))) + 2);
        double? maxWeight = isShared && ids.Length > 1 ? WeightLimit(ids.Length) : null;
        Draft.Set("modules", ids.Select(id => Record().Set("id", id).Set("width", width).Set("deckHeight", DeckHeight)
            .Set("maxDecks", Module.DefaultMaxDecks).Set("maxWeight", maxWeight)));
        examples.Add($"modules: {ProjectGaps.FirstFew(ids)}, {Figures.Metres(width)} wide and of any length, with up " +
            $"to {Phrases.Count(Module.DefaultMaxDecks, "deck")} {Figures.Metres(DeckHeight)} apart" +
            (maxWeight is { } limit ? $", holding at most {Figures.Tonnes(limit)} each" : ""));
        if (ids.Length > 1 && !hasHull)
        {
            Draft.Set("hull", Record().Set("rackWidth", RackWidth).Set("moduleGap", ModuleGap));
            examples.Add($"hull: a rack {Figures.Metres(RackWidth)} wide, modules {Figures.Metres(ModuleGap)} apart");
        }
    }

    /// <summary>The mean load and the heaviest set of like items on top always leave a way to share them out.</summary>
    private double WeightLimit(int modules)
    {
        double mean = gaps.Items.Sum(item => Figure(item, "weight")) / modules;
        double heaviestSet = gaps.Items.GroupBy(item => item.Id?.TrimEnd([.. "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]))
            .Max(set => set.Sum(item => Figure(item, "weight")));
        return Math.Ceiling(Math.Max(WeightSlack * mean, mean + heaviestSet));
    }

    private void AddPipes()
    {
        if (gaps.UnsizedPipes.Count > 0)
        {
            Draft.Set("pipes", gaps.UnsizedPipes.Select(id =>
                Record().Set("id", id).Set("costPerMetre", UnsizedPrice)));
            examples.Add($"pipes: {UnsizedPrice:0} a metre for those of no size: " +
                ProjectGaps.FirstFew(gaps.UnsizedPipes));
        }
    }
}
