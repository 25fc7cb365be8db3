using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation;

internal sealed class ItemTypeName(string library, string type)
{
    public const string OwnLibrary = "FPSO";

    /// <summary>The Item Types that FPSO SETUP creates, with their properties.</summary>
    public static Dictionary<string, string[]> Own => new()
    {
        ["Equipment"] = ["TAG", "NAME", "WEIGHT", "MODULE", "TYPE", "DRY_WEIGHT"],
        ["Nozzle"] = ["NOZZLE"],
    };

    public string Library => library;

    public string Type => type;
}

/// <summary>Item Types, which V8i lacks.</summary>
internal interface IItemTypes
{
    /// <summary>The names of a type's properties; none if the file does not know the type.</summary>
    string[] Properties(DesignFile file, ItemTypeName type);

    /// <summary>Those of the named properties that the element's item of this type has.</summary>
    List<KeyValuePair<string, object>> Read(Element element, ItemTypeName type, string[] properties);

    /// <summary>Adds what is missing of <see cref="ItemTypeName.Own"/>. False if nothing was.</summary>
    bool CreateOwn(DesignFile file);
}
