using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;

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
            fields.Error(
                "formatVersion",
                $"format {version} is newer than this release, which reads format {Project.FormatVersion}",
                "Install a later FpsoLayout.");
            return null;
        }

        string name = fields.Text("name") ?? "";
        Costs costs = SettingsReader.Costs(fields.Required.Record("costs"));
        var register = new Register();
        Dictionary<string, Place> ids = Register.NoIds();
        Hull? hull = SettingsReader.Hull(fields.Record("hull"), ids);
        hull?.Structures.ToList().ForEach(structure => register.Structures.Add(structure.Id, structure));
        IReadOnlyList<FieldReader> modules = fields.Required.Records("modules", "module");
        foreach (Module module in modules.Select(module => ModuleReader.Read(module, ids)).OfType<Module>())
        {
            register.Modules.Add(module.Id, module);
        }

        if (draft["modules"] is DraftList { Entries.Count: 0 })
        {
            fields.Error("modules", "there are no modules", "Add at least one.");
        }

        IReadOnlyList<FieldReader> equipment = fields.Records("equipment", "item");
        foreach (Item item in equipment.Select(item => ItemReader.Read(item, ids, register)).OfType<Item>())
        {
            register.Equipment.Add(item.Id, item);
        }

        bool hasLooseItems = register.Equipment.Values.Any(item => item.Module is null);
        if (hasLooseItems && register.Modules.Count > 0 && !register.Modules.Values.Any(module => module.IsLaidOut))
        {
            fields.Error(
                "modules",
                "no module has decks for the equipment",
                "Give at least one a deckHeight in place of its length.");
        }

        var pipes = new PipeReader(register, costs);
        IReadOnlyList<FieldReader> headers = fields.Records("headers", "header");
        foreach (PipeHeader header in headers.Select(one => ShipReader.Header(one, ids, pipes)).OfType<PipeHeader>())
        {
            register.Headers.Add(header.Id, header);
        }

        FieldReader? clearances = (register.Equipment.Count > 0 ? fields.Required : fields).Record("clearance");
        Clearance clearance = SettingsReader.Clearance(clearances);
        register.Pipes = pipes.ReadAll(fields.Records("pipes", "pipe"));
        var rules = new RuleList(fields.Records("rules", "rule"), register, hasHull: hull is not null);
        var project = new Project
        {
            Name = name,
            Costs = costs,
            Hull = hull,
            Clearance = clearance,
            Access = ShipReader.Access(fields.Record("access"), register.Equipment.Count > 0 ? clearance : null),
            Weights = ShipReader.Weights(fields.Record("weights")),
            Modules = [.. register.Modules.Values],
            Equipment = [.. register.Equipment.Values],
            Headers = [.. register.Headers.Values],
            Pipes = register.Pipes,
            Rules = rules.Rules,
            LapsedRules = rules.Lapsed,
            Drawing = SettingsReader.Drawing(fields.Record("drawing")),
            Lists = ListSection.Read(fields.Record("lists")),
            Confirmed = fields.Texts("confirmed"),
            Unsettled = fields.Text("unsettled") is { Length: > 0 } unsettled ? unsettled : null,
        };
        if (project.Unsettled is not null)
        {
            problems.Refuse(
                draft["unsettled"]!.Place,
                $"it was converted from input that could not be solved, and may lack part of it: {project.Unsettled}",
                "Mend that input and convert it again; or mend this project and delete \"unsettled\".");
        }

        fields.ReportUnknownFields();
        new FigureCheck(project.Confirmed, problems).Check(draft);
        foreach ((string id, string reason) in problems.HasErrors ? [] : Occupancy.Unmeetable(project))
        {
            problems.Refuse(
                ids[id],
                $"module {id}: it would be left empty and take no place, but {reason}",
                $"Give an item \"module\": \"{id}\", or give the module a \"length\" in place of its deckHeight.");
        }

        return problems.HasErrors ? null : project;
    }

    /// <summary>
    /// The drawing settings alone, which are needed before a drawing can be read. <see cref="Build"/> reports their
    /// faults.
    /// </summary>
    public static DrawingSettings DrawingSettings(DraftRecord draft) =>
        SettingsReader.Drawing(new FieldReader(draft, "project", new Problems()).Record("drawing"));
}
