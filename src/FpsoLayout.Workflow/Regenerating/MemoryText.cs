using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Files.Json;
using FpsoLayout.Files.Reports;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using Newtonsoft.Json.Serialization;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>A drawing's memory as gzipped JSON in base64. Its records are stored: only add to them.</summary>
internal static class MemoryText
{
    private static readonly JsonSerializerSettings Format = new()
    {
        ContractResolver = new CamelCasePropertyNamesContractResolver(),
        DateParseHandling = DateParseHandling.None,
        NullValueHandling = NullValueHandling.Ignore,
    };

    public static string Write(DrawingMemory memory) =>
        PackedText.Pack(JsonConvert.SerializeObject(Stored(memory), Format));

    /// <summary>Null if there is no memory, or it is damaged or of a later format.</summary>
    public static DrawingMemory? Read(string? text)
    {
        try
        {
            return PackedText.Unpack(text ?? "") is { } json
                && JsonConvert.DeserializeObject<StoredMemory>(json, Format) is { } stored
                ? Restored(stored)
                : null;
        }
        catch (Exception damage) when (damage is InvalidDataException or JsonException)
        {
            return null;
        }
    }

    private static StoredMemory Stored(DrawingMemory memory) => new(
        Project.FormatVersion,
        Stored(memory.Project),
        Stored(memory.Layout),
        [memory.Origin.X, memory.Origin.Y, memory.Origin.Z],
        memory.IsOriginChosen,
        memory.Solids is { } solids ? Words.Of(solids) : string.Join(' ', memory.Selection),
        memory.Input is { } input ? Stored(input) : null,
        memory.Revision is { } revision ? Stored(revision) : null,
        memory.Offered is { } offered ? new StoredOffer(Stored(offered)) : null,
        memory.Kept.Count > 0 ? [.. memory.Kept] : null,
        memory.ShapeCount);

    private static JRaw Stored(Project project) => new(ProjectJson.ToText(ProjectDraft.Of(project)));

    private static JRaw Stored(Layout layout) => new(LayoutJson.ToText(layout));

    private static StoredInput Stored(RememberedInput input) => new(
        [.. input.Files],
        input.HasDrawnEquipment,
        input.Alpha,
        input.MetresPerUnit,
        input.SkipsCompanion,
        input.SkipsLevels,
        input.Model,
        input.HasCompanion);

    private static StoredRevision Stored(ReportRevision revision) => new(
        Stored(revision.EarlierProject),
        Stored(revision.EarlierLayout),
        [.. revision.Changes],
        [.. revision.Moves.Select(move => new StoredMove(move.Id, move.IsModule, move.What, move.Why))],
        revision.Offer);

    private static DrawingMemory? Restored(StoredMemory stored)
    {
        if (stored is not { FormatVersion: <= Project.FormatVersion, Origin: [var x, var y, var z] }
            || Restored(stored.Project) is not { } project || Restored(stored.Layout, project) is not { } layout)
        {
            return null;
        }

        SolidStyle? solids = stored.Style switch { "mesh" => SolidStyle.Mesh, "solid" => SolidStyle.Solid, _ => null };
        return new DrawingMemory(project, layout, new Point3(x, y, z))
        {
            IsOriginChosen = stored.OriginChosen,
            Solids = solids,
            Selection = solids is null ? stored.Style?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [] : [],
            Input = stored.Input is { } input ? Restored(input) : null,
            Revision = stored.Revision is { } revision
                ? Restored(revision, Equals(revision.Project?.Value, stored.Project!.Value) ? project : null)
                : null,
            Offered = Parsed(stored.Offered?.Layout),
            Kept = [.. stored.Kept?.OfType<string>() ?? []],
            ShapeCount = stored.Shapes,
        };
    }

    private static Project? Restored(JRaw? project) =>
        ProjectJson.Parse($"{project?.Value}", "", new Problems()) is { } draft
            ? ProjectBuilder.Build(draft, new Problems())
            : null;

    /// <summary>Null unless it is a whole layout of the project.</summary>
    private static Layout? Restored(JRaw? stored, Project project) =>
        Parsed(stored) is { IsPartitionOnly: false } layout && Judge.IsOf(project, layout) ? layout : null;

    private static Layout? Parsed(JRaw? layout) =>
        layout is null ? null : LayoutJson.Parse($"{layout.Value}", "", new Problems());

    private static RememberedInput Restored(StoredInput input) =>
        input is { Alpha: null or (>= 0 and <= 1), MetresPerUnit: null or (> 0 and < double.MaxValue), Files: not null }
        && input.Files.All(file => !string.IsNullOrEmpty(file) && !file.Contains('\0'))
            ? new RememberedInput
            {
                Files = input.Files,
                HasDrawnEquipment = input.DrawnEquipment,
                Alpha = input.Alpha,
                MetresPerUnit = input.MetresPerUnit,
                SkipsCompanion = input.SkipsCompanion,
                SkipsLevels = input.SkipsLevels,
                Model = input.Model,
                HasCompanion = input.HasCompanion,
            }
            : throw new InvalidDataException("The remembered input is damaged.");

    /// <param name="unchanged">The earlier project, if it has been read already.</param>
    private static ReportRevision? Restored(StoredRevision revision, Project? unchanged) =>
        (unchanged ?? Restored(revision.Project)) is { } project && Restored(revision.Layout, project) is { } layout
            ? new ReportRevision(project, layout)
            {
                Changes = revision.Changes ?? [],
                Moves = [.. revision.Moves?.Select(Restored) ?? []],
                Offer = revision.Offer,
            }
            : null;

    private static RevisionMove Restored(StoredMove move) => new(move.Id, move.Module, move.What, move.Why);

    /// <param name="Style">In a DXF the kind of solids; in a CAD host the selected handles.</param>
    private sealed record StoredMemory(
        int FormatVersion,
        JRaw? Project,
        JRaw? Layout,
        double[]? Origin,
        bool OriginChosen,
        string? Style,
        StoredInput? Input,
        StoredRevision? Revision,
        StoredOffer? Offered,
        string?[]? Kept,
        int? Shapes);

    private sealed record StoredInput(
        string[]? Files,
        bool DrawnEquipment,
        double? Alpha,
        double? MetresPerUnit,
        bool SkipsCompanion,
        bool SkipsLevels,
        string? Model,
        bool HasCompanion);

    private sealed record StoredRevision(
        JRaw? Project, JRaw? Layout, string[]? Changes, StoredMove[]? Moves, string? Offer);

    private sealed record StoredMove(string Id, bool Module, string What, string Why);

    private sealed record StoredOffer(JRaw? Layout);
}
