using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Turns the names in a rule into ids: an id, parallel units, a pattern with *, or <c>type:pump</c>.</summary>
internal sealed class RuleNames(FieldReader fields, Register register)
{
    private const string TypePrefix = "type:";

    /// <summary>Whether any name was more than an id.</summary>
    public bool HasPatterns { get; private set; }

    /// <returns>The names, with each id spelt as it was defined, and all the ids that they stand for.</returns>
    public (string[] Names, string[] Ids) Read(
        string field, bool isRequired, Subjects subjects, bool mayRepeat = false)
    {
        (string Name, string[] Ids)[] named =
            [.. (isRequired ? fields.Required : fields).Texts(field).Select(name => Resolve(field, name, subjects))];
        string[] Listed(IEnumerable<string> all) => [.. mayRepeat ? all : all.Distinct()];

        return (Listed(named.Select(one => one.Name)), Listed(named.SelectMany(one => one.Ids)));
    }

    private (string Name, string[] Ids) Resolve(string field, string name, Subjects subjects)
    {
        if (!register.Has(name) && Matches(field, name, subjects) is { } found)
        {
            HasPatterns = true;
            return (name, [.. found.Order(StringComparer.Ordinal)]);
        }

        return register.Resolve(fields, field, name, subjects) is { } id ? (id, [id]) : (name, []);
    }

    /// <summary>Null if the name is no pattern, or one that fits nothing.</summary>
    private string[]? Matches(string field, string name, Subjects subjects)
    {
        if (name.StartsWith(TypePrefix, StringComparison.OrdinalIgnoreCase))
        {
            return OfType(field, name[TypePrefix.Length..], subjects);
        }

        string[] ids = new IdPattern(name).Among(register.IdsOf(subjects));
        if (ids.Length == 0 && name.Contains('*'))
        {
            fields.Error(field, $"\"{name}\" in {field} fits no {Register.NameOf(subjects)}", "Correct the pattern.");
            return [];
        }

        return ids.Length > 0 ? ids : null;
    }

    private string[] OfType(string field, string word, Subjects subjects)
    {
        ItemType? type = TypeWords.Parse(word);
        if (!subjects.HasFlag(Subjects.Equipment))
        {
            fields.Error(field, $"\"{TypePrefix}{word}\" names equipment", $"Name a {Register.NameOf(subjects)} here.");
        }
        else if (type is null)
        {
            string[] types = [.. Enum.GetValues<ItemType>().Select(Words.Of)];
            fields.Error(field, $"unknown type \"{word}\" in {field}", Words.Suggest(word, types));
        }

        return type is null || !subjects.HasFlag(Subjects.Equipment)
            ? []
            : [.. register.Equipment.Values.Where(item => item.Type == type).Select(item => item.Id)];
    }
}
