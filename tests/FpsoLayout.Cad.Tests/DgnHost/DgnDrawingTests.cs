using CsCheck;
using FpsoLayout.Cad.DgnHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Cad.Tests.Reading;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.DgnHost;

/// <summary>Design files that are made here, for what the public ones do not show.</summary>
public sealed class DgnDrawingTests : IDisposable
{
    private const string Pump = "length: 4, width: 2, height: 3, weight: 5.5, nozzles: [{id: in, x: 2, y: 0.5, z: 1}]";

    private readonly ScratchFolder folder = new();
    private DesignFile file = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0.001, 2_147_483.648)]
    [InlineData(0.3048, -500)]
    public void Read_PlantInAnyUnitsAndAtAnyGlobalOrigin_IsTheSame(double unit, double origin)
    {
        file = new DesignFile { MetresPerMasterUnit = unit, GlobalOrigin = (origin, origin, origin) };
        AddPlant();

        Outcome outcome = Read().Quiet();

        Assert.Equal(
            [$"{{id: P-1, module: M-1, {Pump}}}", $"{{id: P-2, module: M-1, {Pump}}}",
                "{id: V-1, module: M-1, length: 2, width: 2, height: 6, weight: 12}"],
            outcome.Records("equipment"));
        Assert.Equal(["{id: L-1, from: P-1, fromNozzle: in, to: V-1, costPerMetre: 26.5}"], outcome.Records("pipes"));
        Assert.Equal("M-1 40 20", outcome.Sizes("modules"));
        Assert.Equal(-10, Open()!.Measure().Min(range => range.Min.X), 6);
    }

    [Fact]
    public void Read_ScaledSharedCell_HasTheScaledSize()
    {
        file.Define("V-1", file.Slab("Default", (0, 0, 0), (4, 2, 3)));
        file.Add(file.SharedCell(Equipment, "v-1", (7, 7, 7), degrees: 200, scale: 1.5));

        Assert.Equal("V-1 6 3 4.5", Read("{'equipment': [{'id': 'V-1'}]}").Quiet().Sizes("equipment"));
    }

    [Fact]
    public void Read_CellOfASolidAndUprightShapes_IsMeasuredWithThem()
    {
        Part wall = file.Shape(Equipment, (0, 3, 0), (5, 3, 0), (5, 3, 4), (0, 3, 4));
        file.Add(
            file.Cell("", file.Slab(Equipment, (0, 0, 0), (1, 1, 1)), wall, file.Text(Equipment, "TAG=V", default)));

        Assert.Equal("V 5 3 4", Read().Quiet().Sizes("equipment"));
    }

    [Fact]
    public void Read_SmartSolidThatBulgesBeyondItsEdges_HasTheBoxInItsHeader()
    {
        Part dome = file.SmartSolid((0, 0, 0), 30, (6, 2, 3), file.Line(Equipment, (0, 0, 0), (0, 0, 1)));
        file.Add(dome, file.Tag(dome, "TAG", "V"));

        Assert.Equal("V 6 2 3", Read().Quiet().Sizes("equipment"));
    }

    [Theory]
    [InlineData(90, false)]
    [InlineData(30, true)]
    public void Read_ParametricSolid_StopsASearchIfItIsTurned(double degrees, bool stops)
    {
        file.Add(file.ParametricSolid(Equipment, (0, 0, 0), (4, 2, 3), degrees), file.Text(Equipment, "V", (1, 1, 0)));

        Outcome outcome = Read();

        Assert.Equal("V 4 2 3", outcome.Sizes("equipment"));
        Assert.Equal(stops ? [true] : [], outcome.Problems.All.Select(problem => problem.StopsSearch));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(8000)]
    public void Read_WhatTheAddInDrew_IsNeverInput(int share)
    {
        AddPlant();
        Part ours = DesignFile.Stamped(file.Slab(Equipment, (500, 0, 0), (504, 2, 3)), share);
        file.Add(ours, file.Tag(ours, "TAG", "V-9"));

        Outcome outcome = Read().Quiet();

        Assert.Equal(["P-1", "P-2", "V-1"], outcome.Values("equipment", "id"));
        Assert.Equal(50, outcome.Contents.ClearOrigin.X);
    }

    [Theory]
    [InlineData(new[] { "HULL" }, false)]
    [InlineData(new[] { "HULL", Equipment }, true)]
    [InlineData(new string[0], true)]
    public void Read_Reference_IsNamedAndStopsASearchIfItMayHoldInput(string[] levels, bool stops)
    {
        AddPlant();
        ulong handle = file.AttachReference("hull.dgn", levels);

        Assert.Equal(stops, Read().Warns("\"hull.dgn\" is not read").Problems.All[0].StopsSearch);
        Read($"{{'drawing': {{'leaveOut': ['{handle}']}}}}").Quiet();
    }

    [Fact]
    public void Read_WeightOfAKindThatIsNotRead_StopsASearch()
    {
        Part solid = file.Slab(Equipment, (0, 0, 0), (4, 2, 3));
        file.Add(solid, file.Tag(solid, "TAG", "V")).AttachItem(solid, "Weight", 0xF5);

        Assert.True(Read().Warns("the value of Weight").Problems.All[0].StopsSearch);
    }

    [Fact]
    public void Read_InputInAnotherModel_NamesTheModels()
    {
        file.Models["Topsides"] = [];

        Assert.Contains("--model: Topsides", Assert.Single(Read().Problems.All).Remedy);
    }

    [Theory]
    [InlineData(1, 1, true, "contains itself")]
    [InlineData(70, 1, false, "nested more than 64 deep")]
    [InlineData(30, 10, false, "more than the limit of 1,000,000 elements")]
    public void Read_SharedCellsPastALimit_AreRefusedUnexpanded(int depth, int copies, bool isCyclic, string cause)
    {
        file.Define(
            $"{depth}", isCyclic ? file.SharedCell("", "0", default) : file.Line(Equipment, default, (1, 0, 0)));
        for (int i = 0; i < depth; i++)
        {
            file.Define($"{i}", [.. Enumerable.Range(0, copies).Select(_ => file.SharedCell("", $"{i + 1}", default))]);
        }

        file.Add(file.SharedCell(Equipment, "0", default));

        Assert.Contains(cause, Assert.Single(Read().Problems.All, problem => problem.IsError).Cause);
    }

    [Fact]
    public void Read_DamagedFile_GivesProblemsAndNoException()
    {
        AddPlant();
        AssertDamageIsReported(file.ToBytes(), count: 300);
    }

    [SkippableTheory]
    [InlineData("test_dgnv8")]
    [InlineData("Solidmodeling")]
    [InlineData("PlaceCell")]
    [InlineData("tags")]
    public void Read_DamagedPublicFile_GivesProblemsAndNoException(string name) =>
        AssertDamageIsReported(File.ReadAllBytes(Samples.PathOf(name)), count: 60);

    private void AssertDamageIsReported(byte[] whole, int count)
    {
        int refused = 0;
        Gen.Int.Check(
            seed =>
            {
                var random = new Random(seed);
                void Spoil(byte[] bytes)
                {
                    for (int left = random.Next(1, 30); left > 0; left--)
                    {
                        bytes[random.Next(bytes.Length)] = (byte)(random.Next(3) == 0 ? 0xFF : random.Next(256));
                    }
                }

                byte[] bytes = whole[..(random.Next(6) == 0 ? random.Next(1, whole.Length) : whole.Length)];
                if (bytes.Length == whole.Length && random.Next(4) > 0)
                {
                    bytes = Samples.WithPageChanged(whole, random.Next, Spoil);
                }
                else
                {
                    Spoil(bytes);
                }

                File.WriteAllBytes(folder.File("plant.dgn"), bytes);
                var problems = new Problems();
                if (DgnDrawing.Open(folder.File("plant.dgn"), null, problems) is { } drawing
                    && drawing.TakeSnapshot(RealFileTests.Everything, problems) is { } snapshot)
                {
                    Outcome.Of(snapshot, "{'drawing': {'levels': {'*': 'FPSO-EQUIPMENT'}}}");
                    Assert.All(drawing.Measure(), range => Assert.True(range.Min.X <= range.Max.X));
                    return;
                }

                refused++;
                Assert.True(Assert.Single(problems.All) is { IsError: true, Remedy.Length: > 0 });
            },
            count);
        Assert.InRange(refused, count / 10, count - (count / 10));
    }

    /// <summary>A module, a pipe, two shared cells with tags, and a cell with an Item Type and a text.</summary>
    private void AddPlant()
    {
        file.Define("Nozzle", file.Line(Nozzles, default, default), file.Text(Nozzles, "NOZZLE=in", default));
        file.Define(
            "Pump",
            file.Slab(Equipment, (-2, -1, 0), (2, 1, 3)),
            file.Slab(Equipment, (-9, -9, 0), (9, 9, 1)).Hidden(),
            file.SharedCell("", "Nozzle", (2, 0.5, 1)));
        Part first = file.SharedCell("Default", "Pump", (0, 0, 0)), second = file.SharedCell("", "Pump", (9, 5, 0), 30);
        Part vessel =
            file.Cell("Vessel", file.Cylinder(Equipment, (20, 0, 0), 1, 6), file.Text("Notes", "TAG=V-1", default));
        file.AttachItem(vessel, "WEIGHT", 12);
        file.Add(first, second, vessel)
            .Add(file.Tag(first, "TAG", "P-1"), file.Tag(first, "Weight", 5.5))
            .Add(file.Tag(second, "TAG", "P-2"), file.Tag(second, "Weight", "5500 kg"))
            .Add(file.Line(Pipes, (2, 0.5, 1), (20, 0, 3)), file.Text(Pipes, "L-1 26.5", (10, 0, 2)))
            .Add(file.Shape(Modules, (-10, -10, 0), (30, -10, 0), (30, 10, 0), (-10, 10, 0)))
            .Add(file.Text(Modules, "M-1", (0, 8, 0)));
    }

    private DgnDrawing? Open(Problems? problems = null) =>
        DgnDrawing.Open(file.Save(folder.File("plant.dgn")), null, problems ?? new Problems());

    private Outcome Read(string companion = "{}")
    {
        var problems = new Problems();
        DraftRecord known = ProjectText.Draft(companion);
        var convention = new DrawingConvention(ProjectBuilder.DrawingSettings(known));
        Snapshot snapshot = Open(problems)!.TakeSnapshot(convention, problems) ?? new Snapshot("", 1, []);
        return new Outcome(DrawingReader.Read(snapshot, known, null, problems), problems);
    }
}
