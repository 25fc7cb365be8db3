using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>
/// The names of the input levels and attributes: the standard ones, and a company's own. Names ignore case.
/// </summary>
public sealed class DrawingConvention
{
    internal const string EquipmentLevel = "FPSO-EQUIPMENT";
    internal const string NozzleLevel = "FPSO-NOZZLE";
    internal const string PipeLevel = "FPSO-PIPE";
    internal const string ModuleLevel = "FPSO-MODULE";
    internal const string TagAttribute = "TAG";
    internal const string NameAttribute = "NAME";
    internal const string WeightAttribute = "WEIGHT";
    internal const string DryWeightAttribute = "DRY_WEIGHT";
    internal const string TypeAttribute = "TYPE";
    internal const string ModuleAttribute = "MODULE";
    internal const string NozzleAttribute = "NOZZLE";

    private readonly OrderedDictionary<string, string> levels, attributes;
    private readonly List<LevelPattern> patterns;

    public DrawingConvention(DrawingSettings settings)
    {
        attributes = Meanings(DrawingSettings.StandardAttributes, settings.Attributes);
        OwnLevels =
        [
            .. from entry in settings.Levels
               from name in NamesIn(entry.Key)
               select new LevelPattern(name, entry.Value.ToUpperInvariant()),
        ];
        levels = Meanings(
            DrawingSettings.StandardLevels, OwnLevels.Select(own => KeyValuePair.Create(own.Name, own.Meaning)));
        patterns = [.. OwnLevels.Where(own => own.HasWildcards).OrderByDescending(own => own.Letters)];
        InputLevels = [.. levels.Keys.Union(patterns.Select(pattern => pattern.Coarse))];
    }

    /// <summary>Every name under which a level is read, the standard ones first. * and ? are wildcards.</summary>
    public IReadOnlyList<string> InputLevels { get; }

    internal IReadOnlyList<LevelPattern> OwnLevels { get; }

    public bool IsInputLevel(string level) => LevelOf(level) is not null;

    /// <summary>The standard name of the element's level; null if that is no input level.</summary>
    internal string? LevelOf(SnapshotElement element) => LevelOf(element.Level);

    internal string? LevelOf(string level)
    {
        // A wildcard must not make input of the user's copies of a layout.
        string name = level.Trim();
        return levels.TryGetValue(name, out string? meaning) || LayoutLevels.Includes(name)
            ? meaning
            : patterns.Find(pattern => pattern.Matches(name))?.Meaning;
    }

    /// <summary>The different values, trimmed and not blank, that a block gives for a standard attribute.</summary>
    internal IEnumerable<string> Values(SnapshotElement block, string attribute) => block.Attributes
        .Where(pair => attributes.GetValueOrDefault(pair.Key.Trim()) == attribute)
        .Where(pair => !string.IsNullOrWhiteSpace(pair.Value))
        .Select(pair => pair.Value.Trim())
        .Distinct(StringComparer.OrdinalIgnoreCase);

    internal bool IsAttribute(string name) => attributes.ContainsKey(name.Trim());

    internal bool Has(SnapshotElement block, string attribute) =>
        block.Attributes.Count > 0 && Values(block, attribute).Any();

    /// <summary>Commas part patterns. Without a wildcard they are part of a name, as FreeCAD allows.</summary>
    private static string[] NamesIn(string entry) => entry.AsSpan().ContainsAny('*', '?')
        ? entry.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        : [entry.Trim()];

    private static OrderedDictionary<string, string> Meanings(
        IReadOnlyList<string> standard, IEnumerable<KeyValuePair<string, string>> own)
    {
        var meanings = new OrderedDictionary<string, string>(
            standard.Select(name => KeyValuePair.Create(name, name)), StringComparer.OrdinalIgnoreCase);
        foreach ((string name, string meaning) in own)
        {
            meanings[name.Trim()] = meaning.ToUpperInvariant();
        }

        return meanings;
    }
}
