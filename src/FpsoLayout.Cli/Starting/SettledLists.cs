using FpsoLayout.Cli.Inspecting;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Starting;

/// <summary>Some lists, read with the settings that they need to get through.</summary>
internal sealed class SettledLists
{
    private readonly List<ListProposal> settings = [];

    /// <summary>Reads again until nothing is proposed, as a line whose end is mapped may then lack a size.</summary>
    public SettledLists(string[] inputs)
    {
        Inspection = new Inspection(inputs, new InputOptions());
        while (NewProposals() is { Length: > 0 } proposals)
        {
            settings.AddRange(proposals);
            DirectoryInfo scratch = Directory.CreateTempSubdirectory();
            try
            {
                string file = Path.Combine(scratch.FullName, "lists.json");
                File.WriteAllText(file, ProjectJson.ToText(new DraftRecord(Place.Nowhere).Set("lists", Section)));
                Inspection = new Inspection([.. inputs, file], new InputOptions());
            }
            finally
            {
                scratch.Delete(recursive: true);
            }
        }
    }

    public Inspection Inspection { get; }

    /// <summary>What the project file needs under "lists".</summary>
    public DraftRecord Section => ListSection.Draft(settings);

    /// <summary>Each setting, and what it does to the plant.</summary>
    public IReadOnlyList<string> Effects =>
    [
        .. from setting in settings
           group setting.Key is null ? $"{setting.Value}" : $"{setting.Key} to {setting.Value}"
               by (setting.Setting, setting.Effect) into entries
           select $"lists.{entries.Key.Setting}, {ProjectGaps.FirstFew([.. entries])}: {entries.Key.Effect}",
    ];

    private ListProposal[] NewProposals() =>
    [
        .. Inspection.Problems.RowAccounts.SelectMany(account => account.Proposals)
            .ExceptBy(settings.Select(old => (old.Key, old.Effect)), proposal => (proposal.Key, proposal.Effect)),
    ];
}
