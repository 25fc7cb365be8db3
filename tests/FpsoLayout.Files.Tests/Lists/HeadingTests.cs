using System.Text;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class HeadingTests : ListTest
{
    private const string Pump = "{equipment: [{id: P-1, length: 4.3, width: 3.7, height: 2.5, weight: 5.084}]}";

    [Theory]
    [InlineData("id,length,width,height,weight\nP-1,4.3,3.7,2.5,5.084")]
    [InlineData("WEIGHT [KG] , height_mm,Width in cm,lengthMm,Tag No.\r\n5084, 2500, 370, 4300, P-1\r\n")]
    [InlineData("TAG;Comprimento (m);Largura (m);Altura (m);Peso de Operação (t)\nP-1;4,3;3,7;2,5;5,084")]
    [InlineData("Equipamento;C (mm);L (mm);A (mm);Peso de operacao em kg\nP-1;4.300;3.700;2.500;5.084")]
    [InlineData("Tag\tL\tW\tH\tMass\nP-1\t4300 mm\t3,7 m\t250cm\t5 084 kg")]
    [InlineData("sep=|\nTag|Length|Width|Height|Weight\n|mm|(mm)|[m]|kg\nP-1|4300|3700|2.5|5084")]
    [InlineData(
        "Equipment list, rev. B, module M-10\nAll dimensions in mm, weights in kg\n\n" +
        "Tag;L;W;H;Weight\n;;;;\nP-1;4300;3700;2500;5084\nTOTAL;;;;5084\n;;;;")]
    [InlineData("Tag,Dimensions (mm),,,Weight (kg),\n,Length,Width,Height,Test,Operating\nP-1,4300,3700,2500,4000,5084")]
    [InlineData(
        "Tag,Comprimento / Length (m),\"Largura\nWidth (m)\",Height (m) (note 2),Weight （t）\nP-1,4.3,3.7,2.5,５.０８４")]
    [InlineData(
        "Item,Tag,ID (mm),L x W x H (mm),Weight\n1,P-1,900,4300 x 3700 × 2500,5.084\n"
        + "Item,Tag,ID (mm),L x W x H (mm),Weight\n,Sub-total,,,5.084")]
    [InlineData(
        "Tag,Dimensions,Weight\nSEPARATION AREA 1,,\nP-1,4300x3700x2500 mm,5.084\n"
            + ",,5.084\nNote 1: weights are estimates,,")]
    public void Read_ListAsPeopleKeepIt_GivesTheCleanResult(string csv) =>
        Assert.Equal(Pump, Read(Csv(csv)).ToString());

    [Theory]
    [InlineData("data.csv", "Module,Length,Width\nM,3,2", "{modules: [{id: M, length: 3, width: 2}]}")]
    [InlineData("Lista de Módulos.csv", "id,Largura,Altura\nM,2,9", "{modules: [{id: M, width: 2, height: 9}]}")]
    [InlineData(
        "module-15.csv",
        "id,Module,Length,Width,Weight\nV,M,3,2,1",
        "{equipment: [{id: V, module: M, length: 3, width: 2, weight: 1}]}")]
    [InlineData("equipment.csv", "Tag,Description\nV,Vessel", "{equipment: [{id: V, name: Vessel}]}")]
    [InlineData(
        "data.csv", "Nº da linha;De;Bocal;Para;Bocal;Custo (R$/m)\nL;A;N1;B;N2;R$ 7,5",
        "{pipes: [{id: L, from: A, fromNozzle: N1, to: B, toNozzle: N2, costPerMetre: 7.5}]}")]
    [InlineData(
        "data.csv",
        "Line,From,,To,\n,Tag,Nozzle,Tag,Nozzle\nL,A,N1,B,N2",
        "{pipes: [{id: L, from: A, fromNozzle: N1, to: B, toNozzle: N2}]}")]
    [InlineData("data.csv", "From,To,Cost ($/ft),Pockets\nA,B,3.048,yes",
        "{pipes: [{id: line 1, from: A, to: B, costPerMetre: 10}]}")]
    [InlineData(
        "data.csv",
        "DN,Spec,Price per metre\n150,A1,9",
        "{costs: {pipePrices: [{size: 6, class: A1, costPerMetre: 9}]}}")]
    [InlineData(
        "data.csv",
        "Size (in),Price per metre,Weight (kg/ft)\n6,9,12.192",
        "{costs: {pipePrices: [{size: 6, costPerMetre: 9, weightPerMetre: 0.04}]}}")]
    [InlineData(
        "data.csv", "Regra,Itens,Bordo,Conveses\nSide,A; B,Boreste,0-2",
        "{rules: [{type: Side, side: starboard, decks: [0, 1, 2], items: [A, B]}]}")]
    [InlineData(
        "data.csv", "Parameter,Value,Unit\nFolga horizontal,1500,mm\nhull.alpha,25%,\nRack width,,",
        "{clearance: {horizontal: 1.5}, hull: {alpha: 0.25}}")]
    public void Read_EachKindOfList_IsRecognised(string name, string csv, string expected) =>
        Assert.Equal(expected, Read(Csv(csv, name)).ToString());

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-8", true)]
    [InlineData("latin1", false)]
    public void Read_AnyEncoding_GivesTheSameText(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            Folder.File("a.csv"),
            [.. isMarked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Tag;Descrição;Módulo\nV;=Separação;M")]);

        Assert.Equal("{equipment: [{id: V, name: =Separação, module: M}]}", Read(Folder.File("a.csv")).ToString());
    }

    [Theory]
    [InlineData(
        "Tag,Weight,Lenght,Vendor\nV,1,2,x",
        "row 1: columns not used: \"Lenght\", \"Vendor\". Did you mean \"Length (m)\" for \"Lenght\"?")]
    [InlineData("Tag,Weight\nV,1\nTo be confirmed", "row 3: the row is passed over")]
    [InlineData("Line,From,To,Cost\nL,A,B,1", "read as a cost per metre")]
    [InlineData("Setting,Value\nClient,X", "unknown setting \"Client\"")]
    public void Read_SomethingPassedOverOrAssumed_Warns(string csv, string expected)
    {
        Read(Csv(csv));

        Assert.Contains(expected, Warnings);
    }

    [Theory]
    [InlineData("a,b\n1,2", "list.csv: no row of headings names a list")]
    [InlineData(" ,,\n", "the file is empty")]
    [InlineData(
        "Tag,Weight (t),Weight (kg)\nV,1,1500",
        "column C \"Weight (kg)\": column B \"Weight (t)\" also gives the weight")]
    [InlineData("Tag,Weight,Length (yd)\nV,1,2", "(yd) is not a known unit")]
    [InlineData("Tag,Weight (1000 kg)\nV,1", "(1000 kg) is not a known unit")]
    [InlineData("Tag,Length,Weight\nV,4,5,2", "row 2: the row has 4 fields, but there are 3 headings")]
    [InlineData("Tag,Length,Weight,Name\nU,1,1,\nV,4,5,2,\nW,1,1,a", "row 3: the row has 5 fields")]
    [InlineData("Tag,Name,Weight\n\nU,\"open,1\nV,b,2", "row 3: a quote is opened and not closed")]
    [InlineData("Setting,Value\nRack widht,6", "Did you mean \"Rack width (m)\"?")]
    [InlineData("Setting,Value\nAlpha,1\nAlfa,0", "row 3, column B \"Alfa\": this is set already in row 2")]
    public void Read_UnclearList_NamesPlaceAndCause(string csv, string expected) =>
        Assert.Contains(expected, Errors(Csv(csv)));

    [Fact]
    public void Read_TooManyRowsOrCells_IsRefused()
    {
        Assert.Contains(
            "limit of 100000 rows",
            Errors(Csv("Tag,Weight\n" + string.Concat(Enumerable.Repeat("V,1\n", Limits.Rows)))));
        Assert.Contains("limit of 2000000 cells", Errors(Csv($"Tag,Weight\n{new string(',', Limits.Cells)}1")));
    }
}
