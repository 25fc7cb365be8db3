using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>A setting with which a list that is refused gets through.</summary>
/// <param name="Key">Its entry, if the setting is a mapping.</param>
public sealed record ListProposal(string Setting, string? Key, DraftValue Value)
{
    public ListProposal(string setting, string key, string value)
        : this(setting, key, new DraftText(value, Place.Nowhere))
    {
    }

    /// <summary>What it does to the plant, in words that the setting's other entries may share.</summary>
    public string Effect { get; init; } = "";
}

/// <summary>The "lists" section of a project file, in both directions.</summary>
public static class ListSection
{
    /// <summary>In inches.</summary>
    private const double LargestSize = 100;

    /// <summary>The settings alone, as reading a list needs them first. The builder reports their faults.</summary>
    public static ListSettings Of(DraftRecord project) =>
        Read(new FieldReader(project, "project", new Problems()).Record("lists"));

    /// <summary>The section that holds just these settings.</summary>
    public static DraftRecord Draft(IEnumerable<ListProposal> proposals)
    {
        var section = new DraftRecord(Place.Nowhere);
        foreach ((string setting, string? key, DraftValue value) in proposals)
        {
            var mapping = section[setting] as DraftRecord ?? new DraftRecord(Place.Nowhere);
            section.Set(setting, key is null ? value : mapping.Set(key, value));
        }

        return section;
    }

    internal static ListSettings Read(FieldReader? fields)
    {
        if (fields is null)
        {
            return new ListSettings();
        }

        bool ignoresUnsized = fields.Says("unsizedLines", ListSettings.Ignore);
        var settings = new ListSettings
        {
            Headings = Mapping(fields.Record("headings")),
            Ends = Mapping(fields.Record("ends")),
            Statuses = Mapping(fields.Record("statuses"), ListSettings.Read, ListSettings.Ignore),
            IncompleteItems = Mapping(fields.Record("incompleteItems"), ListSettings.Ignore),
            Phases = Mapping(fields.Record("phases"), [.. Enum.GetValues<Phase>().Select(Words.Of)]),
            UnsizedLines = ignoresUnsized ? null : fields.Number("unsizedLines", 0.01, LargestSize),
            IgnoresUnsizedLines = ignoresUnsized,
            Encoding = fields.Text("encoding"),
            AlikeSets = fields.Flag("alikeSets") ?? false,
            HeadAllowance = fields.Number("headAllowance", 0, 1) ?? ListSettings.DefaultHeadAllowance,
        };
        fields.ReportUnknownFields();
        return settings;
    }

    /// <summary>Null if every setting has its default.</summary>
    internal static DraftRecord? Draft(ListSettings settings)
    {
        bool hasOwnAllowance = settings.HeadAllowance != ListSettings.DefaultHeadAllowance;
        return UnlessEmpty(new DraftRecord(Place.Nowhere)
            .Set("headings", Draft(settings.Headings))
            .Set("ends", Draft(settings.Ends))
            .Set("statuses", Draft(settings.Statuses))
            .Set("incompleteItems", Draft(settings.IncompleteItems))
            .Set("phases", Draft(settings.Phases))
            .Set("unsizedLines", settings.UnsizedLines)
            .Set("unsizedLines", settings.IgnoresUnsizedLines ? ListSettings.Ignore : null)
            .Set("encoding", settings.Encoding)
            .Set("alikeSets", settings.AlikeSets ? true : null)
            .Set("headAllowance", hasOwnAllowance ? settings.HeadAllowance : null));
    }

    /// <param name="choices">What a name may be mapped to, if not anything.</param>
    private static Dictionary<string, string> Mapping(FieldReader? fields, params string[] choices)
    {
        var mapping = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach ((string own, string target) in fields?.TextFields() ?? [])
        {
            if (choices.Length > 0 && !choices.Contains(target, StringComparer.OrdinalIgnoreCase))
            {
                fields!.Error(own, $"\"{own}\" maps to \"{target}\"", Words.Suggest(target, choices));
            }

            mapping[own.Trim()] = target;
        }

        return mapping;
    }

    private static DraftRecord? Draft(IReadOnlyDictionary<string, string> mapping) =>
        UnlessEmpty(mapping.Aggregate(new DraftRecord(Place.Nowhere), (all, pair) => all.Set(pair.Key, pair.Value)));

    private static DraftRecord? UnlessEmpty(DraftRecord record) => record.Fields.Count == 0 ? null : record;
}
