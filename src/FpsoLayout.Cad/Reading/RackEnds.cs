using System.Text.RegularExpressions;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>Tells which drawn pipes go to the rack, a header or a structure, which are not drawn.</summary>
internal sealed partial class RackEnds
{
    private const double Reach = 3;

    private readonly Findings findings;
    private readonly HashSet<Found> used = [];
    private readonly bool isAnId;

    /// <param name="drawn">The items and modules, one of which may have taken the word as its id.</param>
    public RackEnds(List<Found> pipeTexts, IEnumerable<Drawn> drawn, Findings findings)
    {
        this.findings = findings;
        isAnId = drawn.Any(thing => IsRack(thing.Id))
            || (findings.KnownItem(Pipe.Rack) ?? findings.KnownModule(Pipe.Rack)) is not null;
        Marks = pipeTexts.FindAll(text => NamedBy(text) is not null);
    }

    /// <summary>The texts that name such an end, and so name no pipe.</summary>
    public List<Found> Marks { get; }

    public IEnumerable<Found> UnusedMarks => Marks.Where(mark => !used.Contains(mark));

    /// <summary>What a text at the end names, or else the other inputs; null if neither does.</summary>
    /// <param name="end">In metres, on no item.</param>
    public string? At(Point3 end, string pipe)
    {
        double Distance(Found mark) => Offset.Of(findings.At(mark), end);
        string? ListedAs(string field) => Named($"{findings.KnownPipe(pipe)?[field]}".Trim());

        Found[] near = [.. Marks.Where(mark => Distance(mark) <= Reach).OrderBy(Distance)];
        used.UnionWith(near);
        string? marked = near.Select(NamedBy).FirstOrDefault(), listed = ListedAs("from") ?? ListedAs("to");

        // The text RACK does not gainsay a list that names the header.
        return marked is null or Pipe.Rack ? listed ?? marked : marked;
    }

    private string? Named(string id) =>
        findings.ShipEnds.TryGetValue(id, out string? known) ? known : IsRack(id) && !isAnId ? Pipe.Rack : null;

    private string? NamedBy(Found text)
    {
        string words = Caption.Of(text).Id;
        return Named(words) ?? Named(Preamble().Replace(words, ""));
    }

    private static bool IsRack(string? id) => Pipe.Rack.Equals(id?.Trim(), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^(?:(?:TO|FROM)\s+)?(?:PIPE[\s-]?(?=RACK$))?", RegexOptions.IgnoreCase)]
    private static partial Regex Preamble();
}
