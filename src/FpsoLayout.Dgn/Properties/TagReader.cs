using System.Globalization;
using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Properties;

/// <summary>Gives each tag its name from its set, and finds the element that it is attached to.</summary>
internal static class TagReader
{
    private const int Dependency = 0x56D0, OnSet = 0x2717, OnOwner = 0x2710, ByAssociation = 9;

    private enum Kind
    {
        Text = 1,
        Short = 2,
        Whole = 3,
        Real = 4,
    }

    public static ILookup<ulong, (string Name, string? Value)> ByOwner(
        List<StoredElement> shared, IEnumerable<StoredElement> graphics)
    {
        var names = new Dictionary<(ulong Set, int Number), string>();
        foreach (StoredElement set in shared.Where(IsSet))
        {
            AddNames(set, names);
        }

        return (
            from tag in graphics
            where tag.Type == ElementType.Tag
            from set in tag.Linkages(Dependency).Where(linkage => linkage.UInt16(4) == OnSet)
            from owner in tag.Linkages(Dependency).Where(linkage => linkage.UInt16(4) == OnOwner)
            let name = names.GetValueOrDefault((set.UInt64(12), tag.Body.UInt16(208)))
            where owner.Byte(9) == ByAssociation && name is not null
            select (Owner: owner.UInt64(20), Tag: (name, ValueOf(tag))))
            .ToLookup(found => found.Owner, found => found.Tag);
    }

    private static bool IsSet(StoredElement element) =>
        element.Type == ElementType.DgnStoreHeader && element.Body.Length >= 60
        && element.Body.Span[40..].StartsWith("teSt"u8);

    /// <summary>An entry is a name, a number, a prompt, a kind, five bytes and a default value.</summary>
    private static void AddNames(StoredElement set, Dictionary<(ulong, int), string> names)
    {
        Fields entries = set.Body.Slice(60, Math.Min(set.Body.UInt32(52), set.Body.Length - 60));
        for (int at = 0; at < entries.Length;)
        {
            Fields name = entries.Terminated(at);
            at += name.Length + 1;
            names[(set.Id, entries.UInt16(at))] = name.Text();
            at += 2 + entries.Terminated(at + 2).Length + 1;
            at += 7 + (Kind)entries.UInt16(at) switch
            {
                Kind.Text => entries.Terminated(at + 7).Length + 1,
                Kind.Short => 2,
                Kind.Whole => 4,
                Kind.Real => 8,
                _ => entries.Length,
            };
        }
    }

    private static string? ValueOf(StoredElement tag)
    {
        Fields value = tag.Bytes.Slice(320, tag.Body.UInt32(312));
        return (Kind)tag.Body.UInt16(210) switch
        {
            Kind.Text => value.Text(),
            Kind.Short => ((short)value.UInt16(0)).ToString(CultureInfo.InvariantCulture),
            Kind.Whole => ((int)value.UInt32(0)).ToString(CultureInfo.InvariantCulture),
            Kind.Real => value.Double(0).ToString(CultureInfo.InvariantCulture),
            _ => null,
        };
    }
}
