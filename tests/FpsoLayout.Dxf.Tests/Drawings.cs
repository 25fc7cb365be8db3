using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Tests;

internal static class Drawings
{
    public static DxfFile Parse(string tags) => DxfFile.Parse(DxfText.Bytes(tags));

    public static ModelSpace Model(string entities, string blocks = "", string header = "") =>
        new(Parse(DxfText.Drawing(entities, blocks, header)));

    public static List<PlacedEntity> Placed(this ModelSpace model) =>
        [.. model.Entities.SelectMany(model.NewPlacer().Place)];

    public static Bounds Box(params double[] corners) =>
        new(new Vec(corners[0], corners[1], corners[2]), new Vec(corners[3], corners[4], corners[5]));

    public static byte[] Edited(DxfFile file, Action<DxfEditor> edit)
    {
        var editor = new DxfEditor(file);
        edit(editor);
        using var output = new MemoryStream();
        editor.Save(output);
        return output.ToArray();
    }

    public static void AssertNear(Bounds expected, Bounds actual, double tolerance = 1e-9) =>
        Assert.True(Distance(expected, actual) <= tolerance, $"Expected {expected}, but it is {actual}.");

    public static double Distance(Bounds a, Bounds b) =>
        new[] { a.Min - b.Min, a.Max - b.Max }
            .Max(gap => Math.Max(Math.Abs(gap.X), Math.Max(Math.Abs(gap.Y), Math.Abs(gap.Z))));
}
