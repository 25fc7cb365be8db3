using System.Text;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using static FpsoLayout.Cli.Starting.Room;

namespace FpsoLayout.Cli.Starting;

/// <summary>A project file of example figures for whatever some lists leave out, and what it assumes.</summary>
internal sealed class StarterProject
{
    private const double UsualWidth = 20, DeckHeight = 6;
    private const double PricePerInchMetre = 20, UnsizedPrice = 100;

    /// <summary>A module of this many items is laid out in seconds.</summary>
    private const int ItemsPerModule = 15;

    /// <summary>How much heavier than the mean a module may be, which leaves the partition some choice.</summary>
    private const double WeightSlack = 1.3;

    private readonly ProjectGaps gaps;
    private readonly DraftRecord given, givenSettings;
    private readonly List<string> examples = [], leftOut = [];

    /// <param name="given">What the lists, and any other inputs, hold.</param>
    /// <param name="lists">The accounts of their rows, which name the headers that lines end on.</param>
    public StarterProject(DraftRecord given, params IEnumerable<RowAccount> lists)
    {
        this.given = given;
        DraftRecord seed = ProjectJson.Parse(Encoding.UTF8.GetString(Templates.SeedProject), "", new Problems())!;
        Draft = Record()
            .Set("$note", "Every figure here is an example, and claims no compliance. Put in your own.")
            .Set("formatVersion", Project.FormatVersion);
        AddHeaders(lists.SelectMany(list => list.Headers));
        gaps = new ProjectGaps(Whole);
        AddCosts((DraftRecord)seed["costs"]!);
        AddClearance((DraftRecord)seed["clearance"]!);
        AddHull((DraftRecord)seed["hull"]!);
        AddGoodPractice(seed);
        AddModules();
        AddPipes();
        givenSettings = given["lists"] as DraftRecord ?? Record();
    }

    public DraftRecord Draft { get; }

    /// <summary>Each figure that was made up, for the user to replace.</summary>
    public IReadOnlyList<string> Examples => examples;

    /// <summary>What is usually written, but might leave these lists without a layout.</summary>
    public IReadOnlyList<string> LeftOut => leftOut;

    private DraftRecord Whole => DraftMerge.Merge(given, Draft, new Problems());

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

    private static string Listed(DraftValue? figures) => string.Join(", ", ((DraftRecord)figures!).Fields
        .Where(field => field.Value is DraftNumber).Select(field => $"{field.Key} {field.Value}"));

    private void AddHeaders(IEnumerable<DraftRecord> named)
    {
        DraftRecord[] headers =
        [
            .. named.Where(header => header["size"] is not null).OrderByDescending(header => Figure(header, "size"))
                .DistinctBy(header => Spelling.Key(header.Id!)),
        ];
        foreach (DraftRecord flare in headers.Where(one => Spelling.Words(one.Id!).Intersect(["flare", "tocha"]).Any()))
        {
            flare.Set("noPockets", true);
        }

        if (headers.Length > 0)
        {
            Draft.Set("headers", headers);
            examples.Add($"headers: {ProjectGaps.FirstFew([.. headers.Select(header => header.Id!)])}, " +
                "each of the size of its largest line");
        }
    }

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
            examples.Add($"clearance, in metres: {Listed(seed)}");
        }
    }

    private void AddHull(DraftRecord seed)
    {
        // Frames would overrule the lengths of the user's own modules.
        DraftRecord hull = seed.Fields
            .Where(field => given.At($"hull.{field.Key}") is null)
            .Where(field => field.Key != "frameSpacing" || (gaps.LacksModules && given["hull"] is null))
            .Aggregate(Record(), (lacking, field) => lacking.Set(field.Key, field.Value));
        if (hull.Fields.Count > 0)
        {
            Draft.Set("hull", hull);
            examples.Add($"hull, in metres: {Listed(hull)}");
        }
    }

    private void AddGoodPractice(DraftRecord seed)
    {
        DraftRecord whole = DraftMerge.Merge(Whole, Record().Set("access", seed["access"]), new Problems());
        var room = new Room(whole);
        bool MayHold(DraftRecord module, DraftRecord item) =>
            item["module"] is not { } own || $"{own}".Equals(module.Id, StringComparison.OrdinalIgnoreCase);
        string[] tight = [.. given.Records("modules").Where(module => module["deckHeight"] is not null)
            .Where(module => !room.IsAmple(module, [.. gaps.Items.Where(item => MayHold(module, item))]))
            .Select(module => $"{module.Id}")];
        string? obstacle = given.Records("rules").Any(rule => $"{rule["type"]}" != "alike") ? "your own rules"
            : tight.Length > 0 ? $"the sizes of {ProjectGaps.FirstFew(tight)}"
            : Figure(whole, "clearance.horizontal") < Figure(whole, "access.aisle") ? "your clearance"
            : null;
        if (obstacle is not null)
        {
            leftOut.Add($"access and rules by type, as in the seed.fpso.json of init, may clash with {obstacle}");
            return;
        }

        if (given["access"] is null)
        {
            Draft.Set("access", seed["access"]);
            examples.Add($"access, in metres and by no standard: {Listed(seed["access"])}, and two stair towers");
        }

        Draft.Set("rules", seed["rules"]);
        examples.Add("rules: separators lie fore and aft, pumps have suction head, air coolers have open sky");
        if (gaps.Items.All(item => item["type"] is null))
        {
            leftOut.Add("those rules go by type, which no item has: give the equipment list a column Type");
        }
    }

    private void AddModules()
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

        DraftRecord whole = Whole;
        double width = Math.Max(UsualWidth, Math.Ceiling(new Room(whole).WidthFor(gaps.Items)));
        if (whole.At("hull.beam") is DraftNumber beam)
        {
            width = Math.Min(width, (beam.Value - Figure(whole, "hull.rackWidth")) / 2);
        }

        double? maxWeight = isShared && ids.Length > 1 ? WeightLimit(ids.Length) : null;
        Draft.Set("modules", ids.Select(id => Record().Set("id", id).Set("width", width).Set("deckHeight", DeckHeight)
            .Set("maxDecks", Module.DefaultMaxDecks).Set("maxWeight", maxWeight)));
        examples.Add($"modules: {ProjectGaps.FirstFew(ids)}, {Figures.Metres(width)} wide and of any length, with up " +
            $"to {Phrases.Count(Module.DefaultMaxDecks, "deck")} {Figures.Metres(DeckHeight)} apart" +
            (maxWeight is { } limit ? $", holding at most {Figures.Tonnes(limit)} each" : ""));
    }

    /// <summary>The mean load and the heaviest set of items on top always leave a way to share them out.</summary>
    private double WeightLimit(int modules)
    {
        double mean = gaps.Items.Sum(item => Figure(item, "weight")) / modules;
        double heaviestSet = SetsThatShareAModule().Max(set => set.Sum(item => Figure(item, "weight")));
        return Math.Ceiling(Math.Max(WeightSlack * mean, mean + heaviestSet));
    }

    /// <summary>Parallel units, and pumps with the vessels that feed them.</summary>
    private IEnumerable<IEnumerable<DraftRecord>> SetsThatShareAModule()
    {
        static string Stem(DraftValue? id) => $"{id}".ToUpperInvariant().TrimEnd([.. "ABCDEFGHIJKLMNOPQRSTUVWXYZ"]);

        var types = gaps.Items.ToLookup(item => $"{item.Id}", item => TypeWords.Parse($"{item["type"]}"));
        var joined = new Dictionary<string, string>();
        string Root(string stem) => joined.TryGetValue(stem, out string? next) ? Root(next) : stem;
        foreach (DraftRecord feed in given.Records("pipes").Where(pipe =>
            types[$"{pipe["from"]}"].Any(ItemTypes.IsVessel) && types[$"{pipe["to"]}"].Contains(ItemType.Pump)))
        {
            (string vessel, string pump) = (Root(Stem(feed["from"])), Root(Stem(feed["to"])));
            if (vessel != pump)
            {
                joined[pump] = vessel;
            }
        }

        return gaps.Items.GroupBy(item => Root(Stem(item["id"])));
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
