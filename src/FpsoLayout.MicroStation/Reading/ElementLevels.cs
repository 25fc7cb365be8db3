using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

internal static class ElementLevels
{
    /// <summary>
    /// An element's own level, if it has one, and then those of its members. The header of a cell or of a smart solid
    /// stores none.
    /// </summary>
    public static IEnumerable<Level> Of(Element element)
    {
        if (element.Level is { } own)
        {
            yield return own;
        }

        foreach (Level level in Members(element).SelectMany(Of))
        {
            yield return level;
        }
    }

    /// <summary>A smart solid's first member is a data store, which raises an error if asked for its level.</summary>
    public static IEnumerable<Element> Members(Element element) => element.IsSmartSolidElement
        ? element.AsSmartSolidElement.GetSubElements().ToArray().Where(member => member.IsGraphical).Take(1)
        : Cell.Of(element)?.Members() ?? [];
}
