namespace FpsoLayout.Hosts.Tests;

/// <summary>The real engine, and projects to give it.</summary>
internal static class Engine
{
    /// <summary>Solved at once. A is 4 x 2 x 2 m, B 2 x 1 x 1 m and C 3 x 1 x 1 m.</summary>
    public const string SmallProject = """
        {
          "formatVersion": 1, "name": "Small",
          "costs": {"areaPerSquareMetre": 50, "support": [{"perTonneMetre": 60, "perTonne": 0}]},
          "clearance": {"horizontal": 1, "vertical": 1},
          "modules": [{"id": "M", "width": 8, "maxLength": 20, "deckHeight": 5, "maxDecks": 2}],
          "equipment": [
            {"id": "A", "module": "M", "length": 4, "width": 2, "height": 2, "weight": 9,
             "nozzles": [{"id": "N1", "x": 2, "y": 0.5, "z": 1}]},
            {"id": "B", "module": "M", "length": 2, "width": 1, "height": 1, "weight": 2,
             "nozzles": [{"id": "N1", "x": -1, "y": 0, "z": 0.5}]},
            {"id": "C", "module": "M", "length": 3, "width": 1, "height": 1, "weight": 1.5}
          ],
          "pipes": [
            {"id": "L1", "from": "A", "fromNozzle": "N1", "to": "B", "toNozzle": "N1", "costPerMetre": 10},
            {"id": "L2", "from": "B", "to": "C", "costPerMetre": 5}
          ],
          "rules": [
            {"type": "foreAft", "items": ["A", "C"]},
            {"type": "notAbove", "items": ["B"], "others": ["C"]},
            {"type": "minDistance", "items": ["A", "C"], "distance": 2}
          ]
        }
        """;

    public static string Program { get; } =
        Path.Combine(ExternalProgram.EngineFolder, OperatingSystem.IsWindows() ? "fpso-layout.exe" : "fpso-layout");

    /// <summary>A companion with one module M and no equipment.</summary>
    public static string Companion(string more = "") => $$"""
        {
          "costs": {"areaPerSquareMetre": 50}, "clearance": {"horizontal": 1, "vertical": 1}, {{more}}
          "modules": [{"id": "M", "width": 8, "maxLength": 20, "deckHeight": 5}]
        }
        """;
}
