using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads a snapshot by the drawing convention.</summary>
public static class DrawingReader
{
    /// <summary>Every fault goes to <paramref name="problems"/>, and so does a warning for everything that is passed over.</summary>
    /// <param name="known">What the other inputs give: the drawing settings, and which modules have decks. It is not merged in.</param>
    /// <param name="metresPerUnitOverride">Replaces the drawing's own units.</param>
    public static DrawingContents Read(Snapshot snapshot, DraftRecord known, double? metresPerUnitOverride, Problems problems)
    {
        DrawingSettings settings = ProjectBuilder.DrawingSettings(known);
        var findings = new Findings(new DrawingConvention(settings), known, problems);
        var drawing = new Place(snapshot.File);
        var input = new SortedInput(snapshot, findings);
        double? stated = metresPerUnitOverride ?? snapshot.MetresPerUnit;
        if (input.Equipment.Count + input.Modules.Count > 0)
        {
            findings.MetresPerUnit = UnitCheck.Scale(input, snapshot.MetresPerUnit, metresPerUnitOverride, drawing, problems);
        }
        else
        {
            findings.MetresPerUnit = stated ?? 1;
            WarnOfNoInput(snapshot, known, findings);
        }

        foreach (Shape shape in input.Equipment.Concat(input.Modules))
        {
            shape.Box = shape.Box.Scaled(findings.MetresPerUnit);
        }

        List<Drawn> modules = ModuleReader.Read(input, findings), items = EquipmentReader.Read(input, modules, findings);
        NozzleReader.Read(input.Nozzles, items, findings);
        DraftRecord draft = new DraftRecord(drawing)
            .Set("modules", modules.Select(module => module.Record))
            .Set("equipment", items.Select(item => item.Record))
            .Set("pipes", new PipeReader(new PipeEnds(items, modules), findings).Read(input));
        return new DrawingContents(draft, modules, items)
        {
            MetresPerUnit = stated,
            PassedOver = findings.PassedOver,
            ClearOrigin = settings.Origin ?? DrawingContents.ClearOf(snapshot, findings.MetresPerUnit),
        };
    }

    private static void WarnOfNoInput(Snapshot snapshot, DraftRecord known, Findings findings)
    {
        // A drawing may be just the sheet that a project file's layout is drawn on.
        if (known.Records("modules").Any(module => module["length"] is not null) || known.Records("equipment").Any(item => item["length"] is not null))
        {
            return;
        }

        string[] fullest = [.. snapshot.OtherLevels.OrderByDescending(level => level.Value).Take(8).Select(level => $"{level.Key} ({level.Value})")];
        string mapping = fullest.Length == 0
            ? ""
            : $", or map your own levels onto them under drawing.levels in the companion file. The fullest are: {string.Join(", ", fullest)}";
        findings.Problems.Warn(
            new Place(snapshot.File),
            "the drawing has no equipment and no modules on the input levels",
            $"Draw them on {DrawingConvention.EquipmentLevel} and {DrawingConvention.ModuleLevel}{mapping}.");
    }
}
