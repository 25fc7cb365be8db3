using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>The equipment and modules of all the inputs, against which the references in cells are read.</summary>
internal sealed partial class KnownIds
{
    private const int LongestEnd = 200;

    private readonly HashSet<string> ids;
    private readonly ILookup<string, string> byLooseSpelling;
    private readonly ILookup<string, string> nozzles;

    public KnownIds(params DraftRecord[] drafts)
    {
        DraftRecord[] records =
            [.. drafts.SelectMany(draft => draft.Records("equipment").Concat(draft.Records("modules"))).Where(record => record.Id is not null)];
        ids = new HashSet<string>(records.Select(record => record.Id!), StringComparer.OrdinalIgnoreCase);
        byLooseSpelling = ids.ToLookup(Loose, StringComparer.OrdinalIgnoreCase);
        nozzles = records.SelectMany(record => record.Records("nozzles"), (record, nozzle) => (Owner: record.Id!, Id: nozzle.Id ?? ""))
            .ToLookup(nozzle => nozzle.Owner, nozzle => nozzle.Id, StringComparer.OrdinalIgnoreCase);
    }

    public IReadOnlyCollection<string> All => ids;

    public bool HasNozzle(string owner, string nozzle) => nozzles[owner].Contains(nozzle, StringComparer.OrdinalIgnoreCase);

    /// <summary>The id as it was defined; null if there is none.</summary>
    public string? Find(string text) =>
        ids.TryGetValue(text, out string? id) || ids.TryGetValue(Tags.Unquoted(text), out id) ? id
        : byLooseSpelling[Loose(text)].ToArray() is [string only] ? only
        : null;

    /// <summary>What a reference names: one id, the units of P-101A/B, or nothing that is known.</summary>
    public string[] Resolve(string text) =>
        Find(text) is { } id ? [id]
        : Tags.Units(text) is var units && units.Any(unit => Find(unit) is not null) ? [.. units.Select(unit => Find(unit) ?? unit)]
        : [];

    /// <summary>The ids in a cell that lists several. Unknown ones are kept, to be reported with the project's other faults.</summary>
    public IEnumerable<string> ResolveList(string text) => Tags.Split(text).SelectMany(entry =>
    {
        string[] words = entry.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return Resolve(entry) is { Length: > 0 } found ? found
            : words.All(word => Resolve(word).Length > 0) ? words.SelectMany(Resolve)
            : [Tags.Unquoted(entry)];
    });

    /// <summary>A line's end, which may name its nozzle too: V-101 N2, V-101/N2, V-101 (nozzle N2). The longest known tag counts.</summary>
    public (string[] Ids, string? Nozzle) ResolveEnd(string text)
    {
        if (Resolve(text) is { Length: > 0 } whole)
        {
            return (whole, null);
        }

        for (int cut = Math.Min(text.Length, LongestEnd) - 2; cut > 0; cut--)
        {
            if (!char.IsLetterOrDigit(text[cut])
                && Resolve(text[..cut].TrimEnd()) is { Length: > 0 } owners
                && NozzlePart().Match(text[cut..]) is { Success: true } nozzle)
            {
                return (owners, nozzle.Groups[1].Value);
            }
        }

        return ([text], null);
    }

    /// <summary>Spaces, accents and the kind of dash do not tell tags apart.</summary>
    private static string Loose(string id) => Spelling.Plain(id).Replace(" ", "", StringComparison.Ordinal);

    [GeneratedRegex(@"^[\W_]+(?:(?:nozzle|noz|bocal)\W+)?(\w.*?)[\s)\]]*$", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex NozzlePart();
}
