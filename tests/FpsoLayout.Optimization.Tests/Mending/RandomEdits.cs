using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests.Mending;

/// <summary>A roomy plant, and the edits that an engineer makes to one. None leaves it without a layout.</summary>
internal sealed class RandomEdits(int seed)
{
    private readonly Random random = new(seed);
    private int names;

    public Project Plant()
    {
        Item[] items = [.. Enumerable.Range(0, 9).Select(i => NewItem() with { Module = i < 6 ? $"M-{i % 3}" : null })];
        return new Project
        {
            Costs = new Costs(50) { Support = [new SupportRate(10, 0)], PerDeck = 200 },
            Clearance = new Clearance(1, 0.5) { Edge = 0.25 },
            Hull = seed % 4 == 0 ? null : new Hull(4, 1.5),
            Modules =
            [
                .. Enumerable.Range(0, 3).Select(i => new Module($"M-{i}", 12) { DeckHeight = 5, MaxDecks = 2 }),
                new Module("FLARE", 6) { Length = 6 },
            ],
            Equipment = items,
            Pipes = [.. Enumerable.Range(0, 10).Select(_ => NewPipe(Any(items), items))],
        };
    }

    /// <summary>A new rule replaces the last, so that no two contradict each other.</summary>
    public Project Edit(Project project, Layout layout)
    {
        Item item = Any(project.Equipment), added = NewItem();
        Clearance clearance = project.Clearance;
        Project With(Item changed) =>
            project with { Equipment = [.. project.Equipment.Select(each => each.Id == changed.Id ? changed : each)] };

        return random.Next(10) switch
        {
            0 => With(item with { Weight = item.Weight + 1 }),
            1 => With(item with { Length = item.Length + 0.7, Width = item.Width + 0.2 }),
            2 => With(item with { Module = $"M-{random.Next(3)}" }) with { Rules = [] },
            3 => project with { Pipes = [.. project.Pipes.Skip(1)] },
            4 => project with
            {
                Equipment = [.. project.Equipment, added],
                Pipes = [.. project.Pipes, NewPipe(added, project.Equipment)],
            },
            5 => project with
            {
                Equipment = [.. project.Equipment.Where(other => other != item)],
                Pipes = [.. project.Pipes.Where(pipe => pipe.From != item.Id && pipe.To != item.Id)],
                Rules = [],
            },
            6 => project with { Clearance = clearance with { Horizontal = clearance.Horizontal + 0.1 } },
            _ => project with { Rules = [NewRule(project, layout, item)] },
        };
    }

    private Rule NewRule(Project project, Layout layout, Item item)
    {
        string home = layout.Equipment.First(placed => placed.Id == item.Id).Module;
        string[] one = [item.Id], module = [home], flare = ["FLARE"];
        IEnumerable<ItemPlacement> inHome = layout.Equipment.Where(other => other.Module == home);
        string[] mate = [.. inHome.Select(other => other.Id).Except(one).Take(1)];
        string[] other = [Any([.. project.Equipment.Where(each => each != item)]).Id];
        Rule[] inModule =
        [
            new ForeAftRule { Items = one },
            new DeckRule(1, null) { Items = one },
            new TopmostRule { Items = one },
            new PinRule { Items = one, X = 9, Y = 6 },
            new ServiceSpaceRule(new Box(new Point3(0, -1, 0), new Point3(7, 1, 2))) { Items = one },
            new MinDistanceRule(9) { Items = one, Others = other },
            new ReservedRule(0, 0) { Items = module, Width = 2, From = ZoneEdge.Rack },
            new CentredRule(0.2) { Items = module },
            new AlikeRule { Items = [.. one, .. mate] },
            new MinDropRule(2, null, null) { Items = one, Others = mate },
        ];
        Rule[] onHull =
        [
            new SideRule(Side.Starboard) { Items = module },
            new ForemostRule(RuleScope.Hull) { Items = flare },
            new AftOfRule(RuleScope.Hull) { Items = flare, Others = module },
            new WithinRule(3) { Items = module, Others = flare },
            new BalancedRule(6) { Items = ["M-0", "M-1", "M-2"] },
        ];
        return Any<Rule>(project.Hull is null ? inModule : [.. inModule, .. onHull]);
    }

    private Item NewItem() => new(
        $"I-{++names}",
        Length: random.Next(20, 60) / 10.0,
        Width: random.Next(10, 20) / 10.0,
        Height: random.Next(1, 4),
        Weight: random.Next(2, 30));

    private Pipe NewPipe(Item from, IEnumerable<Item> items) =>
        new($"L-{++names}", from.Id, Any([.. items.Where(item => item != from)]).Id, random.Next(20, 200));

    private T Any<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];
}
