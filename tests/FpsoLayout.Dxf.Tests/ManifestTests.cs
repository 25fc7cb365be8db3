using System.Text.Json.Nodes;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Tests;

/// <summary>
/// Drawings saved by real CAD programs, against the counts and boxes that another reader found in them.
/// </summary>
public sealed class ManifestTests
{
    [SkippableFact]
    public void ModelSpace_RealDrawings_HaveTheStatedUnitsAndEntities()
    {
        Assert.All(Files(), stated =>
        {
            DxfFile file = Read(stated);
            var model = new ModelSpace(file);
            Assert.Equal(DxfUnits.ToMetres((int?)stated["insunits"] ?? 0), file.MetresPerUnit);
            Assert.Equal(
                stated["modelspace_counts"]!.AsObject().ToDictionary(count => count.Key, count => (int)count.Value!),
                model.Entities.CountBy(model.TypeOf).ToDictionary());
        });
    }

    [SkippableFact]
    public void ModelSpace_RealDrawings_HaveTheStatedBoxesNamesAndAttributes()
    {
        Assert.All(Files(), stated =>
        {
            var model = new ModelSpace(Read(stated));
            Assert.All(stated["boxes"]!.AsArray(), box => AssertAgrees(box!, model));
        });
    }

    [SkippableFact]
    public void Place_RealDrawings_PointsSpanTheMeasuredBox()
    {
        Assert.All(Files(), stated =>
        {
            var model = new ModelSpace(Read(stated));
            var shapes = model.Entities.Where(entity =>
                entity.Kind is not (EntityKind.Text or EntityKind.Other) && !entity.Bounds.IsEmpty);
            foreach (ModelEntity entity in shapes)
            {
                Drawings.AssertNear(
                    entity.Bounds, Bounds.Of(model.NewPlacer().Place(entity).SelectMany(PointsOf)), 1e-7);
            }
        });
    }

    [SkippableFact]
    public void ModelSpace_SolidsWithRoundCutOuts_DoNotReachIntoTheCut()
    {
        var model = new ModelSpace(DxfFile.Read(Repository.Shared("dxf/mozman_3dsolids.dxf")));

        Drawings.AssertNear(Drawings.Box(40, 0, 0, 50, 10, 10), model.Entities[2].Bounds);
        Drawings.AssertNear(Drawings.Box(60, 0, 0, 70, 10, 10), model.Entities[3].Bounds);
    }

    private static IEnumerable<JsonNode> Files() =>
        JsonNode.Parse(File.ReadAllText(Repository.Shared("dxf/manifest.json")))!["files"]!
            .AsArray().OfType<JsonNode>();

    private static DxfFile Read(JsonNode stated) => DxfFile.Read(Repository.Shared($"dxf/{stated["file"]}"));

    private static IEnumerable<Vec> PointsOf(PlacedEntity entity) =>
        entity.Points.Concat(entity.Members.SelectMany(PointsOf));

    private static void AssertAgrees(JsonNode stated, ModelSpace model)
    {
        ModelEntity entity = model.Entities.First(entity => model.HandleOf(entity) == (string?)stated["handle"]);
        Bounds box = Drawings.Box(
            [.. stated["min"]!.AsArray().Concat(stated["max"]!.AsArray()).Select(number => (double)number!)]);
        string[] flags = [.. stated["flags"]!.AsArray().Select(flag => (string)flag!)];
        double tolerance = flags.Contains("curves") || flags.Contains("solid_curved") ? 0.002 * box.Size.Length : 1e-5;
        Drawings.AssertNear(
            box, flags.Contains("solid_outer_bound") ? box.Union(entity.Bounds) : entity.Bounds, tolerance);
        Assert.Equal(((string?)stated["type"], (string?)stated["layer"]), (model.TypeOf(entity), entity.Layer));

        PlacedEntity placed = model.NewPlacer().Place(entity)[0];
        Assert.Equal((string?)(stated["real_block"] ?? stated["block"]) ?? "", placed.Text);
        Assert.All(
            stated["attribs"]?.AsArray() ?? [],
            attribute => Assert.Contains(placed.Attributes, found => found.Key == (string?)attribute![0]));
    }
}
