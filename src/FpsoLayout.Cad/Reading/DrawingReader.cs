using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads a snapshot by the drawing convention.</summary>
public static class DrawingReader
{
    /// <summary>
    /// Every fault goes to <paramref name="problems"/>, and so does everything that is passed over.
    /// </summary>
    /// <param name="known">
    /// What the other inputs give: the drawing settings, and which modules have decks. It is not merged in.
    /// </param>
    /// <param name="metresPerUnitOverride">Replaces the drawing's own units.</param>
    public static DrawingContents Read(
        Snapshot snapshot, DraftRecord known, double? metresPerUnitOverride, Problems problems)
    {
        DrawingSettings settings = ProjectBuilder.DrawingSettings(known);
        double? stated = metresPerUnitOverride ?? snapshot.MetresPerUnit;
        var findings = new Findings(new DrawingConvention(settings), known, problems) { MetresPerUnit = stated ?? 1 };
        var drawing = new Place(snapshot.File);
        var levels = new LevelCheck(snapshot, known, findings);
        levels.CheckNames();
        levels.CheckReferences();
        var input = new SortedInput(snapshot, findings);
        if (input.Equipment.Shapes.Count + input.Modules.Shapes.Count > 0)
        {
            findings.MetresPerUnit = UnitCheck.Scale(
                input, snapshot.MetresPerUnit, metresPerUnitOverride, drawing, problems);
        }
        else
        {
            levels.WarnOfNoInput();
        }

        input.Settle();
        List<Drawn> modules = ModuleReader.Read(input.Modules, findings);
        List<Drawn> items = EquipmentReader.Read(input.Equipment, modules, findings);
        if (items.Count == 0)
        {
            levels.RefuseUnreadEquipment(input.Equipment.Shapes.Count);
        }

        if (metresPerUnitOverride is null && findings.MetresPerUnit == stated)
        {
            UnitCheck.AgainstWeights(items, findings);
        }

        NozzleReader.Read(input.Nozzles, items, findings);
        var rack = new RackEnds(input.PipeTexts, items.Concat(modules), findings);
        DraftRecord draft = new DraftRecord(drawing)
            .Set("modules", modules.Select(module => module.Record))
            .Set("equipment", items.Select(item => item.Record))
            .Set("pipes", new PipeReader(new PipeEnds(items, modules), rack, findings).Read(input));
        return new DrawingContents(draft, modules, items)
        {
            MetresPerUnit = stated,
            PassedOver = findings.PassedOver,
            ClearOrigin = settings.Origin ?? DrawingContents.ClearOf(snapshot, findings.MetresPerUnit),
        };
    }
}
