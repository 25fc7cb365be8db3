using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Input;

/// <summary>Reads a project's rules, and checks what only several of them together can get wrong.</summary>
internal sealed class RuleList
{
    private readonly Dictionary<string, string> partners = [];

    public RuleList(IEnumerable<FieldReader> records, Register register, bool hasHull)
    {
        foreach (FieldReader fields in records)
        {
            if (RuleReader.Read(fields, register, hasHull) is var (stated, speltOut))
            {
                Rules.AddRange(speltOut);
                Lapsed.AddRange(speltOut.Length == 0 ? [stated] : []);
                speltOut.OfType<AttachedRule>().ToList().ForEach(rule => Attach(rule.Items[0], rule.Others[0], fields));
            }
        }
    }

    public List<Rule> Rules { get; } = [];

    /// <summary>Those that name nothing in this project.</summary>
    public List<Rule> Lapsed { get; } = [];

    private void Attach(string item, string partner, FieldReader fields)
    {
        string root = partner;
        while (root != item && partners.TryGetValue(root, out string? next))
        {
            root = next;
        }

        if (root == item)
        {
            fields.Error(null, $"{item} would be attached to itself", "Attach each part to its package, and no more.");
        }
        else if (!partners.TryAdd(item, partner))
        {
            fields.Error(null, $"{item} is attached to {partners[item]} already", "Give each item one partner.");
        }
    }
}
