using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>What every step of reading one drawing needs, and where it reports.</summary>
internal sealed class Findings(DrawingConvention convention, DraftRecord known, Problems problems)
{
    /// <summary>Metres across under which a shape without a name is a mark, and no equipment.</summary>
    public const double LargestMark = 0.3;

    private readonly IReadOnlyList<string> leaveOut = ProjectBuilder.DrawingSettings(known).LeaveOut;
    private readonly DraftValue[] confirmed =
        known["confirmed"] switch { DraftList list => [.. list.Entries], { } only => [only], null => [] };
    private readonly Dictionary<string, DraftRecord> knownModules = ById(known, "modules");
    private readonly Dictionary<string, DraftRecord> knownItems = ById(known, "equipment");
    private readonly Dictionary<string, DraftRecord> knownPipes = ById(known, "pipes");
    private readonly HashSet<string> pipeEnds = new(
        known.Records("pipes")
            .SelectMany(pipe => new[] { pipe["from"], pipe["to"] })
            .OfType<DraftText>()
            .Select(end => end.Value.Trim()),
        StringComparer.OrdinalIgnoreCase);

    public DrawingConvention Convention => convention;

    public Problems Problems => problems;

    /// <summary>As stated until it has been checked.</summary>
    public double MetresPerUnit { get; set; } = 1;

    public BlockNames ItemNames => field ??= new([.. knownItems.Keys, .. pipeEnds.Where(IsNoModuleOrRack)]);

    public BlockNames ModuleNames => field ??= new(knownModules.Keys);

    /// <summary>The headers and structures of the other inputs, on which a drawn pipe may end.</summary>
    public HashSet<string> ShipEnds { get; } =
        new([.. known.Ids("headers"), .. known.Ids("hull.structures")], StringComparer.OrdinalIgnoreCase);

    public bool HasRulesByType { get; } =
        known.Records("rules").Any(rule => $"{rule["items"]}".Contains("type:", StringComparison.OrdinalIgnoreCase));

    public List<PassedOver> PassedOver { get; } = [];

    /// <summary>The element's position, or where its leader points, in metres.</summary>
    public Point3 At(Found found) =>
        (found.Targets is [var arrow, ..] ? arrow : found.Element.Position) * MetresPerUnit;

    public DraftRecord? KnownModule(string id) => knownModules.GetValueOrDefault(id);

    public DraftRecord? KnownItem(string id) => knownItems.GetValueOrDefault(id);

    public DraftRecord? KnownPipe(string id) => knownPipes.GetValueOrDefault(id);

    public IEnumerable<DraftRecord> KnownPipes => knownPipes.Values;

    /// <summary>Whether the other inputs name an item or a module so.</summary>
    public bool IsKnown(string id) =>
        knownItems.ContainsKey(id) || knownModules.ContainsKey(id) || pipeEnds.Contains(id);

    public static string ToLeaveOut(string handle) =>
        $"add \"drawing\": {{\"leaveOut\": [\"{handle}\"]}} to the companion";

    public bool IsLeftOut(string handle) => leaveOut.Any(pattern => IdPattern.Fits(pattern, handle));

    /// <summary>Counts a stray mark, without which the plant is the same.</summary>
    /// <param name="reason">A clause about "it".</param>
    /// <param name="kind">Needed if the reason names anything in particular.</param>
    public void PassOver(Found found, string reason, string? kind = null) =>
        problems.Warn(found.Place, Count(found, reason), "", kind ?? reason);

    /// <summary>Counts an element that is not used, and stops a search if the plant may lack it.</summary>
    /// <param name="matters">Whether it may be equipment, a module, a nozzle or a pipe.</param>
    public void PassOver(Found found, bool matters, string reason, string remedy, string? kind = null)
    {
        string handle = found.Element.Handle;
        if (IsLeftOut(handle))
        {
            Count(found, reason);
        }
        else if (matters)
        {
            remedy += $" If it is not input, move it to another level, or {ToLeaveOut(handle)}.";
            problems.Refuse(found.Place, Count(found, reason), remedy.TrimStart(), kind ?? reason);
        }
        else
        {
            PassOver(found, reason, kind);
        }
    }

    /// <summary>Stops a search for something that may be misread, until the user confirms its id.</summary>
    public void Doubt(string id, string kind, Place place, string cause, string remedy)
    {
        if (!confirmed.Any(pattern => IdPattern.Fits($"{pattern}".Trim(), id)))
        {
            remedy += $" If inspect shows it right, add \"confirmed\": [\"{id}\"] to the companion.";
            problems.Refuse(place, cause, remedy.TrimStart(), kind);
        }
    }

    /// <summary>A block's value for a standard attribute; null if it is absent or blank.</summary>
    public string? Attribute(Found block, string name)
    {
        string[] values = [.. convention.Values(block.Element, name)];
        if (values.Length > 1)
        {
            string cause = $"the block gives {name} as both \"{values[0]}\" and \"{values[1]}\"";
            problems.Error(block.Place, cause, "Clear one of them.", "an attribute has two values");
        }

        return values.FirstOrDefault();
    }

    /// <returns>The cause to report.</returns>
    private string Count(Found found, string reason)
    {
        (string type, string level) = (found.Element.Type, found.Element.Level);
        string text = found.Element.Text.ReplaceLineEndings(" ").Trim();
        string words = text.Length == 0 ? "" : $" \"{(text.Length > 60 ? text[..60] + "..." : text)}\"";
        PassedOver.Add(new PassedOver(found.Element.Handle, type, level, found.Element.Position, reason));
        return $"{type}{words} on {level} is passed over: {reason}";
    }

    private bool IsNoModuleOrRack(string end) =>
        KnownModule(end) is null && !ShipEnds.Contains(end)
        && !end.Equals(Pipe.Rack, StringComparison.OrdinalIgnoreCase);

    private static Dictionary<string, DraftRecord> ById(DraftRecord draft, string list) => draft.Records(list)
        .Where(record => record.Id is not null)
        .DistinctBy(record => record.Id, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(record => record.Id!, StringComparer.OrdinalIgnoreCase);
}
