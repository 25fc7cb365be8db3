using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Testing;

/// <summary>
/// A ship with all that is drawn of one. Module A has two decks and lies from x = 18.25 to 41.75 and y = 3 to 17.
/// </summary>
internal static class SmallShip
{
    public static Project Project { get; } = ProjectText.Build(ProjectText.Draft("""
        {'name': 'Small ship', 'costs': {'areaPerSquareMetre': 50}, 'clearance': {'horizontal': 0.9, 'vertical': 0.5},
         'access': {'width': 1, 'headroom': 2.2, 'aisle': 0.8, 'stairs': {'length': 5, 'width': 2}},
         'weights': {'bulkFactor': 0.5},
         'hull': {'rackWidth': 6, 'moduleGap': 1.5, 'beam': 40, 'frameSpacing': 5, 'structures': [
           {'id': 'LQ', 'x': 6, 'y': 0, 'length': 12, 'width': 30, 'height': 15, 'weight': 900},
           {'id': 'FLARE', 'x': 70, 'y': 0, 'length': 6, 'width': 6, 'height': 40},
           {'id': 'CRANE', 'x': 45, 'y': -20, 'length': 3, 'width': 3, 'height': 20, 'reach': 30}]},
         'modules': [{'id': 'A', 'width': 14, 'deckHeight': 6},
           {'id': 'LAYDOWN', 'length': 8.5, 'width': 10, 'height': 2}],
         'equipment': [
           {'id': 'P-1', 'type': 'pump', 'length': 3, 'width': 1, 'height': 1, 'weight': 4, 'dryWeight': 3,
            'mirrorable': true, 'nozzles': [{'id': 'IN', 'x': 1, 'y': 0.5, 'z': 0.5}]},
           {'id': 'AC-1', 'type': 'airCooler', 'length': 4, 'width': 3, 'height': 2, 'weight': 10},
           {'id': 'V-1', 'type': 'separator', 'length': 4, 'width': 2, 'height': 2, 'weight': 20,
            'nozzles': [{'id': 'OUT', 'x': 2, 'y': 0, 'z': 1}]}],
         'headers': [{'id': 'HP FLARE', 'size': 20, 'costPerMetre': 20}],
         'pipes': [
           {'id': 'L-1', 'from': 'V-1', 'fromNozzle': 'OUT', 'to': 'P-1', 'toNozzle': 'IN', 'diameter': 0.2,
            'costPerMetre': 5},
           {'id': 'L-2', 'from': 'V-1', 'to': 'HP FLARE', 'size': 6, 'costPerMetre': 5},
           {'id': 'L-3', 'from': 'AC-1', 'to': 'HP FLARE', 'size': 4, 'costPerMetre': 5}],
         'rules': [
           {'type': 'openSky', 'items': ['AC-1']},
           {'type': 'serviceSpace', 'items': ['AC-1'], 'name': 'fan lift', 'x': 2, 'length': 2, 'width': 3,
            'height': 9}]}
        """));

    public static Layout Layout { get; } = ProjectText.Faultless(problems => LayoutJson.Parse(
        """
        {'modules': [
           {'id': 'A', 'length': 23.5, 'width': 14, 'side': 'port', 'x': 30, 'stairs': [[3.5, 2], [20, 12]]},
           {'id': 'LAYDOWN', 'length': 8.5, 'width': 10, 'side': 'starboard', 'x': 22.5}],
         'equipment': [
           {'id': 'P-1', 'module': 'A', 'x': 9, 'y': 7, 'deck': 0, 'rotation': 90, 'mirrored': true},
           {'id': 'AC-1', 'module': 'A', 'x': 15, 'y': 4, 'deck': 0, 'rotation': 0, 'mirrored': false},
           {'id': 'V-1', 'module': 'A', 'x': 5, 'y': 8, 'deck': 1, 'rotation': 0, 'mirrored': false}],
         'pipes': [{'id': 'L-1', 'length': 9, 'route': [[7, 8, 7], [11, 8, 7], [11, 8, 0.5], [9.5, 8, 0.5]]}]}
        """.Replace('\'', '"'),
        "layout.json",
        problems));

    public static PlacedPlant Plant => new(Project, Layout);
}
