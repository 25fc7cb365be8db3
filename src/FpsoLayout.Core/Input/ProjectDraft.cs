using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Input;

/// <summary>
/// The reverse of <see cref="ProjectBuilder"/>: a project as the fields that every writer saves. Defaults are left out.
/// </summary>
public static class ProjectDraft
{
    public static DraftRecord Of(Project project) => Record()
        .Set("formatVersion", Project.FormatVersion)
        .Set("name", project.Name)
        .Set("unsettled", project.Unsettled)
        .Set("costs", Of(project.Costs))
        .Set("clearance", project is { Equipment: [], Clearance: { Horizontal: 0, Vertical: 0, Edge: 0 } }
            ? null
            : Of(project.Clearance))
        .Set("hull", project.Hull is { } hull ? Of(hull) : null)
        .Set("access", project.Access is { } access ? Of(access) : null)
        .Set("weights", Of(project.Weights))
        .Set("modules", project.Modules.Select(Of))
        .Set("equipment", project.Equipment.Select(Of))
        .Set("headers", project.Headers.Select(Of))
        .Set("pipes", new DraftList(project.Pipes.Select(Of), Place.Nowhere))
        .Set("rules", project.StatedRules.Select(Of))
        .Set("confirmed", project.Confirmed.Select(name => new DraftText(name, Place.Nowhere)))
        .Set("drawing", Of(project.Drawing))
        .Set("lists", ListSection.Draft(project.Lists));

    private static DraftRecord Record() => new(Place.Nowhere);

    private static double? UnlessZero(double value) => value == 0 ? null : value;

    private static IEnumerable<DraftValue> Of(IReadOnlyList<double> sizes) =>
        sizes.Select(size => new DraftNumber(size, Place.Nowhere));

    private static DraftRecord Of(Clearance clearance) => Record()
        .Set("horizontal", clearance.Horizontal).Set("vertical", clearance.Vertical)
        .Set("edge", UnlessZero(clearance.Edge));

    private static DraftRecord Of(Hull hull) => Record()
        .Set("rackWidth", hull.RackWidth).Set("moduleGap", hull.ModuleGap)
        .Set("alpha", hull.Alpha).Set("maxLength", hull.MaxLength)
        .Set("pipeModel", hull.PipeModel == PipeModel.Nozzles ? null : Words.Of(hull.PipeModel))
        .Set("rackElevation", hull.RackElevation).Set("beam", hull.Beam).Set("frameSpacing", hull.FrameSpacing)
        .Set("structures", hull.Structures.Select(Of));

    private static DraftRecord Of(Structure structure) => Record()
        .Set("id", structure.Id).Set("name", structure.Name)
        .Set("x", structure.X).Set("y", structure.Y).Set("z", UnlessZero(structure.Z))
        .Set("length", structure.Length).Set("width", structure.Width).Set("height", structure.Height)
        .Set("weight", UnlessZero(structure.Weight)).Set("reach", structure.Reach);

    private static DraftRecord Of(Access access) => Record()
        .Set("width", access.Width).Set("headroom", access.Headroom).Set("aisle", access.Aisle)
        .Set("stairs", Record().Set("length", access.StairLength).Set("width", access.StairWidth));

    private static DraftRecord? Of(WeightFactors weights) => UnlessEmpty(Record()
        .Set("bulkFactor", UnlessZero(weights.BulkFactor))
        .Set("steelPerSquareMetre", UnlessZero(weights.SteelPerSquareMetre))
        .Set("contingency", UnlessZero(weights.Contingency)));

    private static DraftRecord Of(PipeHeader header) => Record()
        .Set("id", header.Id).Set("size", header.Size).Set("class", header.Class)
        .Set("costPerMetre", header.CostPerMetre).Set("noPockets", header.NoPockets ? true : null);

    private static DraftRecord Of(Costs costs) => Record()
        .Set("currency", costs.Currency)
        .Set("areaPerSquareMetre", costs.AreaPerSquareMetre)
        .Set("pipeFactor", costs.PipeFactor == 1 ? null : costs.PipeFactor)
        .Set("perDeck", UnlessZero(costs.PerDeck)).Set("deckPerSquareMetre", UnlessZero(costs.DeckPerSquareMetre))
        .Set("support", costs.Support.Select(Of))
        .Set("pipePrices", costs.PipePrices.Select(Of));

    private static DraftRecord Of(SupportRate rate) =>
        Record().Set("perTonneMetre", rate.PerTonneMetre).Set("perTonne", rate.PerTonne);

    private static DraftRecord Of(PipePrice price) => Record()
        .Set("size", price.Size).Set("class", price.Class).Set("costPerMetre", price.CostPerMetre)
        .Set("weightPerMetre", price.WeightPerMetre);

    private static DraftRecord Of(Module module) => Record()
        .Set("id", module.Id).Set("name", module.Name).Set("length", module.Length)
        .Set("width", module.Widths.Count == 0 ? module.Width : null).Set("widths", Of(module.Widths))
        .Set("weight", UnlessZero(module.Weight)).Set("maxLength", module.MaxLength).Set("lengths", Of(module.Lengths))
        .Set("deckHeight", module.IsLaidOut ? module.DeckHeight : null)
        .Set("maxDecks", module.IsLaidOut || module.MaxDecks != Module.DefaultMaxDecks ? module.MaxDecks : null)
        .Set("maxWeight", module.MaxWeight).Set("maxLiftWeight", module.MaxLiftWeight).Set("height", module.Height);

    private static DraftRecord Of(Item item) => Record()
        .Set("id", item.Id).Set("name", item.Name).Set("module", item.Module)
        .Set("length", item.Length).Set("width", item.Width).Set("height", item.Height).Set("weight", item.Weight)
        .Set("type", item.Type is { } type ? Words.Of(type) : null).Set("dryWeight", item.DryWeight)
        .Set("minElevation", UnlessZero(item.MinElevation))
        .Set("mirrorable", item.Mirrorable == item.Type.IsHanded() ? item.Mirrorable : null)
        .Set("nozzles", item.Nozzles.Select(nozzle => With(Record().Set("id", nozzle.Id), nozzle.Position)));

    private static DraftRecord Of(Pipe pipe) => Record()
        .Set("id", pipe.Id)
        .Set("from", pipe.From).Set("fromNozzle", pipe.FromNozzle).Set("to", pipe.To).Set("toNozzle", pipe.ToNozzle)
        .Set("costPerMetre", pipe.CostPerMetre)
        .Set("size", pipe.Size).Set("class", pipe.Class).Set("diameter", pipe.Diameter)
        .Set("pumpingPerMetre", UnlessZero(pipe.PumpingPerMetre)).Set("liftPerMetre", UnlessZero(pipe.LiftPerMetre))
        .Set("noPockets", pipe.NoPockets ? true : null).Set("branchOf", pipe.BranchOf)
        .Set("phase", pipe.Phase is { } phase ? Words.Of(phase) : null);

    private static DraftRecord Of(Rule rule)
    {
        DraftRecord record = Record().Set("type", rule.Type)
            .Set("items", rule.Items.Select(id => new DraftText(id, Place.Nowhere)))
            .Set("others", rule.Others.Select(id => new DraftText(id, Place.Nowhere)));
        rule.WriteFields(record);
        return record;
    }

    private static DraftRecord? Of(DrawingSettings drawing) => UnlessEmpty(Record()
        .Set("levels", Of(drawing.Levels))
        .Set("attributes", Of(drawing.Attributes))
        .Set("leaveOut", drawing.LeaveOut.Select(handle => new DraftText(handle, Place.Nowhere)))
        .Set("origin", drawing.Origin is { } origin ? With(Record(), origin) : null));

    private static DraftRecord? Of(IReadOnlyDictionary<string, string> mapping) =>
        UnlessEmpty(mapping.Aggregate(Record(), (record, name) => record.Set(name.Key, name.Value)));

    private static DraftRecord With(DraftRecord record, Point3 point) =>
        record.Set("x", point.X).Set("y", point.Y).Set("z", point.Z);

    private static DraftRecord? UnlessEmpty(DraftRecord record) => record.Fields.Count == 0 ? null : record;
}
