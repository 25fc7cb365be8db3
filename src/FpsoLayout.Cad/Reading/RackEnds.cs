using System.Text.RegularExpressions;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>Tells which drawn pipes go to the rack: by a text at the end, or by the other inputs.</summary>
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
        Marks = isAnId ? [] : pipeTexts.FindAll(text => Words().IsMatch(Caption.Of(text).Id.ToUpperInvariant()));
    }

    /// <summary>The texts that say "rack", and so name no pipe.</summary>
    public List<Found> Marks { get; }

    public IEnumerable<Found> UnusedMarks => Marks.Where(mark => !used.Contains(mark));

    /// <param name="end">In metres, on no item.</param>
    public bool IsAt(Point3 end, string pipe)
    {
        List<Found> near = Marks.FindAll(mark => Offset.Of(findings.At(mark), end) <= Reach);
        used.UnionWith(near);
        bool IsListedAs(string field) => IsRack(findings.KnownPipe(pipe)?[field]?.ToString());
        return near.Count > 0 || (!isAnId && (IsListedAs("from") || IsListedAs("to")));
    }

    private static bool IsRack(string? id) => Pipe.Rack.Equals(id?.Trim(), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"^(?:(?:TO|FROM)\s+)?(?:PIPE[\s-]?)?RACK$")]
    private static partial Regex Words();
}
