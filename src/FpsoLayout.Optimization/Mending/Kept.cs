namespace FpsoLayout.Optimization.Mending;

/// <summary>What the user holds still. Ids that the project no longer has are passed over.</summary>
/// <param name="Items">Each where it is to stay, which is not where the earlier layout has it if it was dragged.</param>
/// <param name="Modules">Each keeps the earlier layout's side, place and size, and its items keep theirs.</param>
internal sealed record Kept(IReadOnlyList<ItemPlacement> Items, IReadOnlyList<string> Modules)
{
    public static Kept Nothing { get; } = new([], []);

    public IReadOnlyList<string> Ids => [.. Modules, .. Items.Select(item => item.Id)];

    /// <summary>Whether no item has been dragged from where the layout has it.</summary>
    public bool IsAsIn(Layout layout) =>
        Items.Join(layout.Equipment, kept => kept.Id, was => was.Id, (kept, was) => kept.IsAt(was)).All(isAt => isAt);
}
