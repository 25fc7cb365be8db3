using FpsoLayout.Core;

namespace FpsoLayout.Optimization.Mip;

/// <summary>One module's size and, on a hull, its place.</summary>
internal sealed class ModuleVariables
{
    /// <param name="isUsed">One unless the module is left empty.</param>
    /// <param name="settled">Its size, if that is not to be chosen.</param>
    public ModuleVariables(PlantModel plant, Module module, Linear isUsed, ModulePlacement? settled)
    {
        MipModel model = plant.Model;
        (Module, IsUsed) = (module, isUsed);
        IReadOnlyList<double> widths = settled is null ? module.WidthChoices : [settled.Width];
        NominalWidth = model.Choose($"width_{Id}", widths, Figures.Plain);
        Width = settled?.Width ?? plant.Allowance.Near($"width_{Id}", NominalWidth.Of(width => width));
        Length = settled?.Length ?? ChosenLength(plant);
        Decks = new DeckVariables(plant, this);
        if (plant.Project.Hull is { } hull)
        {
            X = model.Continuous($"x_{Id}", 0, plant.Limits.Hull);
            IsPort = model.Binary($"port_{Id}");
            RackEdge = model.Product($"rack_edge_{Id}", 1 - IsPort, Width);
            StarboardEdge = (hull.RackWidth * (IsPort - 0.5)) - RackEdge;
        }
    }

    public Module Module { get; }

    public string Id => Module.Id;

    public Linear IsUsed { get; }

    public Choice<double> NominalWidth { get; }

    public Linear Width { get; }

    public Linear Length { get; }

    public DeckVariables Decks { get; }

    /// <summary>The centre along the hull.</summary>
    public Linear X { get; } = 0;

    /// <summary>One off a hull too, since the rack edge is then where it is to port.</summary>
    public Linear IsPort { get; } = 1;

    /// <summary>The y, in the module's frame, of the edge that faces the rack.</summary>
    public Linear RackEdge { get; } = 0;

    /// <summary>The y of the module's origin on the hull.</summary>
    public Linear StarboardEdge { get; } = 0;

    public Linear Aft => X - (0.5 * Length);

    public Linear Fore => X + (0.5 * Length);

    /// <summary>On the hull.</summary>
    public LinearBox Footprint => new([Aft, StarboardEdge, 0], [Fore, StarboardEdge + Width, 0]);

    public Linear IsOn(Side side) => side == Side.Port ? IsPort : 1 - IsPort;

    public ModulePlacement At(IReadOnlyList<double> values, bool isOnHull)
    {
        var size = new ModulePlacement(Id, Scip.Tidy(Length.At(values)), Scip.Tidy(Width.At(values)));
        return isOnHull
            ? size with { Side = IsPort.At(values) > 0.5 ? Side.Port : Side.Starboard, X = Scip.Tidy(X.At(values)) }
            : size;
    }

    private Linear ChosenLength(PlantModel plant)
    {
        MipModel model = plant.Model;
        string name = plant.Project is { Hull: null, Modules.Count: 1 } ? "length" : $"length_{Id}";
        if (Module.Length is { } given)
        {
            return plant.Allowance.Near(name, given);
        }

        double longest = plant.Limits.Of(Module) + Tolerances.Length;
        Linear length = model.Continuous(name, 0, longest);
        model.AtLeastIf($"empty_{Id}", 1 - IsUsed, 0, length);
        model.AtLeast($"maxLength_{Id}", (Module.MaxLength ?? longest) + plant.Allowance.InPlan, length);
        if (Module.Lengths.Count > 0)
        {
            Linear nominal = model.Choose(name, Module.Lengths, Figures.Plain).Of(choice => choice);
            model.WithinIf($"lengths_{Id}", IsUsed, length - plant.Allowance.Near(name, nominal), 0);
        }

        return length;
    }
}
