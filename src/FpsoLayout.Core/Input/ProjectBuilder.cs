using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Input;

/// <summary>Turns a merged draft into a project, or says everything that is wrong with it.</summary>
public static class ProjectBuilder
{
    /// <summary>Null if <paramref name="problems"/> holds any error afterwards, earlier ones included.</summary>
    public static Project? Build(DraftRecord draft, Problems problems)
    {
        var fields = new FieldReader(draft, "project", problems);
        if (fields.Whole("formatVersion", 1, int.MaxValue) is { } version and > Project.FormatVersion)
        {
            fields.Error("formatVersion", $"format {version} is newer than this release, which reads format {Project.FormatVersion}",
                "Install a later FpsoLayout.");
            return null;
        }

        string name = fields.Text("name") ?? "";
        Costs costs = SettingsReader.Costs(fields.Required.Record("costs"));
        Hull? hull = SettingsReader.Hull(fields.Record("hull"));
        var register = new Register();
        Dictionary<string, Place> ids = Register.NoIds(), pipeIds = Register.NoIds();
        foreach (Module module in fields.Required.Records("modules", "module").Select(module => ReadModule(module, ids)).OfType<Module>())
        {
            register.Modules.Add(module.Id, module);
        }

        if (draft["modules"] is DraftList { Entries.Count: 0 })
        {
            fields.Error("modules", "there are no modules", "Add at least one.");
        }

        foreach (Item item in fields.Records("equipment", "item").Select(item => ReadItem(item, ids, register)).OfType<Item>())
        {
            register.Equipment.Add(item.Id, item);
        }

        if (register.Modules.Count > 0 && register.Equipment.Values.Any(item => item.Module is null) && !register.Modules.Values.Any(module => module.IsLaidOut))
        {
            fields.Error("modules", "no module has decks for the equipment", "Give at least one a deckHeight in place of its length.");
        }

        var project = new Project
        {
            Name = name,
            Costs = costs,
            Hull = hull,
            Clearance = SettingsReader.Clearance((register.Equipment.Count > 0 ? fields.Required : fields).Record("clearance")),
            Modules = [.. register.Modules.Values],
            Equipment = [.. register.Equipment.Values],
            Pipes = [.. fields.Records("pipes", "pipe").Select(pipe => ReadPipe(pipe, pipeIds, register, costs)).OfType<Pipe>()],
            Rules = [.. fields.Records("rules", "rule").Select(rule => RuleReader.Read(rule, register, hull is not null)).OfType<Rule>()],
            Drawing = SettingsReader.Drawing(fields.Record("drawing")),
        };
        fields.ReportUnknownFields();
        return problems.HasErrors ? null : project;
    }

    /// <summary>The drawing settings alone, which are needed before a drawing can be read. <see cref="Build"/> reports their faults.</summary>
    public static DrawingSettings DrawingSettings(DraftRecord draft) =>
        SettingsReader.Drawing(new FieldReader(draft, "project", new Problems()).Record("drawing"));

    private static Module? ReadModule(FieldReader fields, Dictionary<string, Place> ids)
    {
        string? id = Register.NewId(fields, ids);
        var module = new Module(id ?? "", fields.Required.Size("width") ?? FieldReader.LongestDistance)
        {
            Name = fields.Text("name"),
            Length = fields.Size("length"),
            DeckHeight = fields.Size("deckHeight") ?? 0,
            MaxLength = fields.Size("maxLength"),
            MaxDecks = fields.Whole("maxDecks", 1, FieldReader.MostDecks) ?? Module.DefaultMaxDecks,
            MaxWeight = fields.Amount("maxWeight"),
        };
        if (fields.Has("length") == fields.Has("deckHeight"))
        {
            fields.Error(
                null,
                fields.Has("length") ? "it has both a length and a deckHeight" : "it has neither a length nor a deckHeight",
                "Give a length for a fixed footprint, or a deckHeight (and maxLength) to have equipment laid out in it.");
        }

        fields.ReportUnknownFields();
        return id is null ? null : module;
    }

    private static Item? ReadItem(FieldReader fields, Dictionary<string, Place> ids, Register register)
    {
        string? id = Register.NewId(fields, ids);
        FieldReader required = fields.Required;
        Dictionary<string, Place> nozzleIds = Register.NoIds();
        var item = new Item(id ?? "", required.Size("length") ?? 0, required.Size("width") ?? 0, required.Size("height") ?? 0, required.Amount("weight") ?? 0)
        {
            Name = fields.Text("name"),
            Module = register.Resolve(fields, "module", fields.Text("module"), Subjects.Modules),
            MinElevation = fields.Distance("minElevation") ?? 0,
            Mirrorable = fields.Flag("mirrorable") ?? true,
            Nozzles = [.. fields.Records("nozzles", $"{fields.Subject} nozzle").Select(nozzle => ReadNozzle(nozzle, nozzleIds)).OfType<Nozzle>()],
        };
        if (item.Module is not null && !register.Modules[item.Module].IsLaidOut)
        {
            fields.Error("module", $"{item.Module} is a given footprint, without decks",
                "Give it a deckHeight in place of its length, or choose another module.");
        }

        fields.ReportUnknownFields();
        return id is null ? null : item;
    }

    private static Nozzle? ReadNozzle(FieldReader fields, Dictionary<string, Place> ids)
    {
        string? id = Register.NewId(fields, ids);
        var position = new Point3(fields.Required.Offset("x") ?? 0, fields.Required.Offset("y") ?? 0, fields.Required.Offset("z") ?? 0);
        fields.ReportUnknownFields();
        return id is null ? null : new Nozzle(id, position);
    }

    private static Pipe? ReadPipe(FieldReader fields, Dictionary<string, Place> ids, Register register, Costs costs)
    {
        string? id = Register.NewId(fields, ids);
        string? from = register.Resolve(fields, "from", fields.Required.Text("from"), Subjects.Either);
        string? to = register.Resolve(fields, "to", fields.Required.Text("to"), Subjects.Either);
        double? size = fields.Number("size", 0.01, 200);
        string? pipeClass = fields.Text("class");
        var pipe = new Pipe(id ?? "", from ?? "", to ?? "", fields.Amount("costPerMetre") ?? ListedPrice(fields, size, pipeClass, costs))
        {
            FromNozzle = register.Nozzle(fields, "fromNozzle", from),
            ToNozzle = register.Nozzle(fields, "toNozzle", to),
            Diameter = fields.Number("diameter", 0, 10),
            NoPockets = fields.Flag("noPockets") ?? false,
            Size = size,
            Class = pipeClass,
        };
        fields.ReportUnknownFields();
        return id is null ? null : pipe;
    }

    private static double ListedPrice(FieldReader fields, double? size, string? pipeClass, Costs costs)
    {
        PipePrice[] sized = [.. costs.PipePrices.Where(price => Math.Abs(price.Size - size ?? 1) < 1e-6)];
        PipePrice? listed = sized.FirstOrDefault(price => string.Equals(price.Class, pipeClass, StringComparison.OrdinalIgnoreCase))
            ?? sized.FirstOrDefault(price => price.Class is null);
        if (listed is null && !fields.Has("costPerMetre"))
        {
            string ofClass = pipeClass is null ? "" : $", class {pipeClass}";
            fields.Error(
                null,
                size is { } inches ? $"costs.pipePrices has no price for size {Figures.Plain(inches)}{ofClass}" : "\"costPerMetre\" is missing",
                "Give the line a costPerMetre, or a size and class that costs.pipePrices lists.");
        }

        return listed?.CostPerMetre ?? 0;
    }
}
