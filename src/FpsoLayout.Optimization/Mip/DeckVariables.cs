namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// Which decks of one module are built, and their area. Each figure is at least the true one, and equal to it once it
/// has a price. It is modelled when it is first asked for.
/// </summary>
internal sealed class DeckVariables(PlantModel plant, ModuleVariables module)
{
    private readonly Dictionary<int, Linear> built = [], areas = [];

    public Linear Footprint => field ??= FootprintOfChosenWidth();

    public Linear Count => Linear.Sum(Levels.Select(IsBuilt));

    /// <summary>Of all built decks together.</summary>
    public Linear Area => Linear.Sum(Levels.Select(AreaOf));

    private IEnumerable<int> Levels =>
        Enumerable.Range(0, plant.Items.Values.Any(item => item.Homes.Contains(module)) ? module.Module.MaxDecks : 0);

    public Linear IsBuilt(int deck)
    {
        if (!built.TryGetValue(deck, out Linear? isBuilt))
        {
            string name = $"built_{module.Id}_{deck}";
            isBuilt = built[deck] = deck == 0 ? module.IsUsed : plant.Model.Binary(name);
            foreach (ItemVariables item in plant.Items.Values)
            {
                Linear needsIt = item.Floor.Is(floor => floor.Home == module && floor.Deck >= deck);
                plant.Model.AtLeast($"{name}_{item.Id}", isBuilt, needsIt);
            }
        }

        return isBuilt;
    }

    private Linear AreaOf(int deck) => areas.GetValueOrDefault(deck) ?? (areas[deck] =
        plant.Model.OnlyIf($"built_{module.Id}_{deck}_area", deck == 0 ? 1 : IsBuilt(deck), Footprint));

    /// <summary>Whatever is chosen, it is at least that of the narrowest width: a tight relaxation.</summary>
    private Linear FootprintOfChosenWidth()
    {
        double[] widths = [.. module.NominalWidth.Options.Select(option => option.Option)];
        Linear AtWidth(double width)
        {
            double spare = (width - widths[0]) * plant.Model.Highest(module.Length);
            return (width * module.Length) - (spare * module.NominalWidth.Is(chosen => chosen < width));
        }

        return widths is [var only]
            ? only * module.Length
            : plant.Model.Largest($"footprint_{module.Id}", [.. widths.Select(AtWidth)]);
    }
}
