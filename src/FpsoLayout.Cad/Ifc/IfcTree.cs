using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Ifc;

/// <summary>Something that has been written, and that others may belong to.</summary>
/// <param name="Key">Its kind and its tag, from which its GlobalId comes.</param>
/// <param name="Origin">In the plant's frame.</param>
internal sealed record IfcObject(string Key, Step Entity, Step? Placement, Point3 Origin);

/// <summary>What every kind of product has.</summary>
/// <param name="Key">Unique in the file, and the same in every revision.</param>
internal sealed record IfcProduct(string Class, string Key, string Name)
{
    public string? Description { get; init; }

    /// <summary>What it is, in plain words.</summary>
    public string? Kind { get; init; }

    public string PredefinedType { get; init; } = "NOTDEFINED";

    /// <summary>In the plant's frame; null for that of its parent.</summary>
    public Point3? Origin { get; init; }

    public int Rotation { get; init; }

    /// <summary>From its origin.</summary>
    public Step? Shape { get; init; }

    /// <summary>Those without a value are left out.</summary>
    public IReadOnlyList<(string Name, Step? Value)> Properties { get; init; } = [];
}

/// <summary>Writes products with their identities and properties, and at the end what belongs to what.</summary>
internal sealed class IfcTree(StepFile file, IfcGeometry geometry)
{
    /// <summary>The standard allows no more in a name or a tag.</summary>
    private const int LongestLabel = 255;

    private const string Aggregates = "IfcRelAggregates", Contains = "IfcRelContainedInSpatialStructure";

    private readonly List<(string Relation, IfcObject Parent, Step Child)> links = [];

    public static Step? Text(string? text) => text is null ? null : Step.Typed("IfcText", text);

    public static Step? Length(double? metres) => metres is { } given ? Step.Typed("IfcLengthMeasure", given) : null;

    public static Step? Mass(double? tonnes) => tonnes is { } given ? Step.Typed("IfcMassMeasure", 1000 * given) : null;

    /// <summary>A name-based UUID (RFC 9562, version 8), in the 22 characters of IFC.</summary>
    public static string GlobalId(string key)
    {
        const string Digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"FpsoLayout {key}"));
        (hash[6], hash[8]) = ((byte)((hash[6] & 0x0F) | 0x80), (byte)((hash[8] & 0x3F) | 0x80));
        UInt128 uuid = BinaryPrimitives.ReadUInt128BigEndian(hash);
        return string.Concat(Enumerable.Range(0, 22).Select(i => Digits[(int)((uuid >> (6 * (21 - i))) & 63)]));
    }

    public IfcObject Project(string name)
    {
        Step Unit(string of, string unit, Step? prefix = null) =>
            file.Add("IfcSIUnit", Step.Derived, Step.Choice(of), prefix, Step.Choice(unit));

        Step metre = Unit("LENGTHUNIT", "METRE"), kilogram = Unit("MASSUNIT", "GRAM", Step.Choice("KILO"));
        Step units = file.Add("IfcUnitAssignment", new[] { metre, kilogram, Unit("PLANEANGLEUNIT", "RADIAN") });
        Step[] contexts = [geometry.Context];
        Step project = Root("IfcProject", "project", Label(name), null, null, null, null, contexts, units);
        return new IfcObject("project", project, Placement: null, Origin: default);
    }

    /// <summary>A site, a module, a deck or a space.</summary>
    /// <param name="rest">The attributes that its class adds.</param>
    public IfcObject Place(IfcObject parent, IfcProduct place, params object?[] rest) =>
        Add(Aggregates, parent, place, [Label(place.Description), Step.Choice("ELEMENT"), .. rest]);

    /// <summary>Its name is its tag.</summary>
    public IfcObject Element(IfcObject place, IfcProduct element) =>
        Add(Contains, place, element, Label(element.Name), Step.Choice(element.PredefinedType));

    /// <param name="port">Its origin is in its element's own axes.</param>
    public void Port(IfcObject element, IfcProduct port, string flow) =>
        Add("IfcRelNests", element with { Origin = default }, port, Step.Choice(flow), Step.Choice("PIPE"), null);

    public void Finish()
    {
        foreach (var group in links.GroupBy(link => (link.Relation, link.Parent), link => link.Child))
        {
            (string relation, IfcObject parent) = group.Key;
            object[] ends = relation == Contains ? [group, parent.Entity] : [parent.Entity, group];
            Root(relation, $"{relation} {parent.Key}", [null, null, .. ends]);
        }
    }

    private static string? Label(string? text) => text?[..Math.Min(text.Length, LongestLabel)];

    private IfcObject Add(string relation, IfcObject parent, IfcProduct product, params object?[] rest)
    {
        Point3 origin = product.Origin ?? parent.Origin;
        Step placement = geometry.Placement(parent.Placement, origin - parent.Origin, product.Rotation);
        Step entity = Root(
            product.Class,
            product.Key,
            [Label(product.Name), product.Description, Label(product.Kind), placement, product.Shape, .. rest]);
        links.Add((relation, parent, entity));
        AddProperties(entity, product);
        return new IfcObject(product.Key, entity, placement, origin);
    }

    private void AddProperties(Step entity, IfcProduct product)
    {
        List<Step> values =
        [
            .. from property in product.Properties
               where property.Value is not null
               select file.Add("IfcPropertySingleValue", property.Name, null, property.Value, null),
        ];
        if (values.Count > 0)
        {
            Step set = Root("IfcPropertySet", $"properties {product.Key}", "FpsoLayout", null, values);
            Root("IfcRelDefinesByProperties", $"defines {product.Key}", null, null, new[] { entity }, set);
        }
    }

    private Step Root(string type, string key, params object?[] rest) => file.Add(type, [GlobalId(key), null, .. rest]);
}
