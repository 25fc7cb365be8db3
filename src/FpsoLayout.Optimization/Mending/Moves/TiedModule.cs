namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// One module with its <see cref="Tethers"/>, as an ordinary project. They are pipes to the nozzles of a post: a tiny
/// item, pinned high above all others. It stands at the forward end, which keeps the module from shrinking.
/// </summary>
internal sealed class TiedModule
{
    private const string PostId = "\0post";
    private const double PostSize = 0.002;

    /// <summary>Null if there is nothing to hold.</summary>
    private readonly ItemPlacement? post;

    /// <param name="alone">As <see cref="ModuleProject"/> gives it.</param>
    /// <param name="pipeWeight">What the search multiplies the cost of a pipe by.</param>
    public TiedModule(Project alone, ModulePlacement now, double leastLength, Tethers tethers, double pipeWeight)
    {
        Project = alone;
        var ties = alone.Equipment.SelectMany(item => tethers.Of(item, now.Id), (item, tether) => (item.Id, tether))
            .Select((tie, number) => (Item: tie.Id, Name: $"\0{number}", Tether: tie.tether)).ToList();
        if (ties.Count == 0 && leastLength == 0)
        {
            return;
        }

        Point3 foot = FootOf(alone, now, leastLength);
        post = new ItemPlacement(PostId, now.Id, new ItemPosition(foot.X, foot.Y, 0, default));
        var held = ties.ToLookup(tie => tie.Item, tie => new Nozzle(tie.Name, tie.Tether.Point));
        var postItem = new Item(PostId, PostSize, PostSize, PostSize, Weight: 0)
        {
            Module = now.Id,
            MinElevation = 2 * PlacedItem.Sky,
            Nozzles = [.. ties.Select(tie => new Nozzle(tie.Name, tie.Tether.Place - foot))],
        };

        // Pumping is the one price that counts only a pipe's level metres.
        IEnumerable<Pipe> pipes = ties.Select(tie => new Pipe(tie.Name, tie.Item, PostId, CostPerMetre: 0)
        {
            FromNozzle = tie.Name,
            ToNozzle = tie.Name,
            PumpingPerMetre = tie.Tether.Rate / pipeWeight,
        });
        Item Tied(Item item) => item with { Nozzles = [.. item.Nozzles, .. held[item.Id]] };

        Project = alone with
        {
            Equipment = [.. alone.Equipment.Select(Tied), postItem],
            Pipes = [.. alone.Pipes, .. pipes],
            Rules = [.. alone.Rules, ExtraRules.At(PostId, post.Position!)],
        };
    }

    public Project Project { get; }

    public static Layout? WithoutPost(Layout? layout) =>
        layout is null ? null : layout with { Equipment = [.. layout.Equipment.Where(item => item.Id != PostId)] };

    public Layout? WithPost(Layout? layout) =>
        layout is null || post is null ? layout : layout with { Equipment = [.. layout.Equipment, post] };

    /// <summary>Stairs are in the way at any height, so in a narrow module it takes a corner without.</summary>
    private static Point3 FootOf(Project alone, ModulePlacement now, double leastLength)
    {
        double width = alone.Modules[0].WidthChoices.MinBy(choice => Math.Abs(choice - now.Width));
        double edge = alone.EdgeMargin + (PostSize / 2), x = Math.Max(edge, leastLength - edge);
        bool isNarrow = width / 2 < edge + alone.Access?.StairWidth + alone.Clearance.Horizontal;
        bool isTowerToPort = (now.Stairs?.IsAftToPort ?? false) == (x == edge);
        return new Point3(x, !isNarrow ? width / 2 : isTowerToPort ? edge : width - edge, 0);
    }
}
