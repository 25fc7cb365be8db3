using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Cli.Tests.Regenerating;

public sealed class ChangeSummaryTests
{
    private static readonly Item Pump = new("P-1", 3, 2, 1, 5) { Nozzles = [new Nozzle("N1", new Point3(1, 0, 0.5))] };
    private static readonly Item Drum = new("V-1", 8, 3, 3, 40);

    private static readonly Project Plant = new()
    {
        Costs = new Costs(50),
        Modules = [new Module("M", 10) { DeckHeight = 5 }],
        Equipment = [Pump, Drum],
    };

    [Fact]
    public void Changes_OtherOrderAndLastDigits_AreNone() =>
        Assert.Empty(ChangeSummary.Changes(Plant, Plant with { Equipment = [Drum, Pump with { Length = 3 + 1e-9 }] }));

    [Fact]
    public void Changes_AtEveryDepth_AreNamed() => Assert.Equal(
        [
            "costs: areaPerSquareMetre changed from 50 to 60",
            "item P-1: minElevation changed from not given to 2 m",
            "item P-1 nozzle N1: z changed from 0.5 to 0.5004 m",
            "item V-2 added",
            "item V-1 removed",
        ],
        ChangeSummary.Changes(Plant, Plant with
        {
            Costs = new Costs(60),
            Equipment =
            [
                Pump with { MinElevation = 2, Nozzles = [new Nozzle("N1", new Point3(1, 0, 0.5004))] },
                Drum with { Id = "V-2" },
            ],
        }));

    [Fact]
    public void Moves_OfModulesAndItems_AreInTheShipsWords()
    {
        var module = new ModulePlacement("M", 20, 10) { Side = Side.Port, X = 30 };
        var item = new ItemPlacement("P-1", "M", new ItemPosition(5, 5, 0, default));
        Assert.Equal(
            [
                "M: length from 20 m to 22 m, to starboard, 5 m aft",
                "P-1: 1.5 m to port, from deck 0 to deck 1, turned from 0 to 90 degrees, mirrored",
                "V-1: from M to N",
            ],
            MoveSummary.Moves(
                new Layout([module], [item, item with { Id = "V-1" }, item with { Id = "still" }]),
                new Layout(
                    [module with { Length = 22, Side = Side.Starboard, X = 26 }],
                    [item with { Position = new ItemPosition(5.0005, 6.5, 1, new Orientation(90, true)) },
                        item with { Id = "V-1", Module = "N" },
                        item with { Id = "still" }]),
                why: _ => "").Select(move => $"{move.Id}: {move.What}"));
    }
}
