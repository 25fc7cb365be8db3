using System.Globalization;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>
/// The layout's memory in application elements. They cannot be selected, Compress leaves them, and undo takes them back
/// with the layout. A model's own XData would not hold a large plant.
/// </summary>
internal sealed class MemoryElements
{
    /// <summary>Not reserved with Bentley, so an element is ours only if its data begins with the signature.</summary>
    private const int ApplicationId = 30_571;
    private const string Signature = "FPSO_LAYOUT_MEMORY";
    private const int LongestShare = 8000;

    private readonly List<string[]> shares = [];

    public MemoryElements(ModelReference model)
    {
        foreach (Element element in model.ControlElementCache.Scan(null).ToArray())
        {
            if (TextOf(element).Split(' ') is { Length: 4 } fields && fields[0] == Signature)
            {
                All.Add(element);
                shares.Add(fields);
            }
        }
    }

    public List<Element> All { get; } = [];

    /// <summary>Null unless each share is there once.</summary>
    public string? Memory => shares.Count > 0 && shares.All(share => share[2] == Text(shares.Count))
        ? string.Concat(shares.OrderBy(share => share[1], StringComparer.Ordinal).Select(share => share[3]).ToArray())
        : null;

    /// <summary>Each holds the signature, its number, how many there are, and its share.</summary>
    public static Element[] For(Application app, string memory)
    {
        string[] pieces = memory.Cut(LongestShare);
        return [.. pieces.Select((piece, i) =>
        {
            string text = $"{Signature} {Text(i)} {Text(pieces.Length)} {piece}";
            var data = new DataBlockClass();
            ((DataBlock)data).CopyString(ref text, true);
            return (Element)app.CreateApplicationElement(ApplicationId, data);
        })];
    }

    private static string TextOf(Element element)
    {
        if (!element.IsApplicationElement() || element.AsApplicationElement().ApplicationID != ApplicationId)
        {
            return "";
        }

        try
        {
            string text = "";
            DataBlock data = element.AsApplicationElement().GetApplicationData();
            data.Offset = 0;
            data.CopyString(ref text, false);
            return text;
        }
        catch (Exception)
        {
            // Another program's data under the same number need not begin with a string.
            return "";
        }
    }

    private static string Text(int number) => number.ToString("D6", CultureInfo.InvariantCulture);
}
