using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>The "lists" section of a project file, in both directions.</summary>
public static class ListSection
{
    /// <summary>The settings alone, as reading a list needs them first. The builder reports their faults.</summary>
    public static ListSettings Of(DraftRecord project) =>
        Read(new FieldReader(project, "project", new Problems()).Record("lists"));

    internal static ListSettings Read(FieldReader? fields)
    {
        if (fields is null)
        {
            return new ListSettings();
        }

        var settings = new ListSettings
        {
            Headings = Mapping(fields.Record("headings")),
            Ends = Mapping(fields.Record("ends")),
            Statuses = Mapping(fields.Record("statuses"), ListSettings.Read, ListSettings.Ignore),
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
