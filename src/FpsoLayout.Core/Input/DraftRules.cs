using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Spells out the patterns in the rules of a draft that may not yet make a project.</summary>
public sealed class DraftRules
{
    private readonly Register register = new();

    public DraftRules(DraftRecord project)
    {
        foreach (DraftRecord item in project.Records("equipment").Where(item => item.Id is not null))
        {
            ItemType? type = TypeWords.Parse($"{item["type"]}");
            register.Equipment.TryAdd(item.Id!, new Item(item.Id!, 0, 0, 0, 0) { Type = type });
        }

        foreach (string id in project.Ids("modules"))
        {
            register.Modules.TryAdd(id, new Module(id, 0));
        }

        foreach (string id in project.Ids("hull.structures"))
        {
            register.Structures.TryAdd(id, new Structure(id, 0, 0, 0, 0, 0));
        }
    }

    /// <param name="field">"items" or "others". A name that stands for nothing is left out.</param>
    public string[] IdsIn(DraftRecord rule, string field) =>
        RuleReader.IdsIn(new FieldReader(rule, "rule", new Problems()), field, register);
}
