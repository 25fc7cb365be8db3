namespace FpsoLayout.Optimization.WholePlant;

/// <summary>
/// The layouts that have been found for each module with each set of items. One that brought nothing where it was
/// found, such as a shorter one in the shorter row, may pay once the rest of the plant has changed. All threads
/// share it.
/// </summary>
internal sealed class Stock(PlantIndex index)
{
    /// <summary>Sets of items that a module no longer holds are forgotten beyond this many for each module.</summary>
    private const int MostSetsEach = 40;

    private readonly Dictionary<string, Shelf> shelves = [];
    private readonly Lock gate = new();
    private long clock;

    public Shelf For(Layout draft, int module)
    {
        string id = draft.Modules[module].Id;
        return For(id, draft.Equipment.Where(item => item.Module == id).Select(item => item.Id));
    }

    /// <summary>A module with these items, as <see cref="ModuleProject"/> gives it, and its layouts.</summary>
    public Shelf For(string module, IEnumerable<string> items)
    {
        string[] ids = [.. items];
        string key = string.Join('\n', ids.Prepend(module));
        lock (gate)
        {
            if (shelves.TryGetValue(key, out Shelf? known))
            {
                known.Used = ++clock;
                return known;
            }
        }

        var shelf = new Shelf(ModuleProject.Of(index.Project, module, ids), index.Weights);
        lock (gate)
        {
            if (shelves.Count >= MostSetsEach * index.Project.Modules.Count)
            {
                shelves.OrderBy(each => each.Value.Used).Take(shelves.Count / 2).ToList()
                    .ForEach(each => shelves.Remove(each.Key));
            }

            shelf.Used = ++clock;
            return shelves.TryAdd(key, shelf) ? shelf : shelves[key];
        }
    }
}
