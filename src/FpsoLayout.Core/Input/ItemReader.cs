using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads one entry of a project's equipment.</summary>
internal static class ItemReader
{
    /// <summary>Metres outside its box at which a nozzle is odd.</summary>
    private const double OddReach = 1;

    public static Item? Read(FieldReader fields, Dictionary<string, Place> ids, Register register)
    {
        string? id = Register.NewId(fields, ids);
        double Size(string name) => fields.Required.Size(name) ?? 0;

        (double length, double width, double height) = (Size("length"), Size("width"), Size("height"));
        var item = new Item(id ?? "", length, width, height, fields.Required.Amount("weight") ?? 0)
        {
            Name = fields.Text("name"),
            Module = register.Resolve(fields, "module", fields.Text("module"), Subjects.Modules),
            MinElevation = fields.Distance("minElevation") ?? 0,
            Mirrorable = fields.Flag("mirrorable") ?? true,
        };
        Dictionary<string, Place> nozzleIds = Register.NoIds();
        IReadOnlyList<FieldReader> nozzles = fields.Records("nozzles", $"{fields.Subject} nozzle");
        Nozzle?[] read = [.. nozzles.Select(nozzle => ReadNozzle(nozzle, nozzleIds, item))];
        item = item with { Nozzles = [.. read.OfType<Nozzle>()] };
        if (item.Module is not null && !register.Modules[item.Module].IsLaidOut)
        {
            fields.Error("module", $"{item.Module} is a given footprint, without decks",
                "Give it a deckHeight in place of its length, or choose another module.");
        }

        fields.ReportUnknownFields();
        return id is null ? null : item;
    }

    private static Nozzle? ReadNozzle(FieldReader fields, Dictionary<string, Place> ids, Item owner)
    {
        string? id = Register.NewId(fields, ids);
        double Offset(string name) => fields.Required.Offset(name) ?? 0;

        var position = new Point3(Offset("x"), Offset("y"), Offset("z"));
        if (owner is { Length: > 0, Width: > 0, Height: > 0 })
        {
            CheckReach(fields, position, owner);
        }

        fields.ReportUnknownFields();
        return id is null ? null : new Nozzle(id, position);
    }

    private static void CheckReach(FieldReader fields, Point3 position, Item owner)
    {
        double outside = owner.Body.GapTo(new Box(position, position));
        if (outside > OddReach)
        {
            fields.Warn($"it is {Figures.Metres(outside)} outside its item",
                "Nozzles are measured in metres from the centre of the item's base, x along its length.");
        }
    }
}
