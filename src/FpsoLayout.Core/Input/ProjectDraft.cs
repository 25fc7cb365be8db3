using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Input;

/// <summary>The reverse of <see cref="ProjectBuilder"/>: a project as the fields that every writer saves. Defaults are left out.</summary>
public static class ProjectDraft
{
    public static DraftRecord Of(Project project) => Record()
        .Set("formatVersion", Project.FormatVersion)
        .Set("name", project.Name)
        .Set("costs", Of(project.Costs))
        .Set("clearance", project.Equipment.Count == 0 && project.Clearance == new Clearance(0, 0)
            ? null
            : Record().Set("horizontal", project.Clearance.Horizontal).Set("vertical", project.Clearance.Vertical))
        .Set("hull", project.Hull is { } hull
            ? Record().Set("rackWidth", hull.RackWidth).Set("moduleGap", hull.ModuleGap).Set("alpha", hull.Alpha).Set("maxLength", hull.MaxLength)
            : null)
        .Set("modules", project.Modules.Select(Of))
        .Set("equipment", project.Equipment.Select(Of))
        .Set("pipes", new DraftList(project.Pipes.Select(Of), Place.Nowhere))
        .Set("rules", project.Rules.Select(Of))
        .Set("drawing", Of(project.Drawing));

    private static DraftRecord Record() => new(Place.Nowhere);

    private static DraftRecord Of(Costs costs) => Record()
        .Set("areaPerSquareMetre", costs.AreaPerSquareMetre)
        .Set("pipeFactor", costs.PipeFactor == 1 ? null : costs.PipeFactor)
        .Set("support", costs.Support.Select(rate => Record().Set("perTonneMetre", rate.PerTonneMetre).Set("perTonne", rate.PerTonne)))
        .Set("pipePrices", costs.PipePrices.Select(price => Record().Set("size", price.Size).Set("class", price.Class).Set("costPerMetre", price.CostPerMetre)));

    private static DraftRecord Of(Module module) => Record()
        .Set("id", module.Id).Set("name", module.Name).Set("length", module.Length).Set("width", module.Width).Set("maxLength", module.MaxLength)
        .Set("deckHeight", module.IsLaidOut ? module.DeckHeight : null)
        .Set("maxDecks", module.IsLaidOut || module.MaxDecks != Module.DefaultMaxDecks ? module.MaxDecks : null)
        .Set("maxWeight", module.MaxWeight);

    private static DraftRecord Of(Item item) => Record()
        .Set("id", item.Id).Set("name", item.Name).Set("module", item.Module)
        .Set("length", item.Length).Set("width", item.Width).Set("height", item.Height).Set("weight", item.Weight)
        .Set("minElevation", item.MinElevation == 0 ? null : item.MinElevation)
        .Set("mirrorable", item.Mirrorable ? null : false)
        .Set("nozzles", item.Nozzles.Select(nozzle => With(Record().Set("id", nozzle.Id), nozzle.Position)));

    private static DraftRecord Of(Pipe pipe) => Record()
        .Set("id", pipe.Id).Set("from", pipe.From).Set("fromNozzle", pipe.FromNozzle).Set("to", pipe.To).Set("toNozzle", pipe.ToNozzle)
        .Set("costPerMetre", pipe.CostPerMetre).Set("size", pipe.Size).Set("class", pipe.Class).Set("diameter", pipe.Diameter)
        .Set("noPockets", pipe.NoPockets ? true : null);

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
        .Set("origin", drawing.Origin is { } origin ? With(Record(), origin) : null));

    private static DraftRecord? Of(IReadOnlyDictionary<string, string> mapping) =>
        UnlessEmpty(mapping.Aggregate(Record(), (record, name) => record.Set(name.Key, name.Value)));

    private static DraftRecord With(DraftRecord record, Point3 point) => record.Set("x", point.X).Set("y", point.Y).Set("z", point.Z);

    private static DraftRecord? UnlessEmpty(DraftRecord record) => record.Fields.Count == 0 ? null : record;
}
