using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>What a rule needs to read its own fields.</summary>
internal sealed class RuleFields(
    FieldReader fields, Register register, IReadOnlyList<string> items, IReadOnlyList<string> others)
{
    public FieldReader Optional => fields;

    public FieldReader Required => fields.Required;

    public IReadOnlyList<string> Items => items;

    public IReadOnlyList<string> Others => others;

    public IEnumerable<Module> Modules => items.Where(IsModule).Select(id => register.Modules[id]);

    public bool IsModule(string id) => register.Modules.ContainsKey(id);

    public Structure? Structure(string id) => register.Structures.GetValueOrDefault(id);

    public void Need(bool holds, string cause, string remedy)
    {
        if (!holds)
        {
            fields.Error(null, cause, remedy);
        }
    }

    /// <summary>Reads a field that names a nozzle which each of the owners has.</summary>
    public string? Nozzle(string field, IReadOnlyList<string> owners)
    {
        IEnumerable<string?> found = owners.DefaultIfEmpty().Select(owner => register.Nozzle(fields, field, owner));
        string[] spellings = [.. found.OfType<string>().Distinct()];
        Need(
            spellings.Length <= 1,
            $"the items spell {field} as {string.Join(" and ", spellings)}",
            "Spell it one way, or give each item its own rule.");
        return spellings.FirstOrDefault();
    }
}
