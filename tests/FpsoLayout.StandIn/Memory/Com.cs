using System.Runtime.InteropServices;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

/// <summary>How the object model fails.</summary>
internal sealed class ComFailure(string message) : COMException(message);

internal sealed class MemoryEnumerator(IEnumerable<Element> elements) : ElementEnumerator
{
    private readonly Element[] all = [.. elements];
    private int index = -1;

    public Element Current => all[index];

    public bool MoveNext() => ++index < all.Length;
}

internal sealed record MemoryTag(string TagDefinitionName, object? Value) : TagElement;

internal sealed record MemoryTextStyle : TextStyle
{
    public double Height { get; set; } = 1;

    public double Width { get; set; } = 1;

    public MsdTextJustification Justification { get; set; }
}

/// <summary>At most one item. The names of its properties heed case, and asking for one that it lacks fails.</summary>
internal sealed record MemoryItem(string Library, string Type, IReadOnlyDictionary<string, object> Properties) : Items, ItemTypePropertyHandler
{
    public static MemoryItem None { get; } = new("", "", new Dictionary<string, object>());

    public void Refresh(string library)
    {
    }

    public bool HasItems(string library, string type) => library == Library && type == Type;

    public ItemTypePropertyHandler? Find(string library, string type, ItemTypePropertyHandler? previous) =>
        previous is null && HasItems(library, type) ? this : null;

    public object? GetPropertyValue(string name) => Properties.GetValueOrDefault(name) ?? throw new ComFailure($"No property {name}.");
}
