using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads one entry of a project's equipment.</summary>
internal static class ItemReader
{
    public static Item? Read(FieldReader fields, Dictionary<string, Place> ids, Register register)
    {
        string? id = Register.NewId(fields, ids);
        double Size(string name) => fields.Required.Size(name) ?? 0;

        (double length, double width, double height) = (Size("length"), Size("width"), Size("height"));
        ItemType? type = ReadType(fields);
        var item = new Item(id ?? "", length, width, height, fields.Required.Amount("weight") ?? 0)
        {
            Name = fields.Text("name"),
            Module = register.Resolve(fields, "module", fields.Text("module"), Subjects.Modules),
            MinElevation = fields.Distance("minElevation") ?? 0,
            Mirrorable = fields.Flag("mirrorable") ?? !type.IsHanded(),
            Type = type,
            DryWeight = fields.Amount("dryWeight"),
        };
        Dictionary<string, Place> nozzleIds = Register.NoIds();
        IReadOnlyList<FieldReader> nozzles = fields.Records("nozzles", $"{fields.Subject} nozzle");
        Nozzle?[] read = [.. nozzles.Select(nozzle => ReadNozzle(nozzle, nozzleIds))];
        item = item with { Nozzles = [.. read.OfType<Nozzle>()] };
        if (item.Module is not null && !register.Modules[item.Module].IsLaidOut)
        {
            fields.Error("module", $"{item.Module} is a given footprint, without decks",
                "Give it a deckHeight in place of its length, or choose another module.");
        }

        fields.ReportUnknownFields();
        return id is null ? null : item;
    }

    /// <summary>Rules by type would pass over an item whose type is misspelt, so that stops a search.</summary>
    private static ItemType? ReadType(FieldReader fields)
    {
        string? text = fields.Text("type");
        ItemType? type = text is null ? null : TypeWords.Parse(text);
        if (text is not null && type is null && TypeWords.Nearest(text) is { } meant)
        {
            fields.Refuse($"type is \"{text}\"", $"Did you mean \"{meant}\"? If not, leave it out.");
        }

        return type;
    }

    private static Nozzle? ReadNozzle(FieldReader fields, Dictionary<string, Place> ids)
    {
        string? id = Register.NewId(fields, ids);
        double Offset(string name) => fields.Required.Offset(name) ?? 0;

        var position = new Point3(Offset("x"), Offset("y"), Offset("z"));
        fields.ReportUnknownFields();
        return id is null ? null : new Nozzle(id, position);
    }
}
