using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Tests.Layouts;

public class PlacedPlantTests
{
    [Theory]
    [InlineData(0, false, 2, 1)]
    [InlineData(90, false, -1, 2)]
    [InlineData(180, false, -2, -1)]
    [InlineData(270, false, 1, -2)]
    [InlineData(0, true, 2, -1)]
    [InlineData(90, true, 1, 2)]
    [InlineData(180, true, -2, 1)]
    [InlineData(270, true, -1, -2)]
    public void PipeEnd_EachOrientation_MirrorsAndThenTurnsAnticlockwise(
        int rotation, bool mirrored, double x, double y)
    {
        var plant = new PlacedPlant(
            SmallPlant.With(), SmallPlant.Layout.Moving("P", SmallPlant.At(10, 5, 2, rotation, mirrored)));

        Assert.Equal(new Point3(10 + x, 5 + y, 11), plant.FindItem("P")!.PipeEnd("in"));
    }

    [Fact]
    public void Modules_OnAHull_LieAgainstTheRack() => Assert.Equal(
        [new Point3(0, 2, 0), new Point3(0, -10, 0), new Point3(22, 2, 0)],
        new PlacedPlant(SmallPlant.With(), SmallPlant.Layout).Modules.Select(module => module.Origin));

    [Fact]
    public void Weight_OfAModuleAndOfThePlant_IsAtTheWeightedCentreOfTheBoxes()
    {
        var plant = new PlacedPlant(SmallPlant.With(), SmallPlant.Layout);

        Assert.Equal(new Weight(8, new Point3(5, 4, 1)), Weight.Of(plant.FindModule("B")!));
        Assert.Equal(new Weight(0, null), Weight.Of(plant.FindModule("F")!));
        Assert.Equal(41, Weight.Of(plant).Tonnes);
        Assert.Equal(
            ((3 * 4) + (10 * 7) + (20 * 7) - (8 * 6)) / 41.0, Weight.Of(plant).CentreOfGravity!.Value.Y, precision: 9);
    }
}
