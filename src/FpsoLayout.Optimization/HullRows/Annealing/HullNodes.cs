namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>
/// The modules that take a place on the hull, numbered in the project's order, and what each holds. The number after
/// them stands for the hull, to which the structures are fixed.
/// </summary>
internal sealed class HullNodes
{
    private readonly Dictionary<string, int> nodes;

    /// <param name="draft">Only its partition counts.</param>
    public HullNodes(ProjectModel model, Layout draft)
    {
        Model = model;
        ILookup<string, string> contents = draft.Equipment.ToLookup(item => item.Module, item => item.Id);
        var placed = draft.Modules.Where(module => module.Length > 0).Select(module => module.Id).ToHashSet();
        Modules = [.. Project.Modules.Where(module => placed.Contains(module.Id))];
        nodes = Modules.SelectMany((module, node) => contents[module.Id].Append(module.Id).Select(id => (id, node)))
            .Concat(Hull.Structures.Select(structure => (structure.Id, Origin)))
            .ToDictionary();
        Items = [.. Modules.Select(module => contents[module.Id].Select(id => FindItem(id)!).ToArray())];
    }

    public ProjectModel Model { get; }

    public Project Project => Model.Project;

    public Hull Hull => Project.Hull!;

    public Module[] Modules { get; }

    /// <summary>By node.</summary>
    public Item[][] Items { get; }

    public int Count => Modules.Length;

    public int Origin => Count;

    /// <summary>The node of a module, of a structure or of an item's module; -1 if it takes no place.</summary>
    public int Holding(string id) => nodes.GetValueOrDefault(id, -1);

    public Item? FindItem(string id) => Model.Indices.TryGetValue(id, out int item) ? Project.Equipment[item] : null;
}
