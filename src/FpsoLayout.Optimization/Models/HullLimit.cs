using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>A limit on where modules lie. It has no effect without a hull, or on a module that is left empty.</summary>
internal abstract record HullLimit(Rule Rule, string[] Ids) : Limit(Rule, Ids);

/// <summary>A module's side and the x of its centre or its aft end, as far as they are given.</summary>
internal sealed record Berth(Rule Rule, string Module, Side? Side, double? X = null, double? Aft = null)
    : HullLimit(Rule, [Module])
{
    public double? CentreAt(double length) => X ?? Aft + (length / 2);
}

/// <summary>A place along a module. Its value is the number of half lengths from the centre.</summary>
internal enum ModuleEnd
{
    Aft = -1,
    Centre = 0,
    Forward = 1,
}

/// <summary>The x of a place on one module, less that of a place on another, lies in a range.</summary>
/// <param name="Other">A module or a structure; null for every other module.</param>
internal sealed record Offset(Rule Rule, string Module, ModuleEnd End, string? Other, ModuleEnd OtherEnd)
    : HullLimit(Rule, Other is null ? [Module] : [Module, Other])
{
    public double? Least { get; init; }

    public double? Most { get; init; }

    /// <summary>Whether it holds only between modules on the same side.</summary>
    public bool InOneRowOnly { get; init; }

    /// <summary>Whether it still holds when the modules are shortened about their centres.</summary>
    public bool SurvivesShortening =>
        (Least is null || (End <= 0 && OtherEnd >= 0)) && (Most is null || (End >= 0 && OtherEnd <= 0));
}

/// <summary>A module or a structure is this far from an item, module or structure. A module counts in plan.</summary>
internal sealed record Standoff(Rule Rule, string A, string B, double Metres) : HullLimit(Rule, [A, B]);

/// <summary>The module's centre is within the reach of one of these cranes.</summary>
internal sealed record Cover(Rule Rule, string Module, Structure[] Cranes) : HullLimit(Rule, [Module])
{
    /// <summary>Where along the hull a centre at this y may be, from aft. The stretches may overlap.</summary>
    public IEnumerable<(double Aft, double Forward)> Stretches(double y, double tolerance) =>
        from crane in Cranes
        let reach = crane.Reach!.Value
        let across = Math.Abs(crane.Y - y)
        where across <= reach + tolerance
        let along = Math.Sqrt(Math.Max(0, Math.Pow(reach + tolerance, 2) - (across * across)))
        orderby crane.X - along
        select (crane.X - along, crane.X + along);
}

/// <summary>The joint centre of gravity of modules and structures is at most this far from the centre line.</summary>
internal sealed record Heel(Rule Rule, string[] Ids, double Metres) : HullLimit(Rule, Ids);
