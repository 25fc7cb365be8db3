using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Harness;

/// <summary>Made-up project files.</summary>
internal static class Plants
{
    /// <summary>Three items in one module: proven at once.</summary>
    public static JObject Small() => JObject.Parse("""
        {
          "formatVersion": 1, "name": "Small plant",
          "costs": {"areaPerSquareMetre": 50, "support": [{"perTonneMetre": 60, "perTonne": 0}]},
          "clearance": {"horizontal": 1, "vertical": 1},
          "modules": [{"id": "M-1", "width": 8, "maxLength": 30, "deckHeight": 5, "maxDecks": 2}],
          "equipment": [
            {"id": "V-1", "module": "M-1", "length": 8, "width": 3, "height": 3, "weight": 40,
             "nozzles": [{"id": "N1", "x": 4, "y": 0.5, "z": 1}, {"id": "N2", "x": -3, "y": 1.5, "z": 2}]},
            {"id": "P-1", "module": "M-1", "length": 3, "width": 1.5, "height": 1.5, "weight": 5,
             "nozzles": [{"id": "N1", "x": -1.5, "y": 0, "z": 0.5}]},
            {"id": "E-1", "module": "M-1", "length": 5, "width": 2, "height": 2, "weight": 12,
             "nozzles": [{"id": "N1", "x": 2, "y": 0, "z": 2}]}
          ],
          "pipes": [
            {"id": "L-1", "from": "V-1", "fromNozzle": "N1", "to": "P-1", "toNozzle": "N1", "costPerMetre": 100},
            {"id": "L-2", "from": "V-1", "fromNozzle": "N2", "to": "E-1", "toNozzle": "N1", "costPerMetre": 80}
          ]
        }
        """);

    /// <summary>Given footprints on a hull.</summary>
    public static JObject Hull() => JObject.Parse("""
        {
          "formatVersion": 1, "name": "Small hull",
          "costs": {"areaPerSquareMetre": 5},
          "hull": {"rackWidth": 6, "moduleGap": 2},
          "modules": [{"id": "A", "length": 20, "width": 15}, {"id": "B", "length": 12, "width": 15},
              {"id": "C", "length": 9, "width": 10}],
          "pipes": [{"id": "L-1", "from": "A", "to": "B", "costPerMetre": 90},
              {"id": "L-2", "from": "B", "to": "C", "costPerMetre": 40}]
        }
        """);

    /// <summary>The small plant's items, loose, and too heavy for either of two modules alone.</summary>
    public static JObject Loose()
    {
        JObject plant = Small();
        plant["hull"] = Hull()["hull"];
        plant["modules"]![0]!["maxWeight"] = 46;
        var second = (JObject)plant["modules"]![0]!.DeepClone();
        second["id"] = "M-2";
        ((JArray)plant["modules"]!).Add(second);
        plant["equipment"]!.Cast<JObject>().ToList().ForEach(item => item.Remove("module"));
        return plant;
    }

    /// <summary>Thirty items in one module: a layout comes at once, and a proof never.</summary>
    public static JObject Endless()
    {
        const int Count = 30;
        var random = new Random(5);
        JObject plant = Small();
        plant["modules"] = JArray.Parse("""[{"id": "M-1", "width": 20, "deckHeight": 6}]""");
        plant["equipment"] = JArray.FromObject(Enumerable.Range(0, Count).Select(i =>
            new
            {
                id = $"I-{i}",
                module = "M-1",
                length = random.Next(2, 8),
                width = random.Next(1, 4),
                height = random.Next(1, 4),
                weight = random.Next(1, 9),
            }));
        plant["pipes"] = JArray.FromObject(Enumerable.Range(0, 2 * Count).Select(i =>
            new
            {
                id = $"L-{i}",
                from = $"I-{i % Count}",
                to = $"I-{(i + random.Next(1, Count)) % Count}",
                costPerMetre = random.Next(10, 200),
            }));
        return plant;
    }
}
