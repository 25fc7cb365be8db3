using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation;

internal static class Scans
{
    /// <summary>Without it a scan returns tables and headers too.</summary>
    public static ElementScanCriteria Graphical()
    {
        var criteria = new ElementScanCriteriaClass();
        ((ElementScanCriteria)criteria).ExcludeNonGraphical();
        return criteria;
    }

    /// <summary>Copies an enumerator out, so that the model can change while its elements are gone through.</summary>
    public static Element[] ToArray(this ElementEnumerator enumerator)
    {
        var elements = new List<Element>();
        while (enumerator.MoveNext())
        {
            elements.Add(enumerator.Current);
        }

        return elements.ToArray();
    }
}
