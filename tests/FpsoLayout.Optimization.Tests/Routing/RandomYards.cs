using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Tests.Routing;

/// <summary>
/// Valid layouts with every kind of pipe end and obstacle. Each item has a cell of its own, so none clash.
/// </summary>
internal sealed class RandomYards(int seed)
{
    private const double Cell = 5;

    private readonly Random random = new(seed);
    private readonly Yard yard = new();
    private readonly List<string> ends = [];

    public static Yard Make(int seed) => new RandomYards(seed).Build();

    private Yard Build()
    {
        int modules = random.Next(1, 5);
        for (int m = 0; m < modules; m++)
        {
            // An escape way runs along the port edge, beyond the cells.
            string id = $"M{m}";
            Side? side = modules == 1 ? null : (Side)(m % 2);
            double? centre = modules == 1 ? null : (1.5 * Cell) + (m / 2 * ((3 * Cell) + 1));
            yard.Module(id, 3 * Cell, (2 * Cell) + 1, side, centre);
            yard.Rule(new ReservedRule(0, 2 * Cell) { Items = [id], Width = 1, Decks = [random.Next(2)] });
            ends.Add(id);
            for (int cell = 0; cell < 6; cell++)
            {
                AddItem($"{id}-{cell}", ((cell % 3) + 0.5) * Cell, ((cell / 3) + 0.5) * Cell);
            }
        }

        for (int pipe = 0; pipe < 8 * modules; pipe++)
        {
            int from = random.Next(ends.Count), to = (from + random.Next(1, Math.Min(30, ends.Count))) % ends.Count;
            yard.Pipe(
                $"L{pipe}",
                ends[from],
                ends[to],
                random.Next(1, 50),
                random.Next(2) == 0 ? null : Between(0.05, 0.5),
                random.Next(8) == 0);
        }

        return yard;
    }

    private void AddItem(string id, double x, double y)
    {
        var item = new Item(id, Between(1, Cell), Between(1, Cell), Between(1, 9), 1)
        {
            MinElevation = random.Next(4) == 0 ? 1 : 0,
        };
        yard.Item(
            item,
            new ItemPosition(x, y, random.Next(3), Orientation.All[random.Next(8)]),
            Nozzle(item),
            Nozzle(item),
            Nozzle(item));
        ends.AddRange([id, $"{id}:N1", $"{id}:N2", $"{id}:N3"]);
        if (random.Next(6) == 0)
        {
            yard.Rule(
                new ServiceSpaceRule(new Box(new(0, 0, item.Height), new(0.5, 0.5, item.Height + 2))) { Items = [id] });
        }
    }

    /// <summary>Inside the box, on one of its faces, or standing proud of one.</summary>
    private Point3 Nozzle(Item item)
    {
        double[] at = [Between(-0.5, 0.5), Between(-0.5, 0.5), Between(-0.5, 0.5)];
        int axis = random.Next(3);
        at[axis] = random.Next(4) switch { 0 => at[axis], 1 => -0.5, 2 => 0.5, _ => 0.53 };
        return new Point3(at[0] * item.Length, at[1] * item.Width, (at[2] + 0.5) * item.Height);
    }

    private double Between(double least, double most) => Math.Round(least + (random.NextDouble() * (most - least)), 2);
}
