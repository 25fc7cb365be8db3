using System.IO.Compression;
using System.Text;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Cli.Tests.Regenerating;

public sealed class DrawingMemoryTests
{
    private static readonly DrawingMemory Memory = new(
        new Project { Name = "Módulo \"1\"", Costs = new Costs(50), Modules = [new Module("A", 10) { Length = 20 }] },
        new Layout([new ModulePlacement("A", 20, 10)], [])
        {
            Searches = [new SearchRecord(Stage.Modules, null, true, 1, 1, 0) { Fingerprint = "abc" }],
        },
        new Point3(7_500_000.123, -0.1, 3))
    { IsOriginChosen = true, Solids = SolidStyle.Mesh };

    [Fact]
    public void Decode_WhatWasEncoded_GivesItBack()
    {
        DrawingMemory read = DrawingMemory.Decode(Memory.Encode())!;
        Assert.Equal((Memory.Origin, true, SolidStyle.Mesh), (read.Origin, read.IsOriginChosen, read.Solids));
        Assert.Empty(ChangeSummary.Changes(Memory.Project, read.Project));
        Assert.Equal(Memory.Layout.Searches, read.Layout.Searches);
    }

    [Fact]
    public void Decode_CutShort_IsNoMemory()
    {
        string text = Memory.Encode();
        Assert.All(Enumerable.Range(0, text.Length - 32), length => Assert.Null(DrawingMemory.Decode(text[..length])));
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("{}")]
    [InlineData("""{"formatVersion": 2}""")]
    [InlineData("""{"formatVersion": 1.5}""")]
    [InlineData("""{"formatVersion": 1, "project": 3}""")]
    public void Decode_OtherJson_IsNoMemory(string json)
    {
        using var bytes = new MemoryStream();
        using (var zip = new GZipStream(bytes, CompressionMode.Compress))
        {
            zip.Write(Encoding.UTF8.GetBytes(json));
        }

        Assert.Null(DrawingMemory.Decode(Convert.ToBase64String(bytes.ToArray())));
    }
}
