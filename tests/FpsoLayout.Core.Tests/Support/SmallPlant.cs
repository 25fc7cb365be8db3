using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Testing;

/// <summary>
/// A plant small enough to cost by hand, and a valid layout of it. Module A (x 0 to 20, to port) holds pump P and tall
/// column C on deck 0 and vessel V on deck 1. B (x 0 to 10, to starboard) holds K. F (x 22 to 30, to port) is a
/// footprint.
/// </summary>
internal static class SmallPlant
{
    public const string Json = """
        {
          'costs': {'areaPerSquareMetre': 10, 'pipeFactor': 2,
              'support': [{'perTonneMetre': 1, 'perTonne': -1}, {'perTonneMetre': 3, 'perTonne': -9}]},
          'clearance': {'horizontal': 1, 'vertical': 0.5},
          'hull': {'rackWidth': 4, 'moduleGap': 2, 'alpha': 0.25, 'maxLength': 50},
          'modules': [
            {'id': 'A', 'width': 10, 'deckHeight': 5, 'maxDecks': 3, 'maxLength': 25, 'maxWeight': 40},
            {'id': 'B', 'width': 8, 'deckHeight': 5},
            {'id': 'F', 'name': 'Flare', 'width': 12, 'length': 8}],
          'equipment': [
            {'id': 'P', 'length': 4, 'width': 2, 'height': 2, 'weight': 3, 'mirrorable': false,
                'nozzles': [{'id': 'in', 'x': 2, 'y': 1, 'z': 1}]},
            {'id': 'V', 'length': 6, 'width': 2, 'height': 3, 'weight': 10, 'minElevation': 1,
                'nozzles': [{'id': 'out', 'x': -3, 'y': 1, 'z': 0}]},
            {'id': 'C', 'module': 'A', 'length': 2, 'width': 2, 'height': 9, 'weight': 20},
            {'id': 'K', 'length': 4, 'width': 4, 'height': 2, 'weight': 8}],
          'pipes': [
            {'id': 'suction', 'from': 'V', 'fromNozzle': 'out', 'to': 'P', 'toNozzle': 'in', 'costPerMetre': 5},
            {'id': 'gas', 'from': 'C', 'to': 'K', 'costPerMetre': 7},
            {'id': 'relief', 'from': 'C', 'to': 'F', 'costPerMetre': 1}],
          'rules': [RULES]
        }
        """;

    public static Layout Layout { get; } = new(
        [
            new("A", 20, 10) { Side = Side.Port, X = 10 },
            new("B", 10, 8) { Side = Side.Starboard, X = 5 },
            new("F", 8, 12) { Side = Side.Port, X = 26 },
        ],
        [
            new("P", "A", At(3, 2, 0)),
            new("V", "A", At(4, 5, 1, 90, mirrored: true)),
            new("C", "A", At(15, 5, 0)),
            new("K", "B", At(5, 4, 0)),
        ]);

    public static Project With(string rules = "") => ProjectText.Build(ProjectText.Draft(Json.Replace("RULES", rules)));

    public static ItemPosition At(double x, double y, int deck, int rotation = 0, bool mirrored = false) =>
        new(x, y, deck, new Orientation(rotation, mirrored));

    public static Layout Moving(this Layout layout, string id, ItemPosition? position, string? module = null)
    {
        ItemPlacement Moved(ItemPlacement item) => item.Id == id ? new(id, module ?? item.Module, position) : item;

        return layout with { Equipment = [.. layout.Equipment.Select(Moved)] };
    }

    public static Layout Changing(this Layout layout, string id, Func<ModulePlacement, ModulePlacement> change) =>
        layout with { Modules = [.. layout.Modules.Select(module => module.Id == id ? change(module) : module)] };
}
