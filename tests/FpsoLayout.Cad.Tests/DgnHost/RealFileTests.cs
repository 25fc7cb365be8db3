using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Cad.DgnHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Dgn;
using FpsoLayout.Dgn.Elements;

namespace FpsoLayout.Cad.Tests.DgnHost;

/// <summary>Public design files, with every level as input, against what their own programs measured.</summary>
public sealed class RealFileTests
{
    public static DrawingConvention Everything { get; } =
        new(new DrawingSettings { Levels = new Dictionary<string, string> { ["*"] = "FPSO-EQUIPMENT" } });

    /// <summary>MicroStation bounds a B-spline by its poles or by a few points, so those are held to GDAL's.</summary>
    [SkippableFact]
    public void TakeSnapshot_EveryModel_GivesBoxesThatAgreeWithTheStoredRanges()
    {
        var measured = (
            from sample in Samples.Readable()
            from name in Samples.Read(sample.Path).ModelNames
            let drawing = DgnDrawing.Open(sample.Path, name, new Problems())!
            let step = 1 / Samples.Read(sample.Path, name).StepsPerMetre
            let ranges = drawing.Measure().ToDictionary(range => range.Handle, range => new Box(range.Min, range.Max))
            from element in drawing.TakeSnapshot(Everything, new Problems())!.Elements
            let parts = Leaves(element).ToList()
            where element.Type != "BsplineCurve" && parts.Count > 0
                && parts.TrueForAll(part => part is { Points.Count: > 0, Fault: null })
            let ours = parts.SelectMany(part => part.Points).Select(point => point * drawing.MetresPerUnit).Extent()
            select (sample.Path, element.Handle, Ours: ours, Stored: ranges[element.Handle], Slack: 4 * step)).ToList();

        Assert.InRange(measured.Count, 3400, 3500);
        Assert.All(measured, one =>
            Assert.True(Holds(one.Stored.Grown(one.Slack), one.Ours) && Holds(one.Ours.Grown(one.Slack), one.Stored)));
    }

    [SkippableTheory]
    [InlineData("CellsCountSample")]
    [InlineData("PlaceCell")]
    [InlineData("GlassColor")]
    [InlineData("AnnotationAttachment_Section_Plan_Elevantion")]
    [InlineData("TerrainVolumeWithHoles")]
    public void TakeSnapshot_CellsAndSmartSolids_HaveTheSizesInTheirHeaders(string name)
    {
        static IEnumerable<SnapshotElement> All(SnapshotElement outer) => [outer, .. outer.Members.SelectMany(All)];
        static IEnumerable<DgnElement> Stored(DgnElement outer) =>
            [outer, .. (outer.Content as Cell)?.Members.SelectMany(Stored) ?? []];
        (Snapshot snapshot, DgnModel model) = (SnapshotOf(name), Samples.Read(Samples.PathOf(name)));

        Assert.All(Samples.Expected(name).AsArray(), expected =>
        {
            SnapshotElement element =
                snapshot.Elements.SelectMany(All).Single(one => one.Handle == $"{expected!["id"]}");
            DgnElement stored = model.Elements.SelectMany(Stored).Single(one => $"{one.Id}" == element.Handle);
            BlockAxes axes = element.Axes ?? ((SmartSolid)stored.Content).Axes.ToFrame().ToAxes();
            Point3 own = TurnedBox.Round([.. Leaves(element).SelectMany(part => part.Points)], axes).Size;
            Point3 world = model.InMasterUnits(stored.Range!.Value).Size;
            Assert.All(Enumerable.Range(0, 3), axis =>
            {
                Assert.Equal((double)expected!["ownSizeM"]![axis]!, own[axis] * model.MetresPerMasterUnit, 3e-4);
                Assert.Equal(
                    (double)expected["worldRangeSizeM"]![axis]!, world[axis] * model.MetresPerMasterUnit, 1e-4);
            });
        });
    }

    /// <summary>GDAL's rows are the elements in order, a text node by its line, without the tag.</summary>
    [SkippableFact]
    public void TakeSnapshot_TheFileThatGdalListed_GivesItsPoints()
    {
        string[] rows = File.ReadAllLines(Repository.Shared("dgn/monozukuri-ai_test_dgnv8_ref.csv"))[1..];
        Snapshot snapshot = SnapshotOf("test_dgnv8");

        Assert.Equal(rows.Length, snapshot.Elements.Count);
        var exact = snapshot.Elements.Zip(rows).Where(pair => pair.First.Fault is null).ToList();
        Assert.Equal(
            ["Curve", "MultiLine", "PointString"],
            snapshot.Elements.Where(element => element.Fault is not null)
                .Select(element => element.Type).Distinct().Order());
        Assert.All(exact, pair =>
        {
            (SnapshotElement element, string row) = pair;
            List<Point3> ours =
                [element.Position, .. Leaves(element).SelectMany(part => part.Points), element.Position];
            double Miss(Point3 point) =>
                ours.Zip(ours.Skip(1)).Min(to => (point.NearestOn(to.First, to.Second) - point).Length());
            Assert.Contains(element.Kind == ElementKind.Text ? $",{element.Text}," : "", row);
            Assert.All(
                element.Type == "TextNode" ? [] : PointsIn(row.Split('"')[1]),
                theirs => Assert.InRange(Miss(theirs), 0, 0.005));
        });
    }

    [SkippableFact]
    public void TakeSnapshot_ParametricSolidsAndCells_AreInDoubtOnlyIfTurned()
    {
        static bool[] Doubts(string name) =>
        [
            .. SnapshotOf(name).Elements.Where(element => element is { Type: "Extended", Kind: ElementKind.Body })
                .Select(element => element.Fault is not null),
        ];

        Assert.Equal([true, true], Doubts("CellsCountSample"));
        Assert.Equal(new bool[17], Doubts("Solidmodeling"));
    }

    [SkippableFact]
    public void TakeSnapshot_SolidOfRevolutionThatBulgesBeyondItsEdges_IsInDoubt() => Assert.Equal(
        ["22228"],
        SnapshotOf("TerrainVolumeWithHoles").Elements
            .Where(element => element is { Kind: ElementKind.Body, Fault: not null })
            .Select(element => element.Handle));

    private static Snapshot SnapshotOf(string name) =>
        DgnDrawing.Open(Samples.PathOf(name), null, new Problems())!.TakeSnapshot(Everything, new Problems())!;

    private static IEnumerable<SnapshotElement> Leaves(SnapshotElement element) =>
        element.Kind == ElementKind.Block ? element.Members.SelectMany(Leaves) : [element];

    private static bool Holds(Box outer, Box inner) => outer.Union(inner) == outer;

    private static IEnumerable<Point3> PointsIn(string wellKnownText) =>
        from match in Regex.Matches(wellKnownText, @"[-\d.e]+( [-\d.e]+)+")
        let figures = match.Value.Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToList()
        select new Point3(figures[0], figures[1], figures.ElementAtOrDefault(2));
}
