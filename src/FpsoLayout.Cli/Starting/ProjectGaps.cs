using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cli.Starting;

/// <summary>What lists leave to be given before they can be solved.</summary>
internal sealed class ProjectGaps
{
    private const int MostNamed = 8;

    private static readonly string[] Sides = ["length", "width", "height"];

    private readonly DraftRecord draft;

    public ProjectGaps(DraftRecord draft)
    {
        this.draft = draft;
        Items = [.. draft.Records("equipment")];
        var defined = draft.Records("modules").Select(module => module.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Modules = [.. Items.Select(item => item["module"]?.ToString()).OfType<string>()
            .Distinct(StringComparer.OrdinalIgnoreCase).Where(module => !defined.Contains(module))];
        LacksModules = defined.Count == 0;
        DraftRecord[] uncosted = [.. draft.Records("pipes").Where(pipe => pipe["costPerMetre"] is null)];
        UnsizedPipes = [.. uncosted.Where(pipe => pipe["size"] is null).Select(pipe => pipe.Id).OfType<string>()];
        DraftRecord[] prices = [.. draft.Records("costs.pipePrices")];
        UnpricedSizes = [.. uncosted.Concat(draft.Records("headers").Where(header => header["costPerMetre"] is null))
            .Where(pipe => !prices.Any(price => Prices(price, pipe)))
            .Select(pipe => pipe["size"]).OfType<DraftNumber>().Select(size => size.Value).Distinct().Order()];
    }

    public IReadOnlyList<DraftRecord> Items { get; }

    /// <summary>Those that items name and nothing defines.</summary>
    public IReadOnlyList<string> Modules { get; }

    public bool LacksModules { get; }

    public IReadOnlyList<double> UnpricedSizes { get; }

    /// <summary>Those with neither a size nor a cost.</summary>
    public IReadOnlyList<string> UnsizedPipes { get; }

    public bool LacksAreaPrice => draft.At("costs.areaPerSquareMetre") is null;

    public bool LacksClearance => Items.Count > 0 && draft["clearance"] is null;

    /// <summary>Whether the equipment is all there, so that example figures can make up the rest.</summary>
    public bool HasItsEquipment => !ListNeeds().Any();

    /// <summary>In the words of someone who keeps lists, and has not yet seen a project file.</summary>
    public IReadOnlyList<string> Needs() => [.. ListNeeds(), .. ProjectNeeds()];

    public static string FirstFew(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostNamed))
            + (names.Count > MostNamed ? $" and {names.Count - MostNamed} more" : "");

    private static bool Prices(DraftRecord price, DraftRecord pipe) => $"{price["size"]}" == $"{pipe["size"]}"
        && (price["class"] is null
            || $"{price["class"]}".Equals($"{pipe["class"]}", StringComparison.OrdinalIgnoreCase));

    private IEnumerable<string> ListNeeds()
    {
        if (Items.Count == 0 && LacksModules)
        {
            string[] ends = [.. draft.Records("pipes").SelectMany(pipe => new[] { $"{pipe["from"]}", $"{pipe["to"]}" })
                .Where(end => end is not ("" or Pipe.Rack)).Distinct()];
            yield return "An equipment list, with each item's tag, size and weight." +
                (ends.Length > 0 ? $" The lines end on {FirstFew(ends)}." : "");
        }

        (string, string[])[] figures = [("length, width and height", Sides), ("weight", ["weight"])];
        foreach ((string what, string[] fields) in figures)
        {
            string[] lacking =
                [.. Items.Where(item => fields.Any(name => item[name] is null)).Select(item => $"{item.Id}")];
            if (lacking.Length > 0)
            {
                yield return $"The {what} of {Phrases.Count(lacking.Length, "item")}: {FirstFew(lacking)}.";
            }
        }
    }

    private IEnumerable<string> ProjectNeeds()
    {
        (bool IsNeeded, string What)[] needs =
        [
            (UnsizedPipes.Count > 0, $"A size or a cost per metre for the lines {FirstFew(UnsizedPipes)}."),
            (UnpricedSizes.Count > 0,
                $"The price of a metre of pipe of {string.Join(", ", UnpricedSizes.Select(Figures.Plain))} in."),
            (LacksAreaPrice, "The price of a square metre of plot."),
            (LacksClearance, "The clearances between items, sideways and upwards."),
            (Modules.Count > 0, $"The width and deck height of the modules {FirstFew(Modules)}."),
            (Modules.Count == 0 && LacksModules, "At least one module for the items, with its width and deck height."),
        ];
        return needs.Where(need => need.IsNeeded).Select(need => need.What);
    }
}
