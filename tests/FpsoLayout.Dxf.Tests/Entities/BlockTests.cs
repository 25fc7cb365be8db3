using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using static FpsoLayout.Testing.DxfText;

namespace FpsoLayout.Dxf.Tests.Entities;

public sealed class BlockTests
{
    private static readonly string Diagonal = Block("B", "10=1 20=1 0=LINE 10=1 20=1 11=3 21=2 31=1");

    [Theory]
    [InlineData("10=10 20=20", new double[] { 10, 20, 0, 12, 21, 1 })]
    [InlineData("50=90", new double[] { -1, 0, 0, 0, 2, 1 })]
    [InlineData("41=-2 42=3 43=0", new double[] { -4, 0, 0, 0, 3, 1 })]
    [InlineData("10=10 210=0 220=0 230=-1", new double[] { -12, 0, -1, -10, 1, 0 })]
    [InlineData("41=2 50=90 70=3 71=2 44=10 45=5", new double[] { -6, 0, 0, 0, 24, 1 })]
    [InlineData(
        "10=512345678.125 20=7512345678.25",
        new double[] { 512345678.125, 7512345678.25, 0, 512345680.125, 7512345679.25, 1 })]
    public void Bounds_Insert_FollowsItsTransform(string tags, double[] box) =>
        Drawings.AssertNear(Drawings.Box(box), Drawings.Model($"0=INSERT 2=b {tags}", Diagonal).Entities[0].Bounds);

    [Theory]
    [InlineData("50=17.3")]
    [InlineData("50=201.7 41=-1 10=512345678 20=7512345678")]
    [InlineData("50=33 210=0.2 220=0.3 230=0.9")]
    public void Place_TurnedCylinder_MeasuresExactlyInItsBlocksAxes(string tags)
    {
        string blocks = Block("SHELL", "0=CIRCLE 40=1.5 39=7") + Block("VESSEL", "0=INSERT 2=SHELL 50=11.1");
        PlacedEntity vessel = Drawings.Model($"0=INSERT 2=VESSEL {tags}", blocks).Placed()[0];

        Bounds own = Bounds.Of(
            vessel.Members[0].Members[0].Points.Select(point => vessel.Frame!.Value.PullBack(point - vessel.Position)));

        Drawings.AssertNear(Drawings.Box(-1.5, -1.5, 0, 1.5, 1.5, 7), own, 2e-6);
    }

    [Fact]
    public void Place_Array_GivesEachCopyWithTheAttributes()
    {
        List<PlacedEntity> copies =
            Drawings.Model("0=INSERT 2=B 70=2 71=2 44=10 45=5 0=ATTRIB 2=TAG 1=P-1 0=SEQEND", Diagonal).Placed();

        Assert.Equal(
            [new Vec(0, 0, 0), new Vec(10, 0, 0), new Vec(0, 5, 0), new Vec(10, 5, 0)],
            copies.Select(copy => copy.Position));
        Assert.All(
            copies,
            copy => Assert.Equal(("P-1", copy.Position), (copy.Attributes[0].Value, copy.Members[0].Points[0])));
    }

    [Fact]
    public void Place_Attributes_IncludeConstantAndMultiLineOnes()
    {
        string block = Block("B", "0=ATTDEF 2=WEIGHT 1=5 t 70=2 0=ATTDEF 2=MODULE 1=default 70=0");
        PlacedEntity insert =
            Drawings.Model(@"0=INSERT 2=B 0=ATTRIB 1= 2=NAME 101=Embedded Object 1=Oil\Ppump 0=SEQEND", block)
                .Placed()[0];

        Assert.Equal([new("NAME", "Oil\npump"), new("WEIGHT", "5 t")], insert.Attributes);
        Assert.Empty(insert.Members);
    }

    [Fact]
    public void Place_Members_ShowOnTheInsertsLayerOnlyFromLayerZero()
    {
        PlacedEntity insert =
            Drawings.Model("0=INSERT 8=A 2=B", Block("B", "0=POINT 8=0 0=POINT 8=C 0=POINT 8=HIDDEN 60=1")).Placed()[0];

        Assert.Equal(["A", "C"], insert.Members.Select(member => member.Layer));
    }

    [Theory]
    [InlineData("1001=AcDbBlockRepBTag 1070=1 1005=A", "")]
    [InlineData(
        "", "0=DICTIONARY 5=D 3=AcDbBlockRepresentation 360=E 0=DICTIONARY 5=E 3=AcDbRepData 360=F 0=DATA 5=F 340=A")]
    public void Place_DynamicBlock_HasItsRealName(string link, string objects)
    {
        string tables = $"0=TABLE 2=BLOCK_RECORD 0=BLOCK_RECORD 5=A 2=Pump 0=BLOCK_RECORD 5=B 2=*U7 {link} 0=ENDTAB";
        string drawing = Drawing(
            "0=INSERT 102={ACAD_XDICTIONARY 360=D 102=} 2=*U7", Block("*U7", ""), tables: tables, objects: objects);

        Assert.Equal("Pump", new ModelSpace(Drawings.Parse(drawing)).Placed()[0].Text);
    }

    [Fact]
    public void Fault_ExternalReference_IsNamed() =>
        Assert.Contains(
            "external reference", Drawings.Model("0=INSERT 2=HULL", Block("HULL", "70=4")).Entities[0].Fault);

    [Fact]
    public void ModelSpace_CyclicBlocks_AreRefusedOnlyIfUsed()
    {
        string blocks = Block("A", "0=INSERT 2=B") + Block("B", "0=INSERT 2=A");

        Assert.Contains("A > B > A", Assert.Throws<DxfException>(() => Drawings.Model("0=INSERT 2=A", blocks)).Message);
        Assert.Single(Drawings.Model("0=POINT", blocks).Entities);
    }

    [Theory]
    [InlineData("0=INSERT 2=B65")]
    [InlineData("0=INSERT 2=B40 0=INSERT 2=B65")]
    [InlineData("0=INSERT 2=B5000")]
    public void ModelSpace_BlocksNestedTooDeep_AreRefused(string entities)
    {
        string blocks = Chain(5000, "0=INSERT 2=INNER");

        Assert.Contains("limit of 64", Assert.Throws<DxfException>(() => Drawings.Model(entities, blocks)).Message);
        Assert.Single(Drawings.Model("0=INSERT 2=B64", blocks).Placed());
    }

    [Theory]
    [InlineData("0=INSERT 2=B60")]
    [InlineData("0=INSERT 2=B1 70=32767 71=32767")]
    public void ModelSpace_HugeExpansion_IsRefused(string entities) => Assert.Contains(
        "20,000,000 entities",
        Assert.Throws<DxfException>(
            () => Drawings.Model(entities, Chain(60, "0=INSERT 2=INNER 0=INSERT 2=INNER 50=1"))).Message);

    [Fact]
    public void Place_LargeArray_IsMeasuredButNotExpanded()
    {
        ModelSpace model = Drawings.Model("0=INSERT 5=2F 2=B 70=1000 71=1000 44=1 45=1", Diagonal);

        Assert.Equal(Drawings.Box(0, 0, 0, 1001, 1000, 1), model.Entities[0].Bounds);
        Assert.Equal("handle 2F", Assert.Throws<DxfException>(model.Placed).Where);
    }

    [Fact]
    public void Fault_ScalesThatOverflow_IsOutOfRange()
    {
        ModelSpace model = Drawings.Model("0=INSERT 2=B9", Chain(9, "0=INSERT 2=INNER 41=1e99"));

        Assert.Contains("out of range", model.Entities[0].Fault);
    }

    private static string Chain(int length, string members) =>
        Block("B1", "0=POINT 10=1") + string.Concat(
            Enumerable.Range(2, length - 1).Select(i => Block($"B{i}", members.Replace("INNER", $"B{i - 1}"))));
}
