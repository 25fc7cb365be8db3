using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>What every step of reading one drawing needs, and where it reports.</summary>
internal sealed class Findings(DrawingConvention convention, DraftRecord known, Problems problems)
{
    public const string MoveIt = "If it is not input, move it to another level.";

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

    public List<PassedOver> PassedOver { get; } = [];

    /// <summary>The element's position, or where its leader points, in metres.</summary>
    public Point3 At(Found found) =>
        (found.Targets is [var arrow, ..] ? arrow : found.Element.Position) * MetresPerUnit;

    public DraftRecord? KnownModule(string id) => knownModules.GetValueOrDefault(id);

    public DraftRecord? KnownItem(string id) => knownItems.GetValueOrDefault(id);

    public DraftRecord? KnownPipe(string id) => knownPipes.GetValueOrDefault(id);

    /// <summary>Whether the other inputs name an item or a module so.</summary>
    public bool IsKnown(string id) =>
        knownItems.ContainsKey(id) || knownModules.ContainsKey(id) || pipeEnds.Contains(id);

    /// <param name="reason">A clause about "it".</param>
    /// <param name="kind">Needed if the reason names anything in particular.</param>
    public void PassOver(Found found, string reason, string remedy, string? kind = null)
    {
        string type = found.Element.Type;
        string level = found.Element.Level;
        string text = found.Element.Text.ReplaceLineEndings(" ").Trim();
        string words = text.Length == 0 ? "" : $" \"{(text.Length > 60 ? text[..60] + "..." : text)}\"";
        PassedOver.Add(new PassedOver(found.Element.Handle, type, level, found.Element.Position, reason));
        problems.Warn(kind ?? reason, found.Place, $"{type}{words} on {level} is passed over: {reason}", remedy);
    }

    /// <summary>A block's value for a standard attribute; null if it is absent or blank.</summary>
    public string? Attribute(Found block, string name)
    {
        string[] values = [.. convention.Values(block.Element, name)];
        if (values.Length > 1)
        {
            string cause = $"the block gives {name} as both \"{values[0]}\" and \"{values[1]}\"";
            problems.Error("an attribute has two values", block.Place, cause, "Clear one of them.");
        }

        return values.FirstOrDefault();
    }

    private bool IsNoModuleOrRack(string end) =>
        KnownModule(end) is null && !end.Equals(Pipe.Rack, StringComparison.OrdinalIgnoreCase);

    private static Dictionary<string, DraftRecord> ById(DraftRecord draft, string list) => draft.Records(list)
        .Where(record => record.Id is not null)
        .DistinctBy(record => record.Id, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(record => record.Id!, StringComparer.OrdinalIgnoreCase);
}
