using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>One item's module, deck, centre and orientation. Geometry is in the frame of its module.</summary>
internal sealed class ItemVariables
{
    private readonly MipModel model;
    private readonly Linear[] baseCentre;
    private readonly Dictionary<string, Linear> ofHome = [];

    /// <param name="homes">The modules that it may go to.</param>
    /// <param name="settled">Its position, if that is not to be chosen.</param>
    public ItemVariables(PlantModel plant, Item item, IReadOnlyList<ModuleVariables> homes, ItemPosition? settled)
    {
        (model, Item, Homes) = (plant.Model, item, homes);
        X = settled?.X ?? model.Continuous($"x_{Id}", 0, homes.Max(home => model.Highest(home.Length)));
        Y = settled?.Y ?? model.Continuous($"y_{Id}", 0, homes.Max(home => model.Highest(home.Width)));

        var floors = from home in homes
                     from deck in Enumerable.Range(0, home.Module.MaxDecks)
                     where deck == (settled?.Deck ?? deck)
                     select (home, deck);
        Floor = model.Choose<(ModuleVariables Home, int Deck)>(
            $"deck_{Id}", [.. floors], floor => homes.Count == 1 ? $"{floor.Deck}" : $"{floor.Home.Id}_{floor.Deck}");

        Orientation[] ways = settled is null
            ? [.. Core.Geometry.Orientation.All.Where(way => item.Mirrorable || !way.Mirrored)]
            : [settled.Orientation];
        Orientation = model.Choose($"turn_{Id}", ways, way => $"{way.Rotation}{(way.Mirrored ? "m" : "")}");
        baseCentre = [X, Y, Floor.Of(floor => floor.Home.Module.Elevation(item, floor.Deck))];
        Body = Place(item.Body);
        bool hasOpenSky = plant.Project.Rules.OfType<OpenSkyRule>().Any(rule => rule.Items.Contains(Id));
        BodyWithSky = hasOpenSky ? Body with { Max = [Body.Max[0], Body.Max[1], PlacedItem.Sky] } : Body;
        Assembly = plant.Assemblies.GetValueOrDefault(Id, Id);
    }

    public Item Item { get; }

    public string Id => Item.Id;

    public IReadOnlyList<ModuleVariables> Homes { get; }

    public Linear X { get; }

    public Linear Y { get; }

    public Choice<(ModuleVariables Home, int Deck)> Floor { get; }

    public Linear Deck => Floor.Of(floor => floor.Deck);

    public Choice<Orientation> Orientation { get; }

    public LinearBox Body { get; }

    /// <summary>The box as other packages meet it: without a top if it needs open sky.</summary>
    public LinearBox BodyWithSky { get; }

    /// <summary>The id of the item that it is attached to, through any others; else its own.</summary>
    public string Assembly { get; }

    /// <summary>Adding it takes a point from the module's frame to the hull's.</summary>
    public Linear[] Origin => [OfHome("aft", home => home.Aft), OfHome("starboard", home => home.StarboardEdge), 0];

    public Linear IsIn(ModuleVariables module) => Floor.Is(floor => floor.Home == module);

    /// <summary>A figure of whichever module it is in. Each name is modelled once.</summary>
    public Linear OfHome(string name, Func<ModuleVariables, Linear> figure)
    {
        if (!ofHome.TryGetValue(name, out Linear? value))
        {
            value = ofHome[name] = model.OneOf($"home_{name}_{Id}", Homes.Select(home => (IsIn(home), figure(home))));
        }

        return value;
    }

    /// <summary>Takes a box from the item's own axes to the module's frame.</summary>
    public LinearBox Place(Box own) => new(InModule(way => way.Apply(own).Min), InModule(way => way.Apply(own).Max));

    public Linear[] Place(Point3 own) => InModule(way => way.Apply(own));

    public Linear[] PipeEnd(string? nozzleId) => Place(Item.PipeEnd(nozzleId));

    public ItemPlacement At(IReadOnlyList<double> values)
    {
        (ModuleVariables home, int deck) = Floor.At(values);
        var position = new ItemPosition(Scip.Tidy(X.At(values)), Scip.Tidy(Y.At(values)), deck, Orientation.At(values));
        return new ItemPlacement(Id, home.Id, position);
    }

    private Linear[] InModule(Func<Orientation, Point3> offset) =>
        [.. baseCentre.Select((centre, axis) => centre + Orientation.Of(way => offset(way)[axis]))];
}
