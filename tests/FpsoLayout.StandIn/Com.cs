using System.Runtime.InteropServices;

namespace FpsoLayout.StandIn;

/// <summary>How the object model usually fails.</summary>
internal sealed class ComFailure(string message) : COMException(message);

internal sealed class MemoryEnumerator(IEnumerable<Element> elements) : ElementEnumerator
{
    private readonly Element[] all = [.. elements];
    private int index = -1;

    public Element Current => all[index];

    public bool MoveNext() => ++index < all.Length;
}

internal sealed class MemoryCache(IEnumerable<Element> elements) : ElementCache
{
    public ElementEnumerator Scan(ElementScanCriteria? criteria) => new MemoryEnumerator(elements);
}

internal sealed record MemoryLineStyle(string Name) : LineStyle;

internal sealed record MemoryTextStyle : TextStyle
{
    public double Height { get; set; } = 1;

    public double Width { get; set; } = 1;

    public MsdTextJustification Justification { get; set; }
}

/// <summary>A copy of an element's private data.</summary>
internal sealed class MemoryXData(IEnumerable<XDatum> data) : XDataObject
{
    public List<XDatum> Data { get; } = [.. data];

    public int Count => Data.Count;

    public void AppendXDatum(MsdXDatumType type, object value) => Data.Add(
        (type, value) is (MsdXDatumType.String, string { Length: <= 255 }) or (MsdXDatumType.Real, double)
            ? new XDatum { Type = type, Value = value }
            : throw new ComFailure($"That is no {type} that DXF can hold."));

    public void DeleteEntry(int index) => Data.RemoveAt(index);

    public XDatum GetXDatum(int index) => Data[index];
}
