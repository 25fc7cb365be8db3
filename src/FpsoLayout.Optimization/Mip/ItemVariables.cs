using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Mip;

/// <summary>One item's centre, deck and orientation in the equipment model.</summary>
internal sealed class ItemVariables
{
    private readonly Linear[] baseCentre;

    public ItemVariables(MipModel model, Item item, Module module, double longest)
    {
        Item = item;
        X = model.Continuous($"x_{item.Id}", 0, longest);
        Y = model.Continuous($"y_{item.Id}", 0, module.Width);
        Deck = model.Choose($"deck_{item.Id}", Enumerable.Range(0, module.MaxDecks), deck => $"{deck}");
        Orientation = model.Choose(
            $"turn_{item.Id}",
            Core.Geometry.Orientation.All.Where(way => item.Mirrorable || !way.Mirrored),
            way => $"{way.Rotation}{(way.Mirrored ? "m" : "")}");
        baseCentre = [X, Y, Deck.Of(deck => module.Elevation(item, deck))];
        Body = Place(item.Body);
    }

    public Item Item { get; }

    public string Id => Item.Id;

    public Linear X { get; }

    public Linear Y { get; }

    public Choice<int> Deck { get; }

    public Linear DeckNumber => Deck.Of(deck => deck);

    public Choice<Orientation> Orientation { get; }

    public LinearBox Body { get; }

    /// <summary>Takes a box from the item's own axes to the module's frame.</summary>
    public LinearBox Place(Box own) => new(InModule(way => way.Apply(own).Min), InModule(way => way.Apply(own).Max));

    public Linear[] PipeEnd(string? nozzleId) => InModule(way => way.Apply(Item.PipeEnd(nozzleId)));

    public ItemPosition At(IReadOnlyList<double> values) =>
        new(Scip.Tidy(X.At(values)), Scip.Tidy(Y.At(values)), Deck.At(values), Orientation.At(values));

    private Linear[] InModule(Func<Orientation, Point3> offset) =>
        [.. baseCentre.Select((centre, axis) => centre + Orientation.Of(way => offset(way)[axis]))];
}
