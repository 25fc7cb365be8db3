using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>What each list needs to know of the other inputs, and of the lists read before it.</summary>
/// <param name="others">What drawings and project files gave.</param>
internal sealed class ListContext(DraftRecord others, ListSettings settings, Problems problems)
{
    private HashSet<string> leftOut = [];

    public DraftRecord Others => others;

    public ListSettings Settings => settings;

    public Problems Problems => problems;

    /// <summary>Whether drawings are still to be read, which may give whatever a row lacks.</summary>
    public required bool IsPreview { get; init; }

    public KnownIds Known { get; private set; } = new(others);

    /// <summary>The rows that stand for several items.</summary>
    public List<(string Tag, string[] Units)> Sets { get; } = [];

    /// <summary>The tags that are no items of their own, each with the texts that may name the item it is in.</summary>
    public List<(string Tag, string[] Hosts)> LeftOut { get; } = [];

    public bool IsLeftOut(string tag) => leftOut.Contains(KnownIds.Loose(tag)) && Known.Find(tag) is null;

    /// <summary>Takes in what the lists have given so far.</summary>
    public void Learn(DraftRecord lists)
    {
        Known = new KnownIds(lists, others);
        Sets.ForEach(set => Known.Lead(set.Tag, [.. set.Units.Select(unit => Known.Find(unit) ?? unit)]));
        foreach (string skid in Known.All)
        {
            // A line to P-101A ends on the skid "P-101A/B".
            Array.ForEach(TagRange.Of(skid)?.Units ?? [], unit => Known.Lead(unit, [skid]));
        }

        leftOut = [];
        foreach ((string tag, string[] texts) in LeftOut)
        {
            string[] units = TagRange.Of(tag)?.Units ?? [];
            string[] hosts = texts.SelectMany(text => TagSearch.In(text, Known)).FirstOrDefault()?.Ids ?? [];
            leftOut.UnionWith(units.Append(tag).Select(KnownIds.Loose));
            if (hosts.Length == 0)
            {
                continue;
            }

            // Motors A and B are on pumps A and B.
            Known.Lead(tag, hosts);
            foreach ((int index, string unit) in units.Index())
            {
                Known.Lead(unit, units.Length == hosts.Length ? [hosts[index]] : hosts);
            }
        }
    }
}
