using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>A pipe between two different items, with its ends in their own axes and z from their decks.</summary>
internal readonly record struct Link(int A, int B, Point3 EndA, Point3 EndB, double Rate);

/// <summary>One module's equipment stage in the terms that the searches use. Items are nodes, by their order in the project.</summary>
internal sealed class ModuleModel
{
    /// <param name="project">As <see cref="ModuleProject"/> gives it.</param>
    public ModuleModel(Project project)
    {
        Module = project.Modules[0];
        Items = project.Equipment;
        Limits = new ModuleLimits(project);
        LengthRate = project.Costs.AreaPerSquareMetre * Module.Width;
        Clearance = project.Clearance;
        Support = [.. Items.Select(item =>
            Enumerable.Range(0, Module.MaxDecks).Select(deck => item.Weight * project.Costs.SupportPerTonne(Module.Elevation(item, deck))).ToArray())];
        var links = new List<Link>();
        foreach (Pipe pipe in project.Pipes)
        {
            int a = Limits.NodeOf(pipe.From), b = Limits.NodeOf(pipe.To);
            Point3 from = End(a, pipe.FromNozzle), to = End(b, pipe.ToNozzle);
            double rate = project.Costs.PipeFactor * pipe.CostPerMetre;
            if (a == b)
            {
                FixedCost += rate * from.ManhattanTo(to);
            }
            else if (rate > 0)
            {
                links.Add(a < b ? new Link(a, b, from, to, rate) : new Link(b, a, to, from, rate));
            }
        }

        Links = links;
        Strands = Strand.Of(links);
        Separations = [.. ItemSeparations(), .. Limits.Separations];
        LeastLength = Math.Max(Limits.LeastLength, FloorBound());
    }

    public Module Module { get; }

    public Clearance Clearance { get; }

    public IReadOnlyList<Item> Items { get; }

    public int Count => Items.Count;

    public ModuleLimits Limits { get; }

    /// <summary>The cost of a metre of the module's length.</summary>
    public double LengthRate { get; }

    /// <summary>The pipes between two nozzles of one item.</summary>
    public double FixedCost { get; }

    /// <summary>By item and deck.</summary>
    public double[][] Support { get; }

    public IReadOnlyList<Link> Links { get; }

    public Strand[] Strands { get; }

    public Separation[] Separations { get; }

    public long LeastLength { get; }

    public Layout ToLayout(Arrangement arrangement)
    {
        long length = Limits.Outlines.Select((outline, i) => arrangement.Spots[i].X + outline.On(0, 1 << arrangement.Spots[i].Pose).OuterHigh)
            .Append(Limits.LeastLength).Max();
        return new Layout(
            [new ModulePlacement(Module.Id, Grid.Metres(length), Module.Width)],
            [.. Items.Select((item, i) => new ItemPlacement(item.Id, Module.Id, arrangement.Spots[i].ToPosition()))]);
    }

    private Point3 End(int item, string? nozzle) => Items[item].PipeEnd(nozzle) + new Point3(0, 0, Items[item].MinElevation);

    private IEnumerable<Separation> ItemSeparations()
    {
        for (int a = 0; a < Count; a++)
        {
            for (int b = a + 1; b < Count; b++)
            {
                if (Limits.Separate(Limits.Bodies[a], Limits.Bodies[b], Clearance.Horizontal, Clearance.Vertical) is { } separation)
                {
                    yield return separation;
                }
            }
        }
    }

    /// <summary>Items that cross one level share its area, each with its clearance. One such level is taken above each deck.</summary>
    private long FloorBound()
    {
        double gap = Clearance.Horizontal, area = 0;
        foreach (double offset in Items.Select(item => item.MinElevation).Distinct())
        {
            int Levels(Item item, int deck) => Enumerable.Range(0, Module.MaxDecks).Count(level =>
                ((level - deck) * Module.DeckHeight) + offset - item.MinElevation is var above && above >= 0
                    && above < item.Height + Clearance.Vertical - 1e-6);

            area = Math.Max(area, Items.Select((item, i) => (item.Length + gap) * (item.Width + gap)
                * Enumerable.Range(0, Module.MaxDecks).Where(deck => deck >= Limits.LowestDeck[i] && deck <= Limits.HighestDeck[i])
                    .Select(deck => Levels(item, deck)).DefaultIfEmpty().Min()).Sum());
        }

        // The margin covers the sizes that the grid rounds down.
        return Grid.AtMost((area / Module.MaxDecks / (Module.Width + gap) * (1 - 1e-5)) - gap - 1e-4);
    }
}
