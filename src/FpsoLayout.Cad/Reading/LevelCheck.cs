using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>Says so when the levels of a drawing give nothing of what they were meant to.</summary>
internal sealed class LevelCheck(Snapshot snapshot, DraftRecord known, Findings findings)
{
    private const int MostNamed = 8;

    private Place Drawing => new(snapshot.File);

    private bool AreItemsGivenElsewhere => known.Records("equipment").Any(item => item["length"] is not null);

    /// <summary>Finds levels that were meant to be read and are not, for a slip in their name or its mapping.</summary>
    public void CheckNames()
    {
        HashSet<string> levels = new(LevelsOf(snapshot.Elements), StringComparer.OrdinalIgnoreCase);
        levels.UnionWith(snapshot.OtherLevels.Keys.Select(level => level.Trim()));
        string[] unread = [.. levels.Where(level => !findings.Convention.IsInputLevel(level))];
        foreach (string level in unread.Where(level => level.StartsWith("FPSO", StringComparison.OrdinalIgnoreCase)))
        {
            if (DrawingSettings.StandardLevels.FirstOrDefault(name => IsASlipFor(level, name)) is { } meant)
            {
                findings.Problems.Refuse(
                    Drawing,
                    $"the level \"{level}\" is not read, though its name is nearly {meant}",
                    $"Rename it, or add \"drawing\": {{\"levels\": {{\"{level}\": \"{meant}\"}}}} to the companion.",
                    "a level is misspelt");
            }
        }

        // A drawing that convert wrote has only the standard levels, and a company's names are idle there by right.
        bool isStandard = levels.IsSubsetOf(DrawingSettings.StandardLevels);
        foreach (LevelPattern entry in findings.Convention.OwnLevels)
        {
            if ((entry.HasWildcards || !isStandard) && !levels.Any(entry.Matches))
            {
                const string Kind = "a mapped level matches nothing";
                string cause = $"\"{entry.Name}\" under drawing.levels matches no level that holds anything";
                if (unread.FirstOrDefault(level => IsASlipFor(entry.Name, level)) is { } near)
                {
                    findings.Problems.Refuse(Drawing, cause, $"Did you mean \"{near}\"? If not, remove it.", Kind);
                }
                else
                {
                    findings.Problems.Warn(Drawing, cause, FullestLevels("The fullest that are not read are"), Kind);
                }
            }
        }
    }

    public void CheckReferences()
    {
        foreach (UnreadReference reference in snapshot.References.Where(shown => !findings.IsLeftOut(shown.Handle)))
        {
            const string Kind = "a reference is not read";
            var place = new Place(snapshot.File, $"handle {reference.Handle}");
            string cause = $"the reference \"{reference.Name}\" is not read";
            if (reference.Levels.Count == 0 || reference.Levels.Any(findings.Convention.IsInputLevel))
            {
                string remedy = "Merge it into the model, or use the add-in in MicroStation. "
                    + $"If it holds no input, or you name its file as well, {Findings.ToLeaveOut(reference.Handle)}.";
                findings.Problems.Refuse(place, $"{cause}, and may hold input", remedy, Kind);
            }
            else
            {
                findings.Problems.Warn(place, $"{cause}; it had no input level when this file was saved", "", Kind);
            }
        }
    }

    public void WarnOfNoInput()
    {
        // A drawing may be just the sheet that a project file's layout is drawn on.
        if (AreItemsGivenElsewhere || known.Records("modules").Any(module => module["length"] is not null))
        {
            return;
        }

        string mapping = snapshot.OtherLevels.Count == 0
            ? ""
            : ", or map your own levels onto them under drawing.levels in the companion file";
        string models = snapshot.OtherModels.Count == 0
            ? ""
            : $" Or name another model with --model: {string.Join(", ", snapshot.OtherModels.Take(MostNamed))}.";
        findings.Problems.Warn(
            Drawing,
            "the drawing has no equipment and no modules on the input levels",
            $"Draw them on {EquipmentLevel} and {ModuleLevel}{mapping}.{FullestLevels(" The fullest are")}{models}",
            "nothing is on the input levels");
    }

    /// <summary>For a drawing that gave no item. An empty layout would otherwise pass for a very cheap one.</summary>
    public void RefuseUnreadEquipment(int shapes)
    {
        bool hasDecksToFill = known.Records("modules").Any(module => module["deckHeight"] is not null);
        bool holdsAnything = findings.PassedOver
            .Exists(passed => findings.Convention.LevelOf(passed.Level) == EquipmentLevel);
        if (!(holdsAnything || shapes > 0) || !hasDecksToFill || AreItemsGivenElsewhere)
        {
            return;
        }

        (string cause, string remedy) = shapes switch
        {
            0 => ("nothing on the equipment level is a block, a solid or a closed outline", "Draw each item as one."),
            1 => ("the only shape on the equipment level has no tag", EquipmentReader.HowToTag),
            _ => ($"none of the {shapes} shapes on the equipment level has a tag", EquipmentReader.HowToTag),
        };
        findings.Problems.Error(
            Drawing,
            $"there is no equipment to lay out: {cause}",
            remedy + FullestLevels(" If the rest is on another level, map that under drawing.levels. The fullest are"),
            "no equipment is read");
    }

    /// <summary>What follows a shared prefix must be near, so FPSO-NOTE is no slip for FPSO-NOZZLE.</summary>
    private static bool IsASlipFor(string typed, string level)
    {
        int shared = typed.ToUpperInvariant().AsSpan().CommonPrefixLength(level.ToUpperInvariant());
        int prefix = typed.AsSpan(0, shared).LastIndexOfAny("-_ ") + 1;
        string rest = typed[prefix..];
        return Words.Nearest(rest, [level[prefix..]]) is not null;
    }

    private static IEnumerable<string> LevelsOf(IEnumerable<SnapshotElement> elements) =>
        elements.SelectMany(element => LevelsOf(element.Members).Prepend(element.Level.Trim()));

    private string FullestLevels(string lead)
    {
        IEnumerable<string> fullest = snapshot.OtherLevels.OrderByDescending(level => level.Value).Take(MostNamed)
            .Select(level => $"{level.Key} ({level.Value})");
        return snapshot.OtherLevels.Count == 0 ? "" : $"{lead}: {string.Join(", ", fullest)}.";
    }
}
