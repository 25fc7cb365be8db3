using ClosedXML.Excel;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Columns are separated by |, and rows by \n.</summary>
public sealed class EquipmentTests : ListTest
{
    [Theory]
    [InlineData("HxWxL (m)", "4.5x4x14")]
    [InlineData("Size W x L x H, mm", "4000 X 14000 X 4500")]
    [InlineData("Overall dimensions [Height × Length × Width] (m)", "4.5 × 14 × 4")]
    [InlineData("Dimensions (m) B*H*L", "4*4.5*14")]
    [InlineData("Dimensions H/W/L", "4.5 x 4 x 14")]
    [InlineData("Dimensões (A x L x C) m", "4,5 x 4 x 14")]
    [InlineData("Envelope W x D x H", "4 x 14 x 4.5")]
    [InlineData("L x W x H / ID x T/T (mm)", "14000 x 4000 x 4500")]
    [InlineData("L x W x H", "4.5H x 4W x 14L")]
    [InlineData("Dimensions", "H=4.5, L=14, W=4")]
    [InlineData("Dimensions", "H: 4500 mm W: 4000 mm L: 14000 mm")]
    [InlineData("Dimensions", "4.5 m (H) x 14 m (L) x 4 m (W)")]
    [InlineData("Dimensions", "4.5 high x 14 x 4")]
    [InlineData("Size|Module", "approx. 14 x 4 x 4.5 (Note 2)|M")]
    [InlineData("Ht (m)|Wd (m)|Overall Lg (m)", "4.5|4|14")]
    [InlineData("L|W|H|UoM", "1400|400|450|cm")]
    [InlineData("W|D|H", "4|14|4.5")]
    [InlineData("Length|Depth|Height|Dia", "14|4|4.5|n.k.")]
    [InlineData("L or T/T|W or ID|H|Name", "14|4|4.5|Separator pump")]
    public void Read_SizesInAnyOrder_GiveOneBox(string headings, string cells) =>
        Assert.Equal("V-1 14x4x4.5 ?", Items(List($"Tag|{headings}\nV-1|{cells}")));

    [Theory]
    [InlineData("Dimensions are H x W x L in mm\nTag|Dimensions\nV-1|4500 x 4000 x 14000")]
    [InlineData("Tag|Dimensions (mm)\n|H x W x L\nV-1|4500 x 4000 x 14000")]
    [InlineData("Tag|Dimensions\nV-1|4500 x 4000 x 14000\nNote: dimensions in mm, as H x W x L")]
    public void Read_OrderStatedOutsideTheHeading_IsUsed(string csv) =>
        Assert.Equal("V-1 14x4x4.5 ?", Items(List(csv)));

    [Theory]
    [InlineData("ID (mm)|T/T (mm)", "2000|6000", "7x2x2")]
    [InlineData("I.D.|Length T-T|Orientation", "2|6|V", "2x2x7")]
    [InlineData("Ø (m)|Tan/Tan length (m)|Type", "2|6|Vertical vessel", "2x2x7")]
    [InlineData("Diameter|S/S|Description", "2|6|Horizontal scrubber", "7x2x2")]
    [InlineData("Diameter|Length|Description", "2|6|Glycol contactor", "2x2x7")]
    [InlineData("Diameter|Length|Description", "2|6|Column reflux drum", "7x2x2")]
    [InlineData("Diameter|Length/Height|H/V", "2|6|V", "2x2x7")]
    [InlineData("Diameter|Height", "2|6", "2x2x6")]
    [InlineData("Diameter|Height T/T", "2|6", "2x2x7")]
    [InlineData("Diâmetro interno (mm)|Comprimento entre tangentes (mm)", "2000|6000", "7x2x2")]
    [InlineData("Length|Width|Height|OD|T/T", "|||2|6", "7x2x2")]
    [InlineData("Length|Width|Height|OD|T/T", "9|3|4|2|6", "9x3x4")]
    [InlineData("Length|Width|Height", "6 T/T|2 ID|-", "7x2x2")]
    [InlineData("Length|Width|Height", "|Ø2|6", "2x2x6")]
    [InlineData("Length|Width / Dia|Height", "|2|6", "2x2x6")]
    [InlineData("L or T/T|W or ID|H|Name", "6|2|9|Vertical separator", "2x2x9")]
    [InlineData("ID x T/T (mm)", "2000 x 6000", "7x2x2")]
    [InlineData("T/T x ID (mm)", "6000 x 2000", "7x2x2")]
    [InlineData("D x H", "2 x 6", "2x2x6")]
    [InlineData("L x W x H or ID x T/T", "2 x 6", "7x2x2")]
    [InlineData("Dimensions (mm)", "6000 TL/TL x 2000 I.D.", "7x2x2")]
    [InlineData("Dimensions (mm)", "2000IDx6000TT (vertical)", "2x2x7")]
    [InlineData("Dimensions", "⌀ 2 m x 6 m high", "2x2x6")]
    [InlineData("Dimensions", "48\" OD x 10'-0\" S/S", "3.658x1.219x1.219")]
    [InlineData("Dimensions|Service", "2 x 6|KO drum", "7x2x2")]
    public void Read_Vessel_GetsItsBox(string headings, string cells, string box) =>
        Assert.Equal($"V-1 {box} ?", Items(List($"Tag|{headings}\nV-1|{cells}")));

    [Theory]
    [InlineData("Wt. Op. (t)|Wt. Dry (t)", "85|60")]
    [InlineData("Weight (empty) kg|Weight (operating) kg|Weight (full of water) kg", "60000|85000|140000")]
    [InlineData("Weight|Optg. mass|Shipping weight|Hydrotest weight", "60|85|55|140")]
    [InlineData("Dry (t)|Operating (t)", "60|85")]
    [InlineData("Peso vazio (t)|Peso em operação (t)|Peso de teste (t)", "60|85|140")]
    [InlineData("Dry weight|Content weight", "60|25")]
    [InlineData("Dry weight|Operating weight", "85|TBD")]
    [InlineData("Dry weight|Operating weight", "85|0")]
    [InlineData("Weight when empty (t)|Operating load (t)", "60|85")]
    [InlineData("Empty weight|Full weight", "60|85")]
    [InlineData("Weight|Weight unit", "85000|kg")]
    [InlineData("Unit weight|Total weight", "85|170")]
    [InlineData("Weight|Flow (kg/h)|Molecular weight|Weight status", "85|900|19|Estimate")]
    public void Read_SeveralWeights_GiveTheOperatingOne(string headings, string cells) =>
        Assert.Equal("V-1 ?x?x? 85", Items(List($"Tag|{headings}\nV-1|{cells}")));

    [Fact]
    public void Read_TotalWeight_IsSharedAmongTheUnits() =>
        Assert.Equal("P-1A ?x?x? 4; P-1B ?x?x? 4", Items(List("Tag|Qty|Total operating weight\nP-1|2|8")));

    [Theory]
    [InlineData("P-1A to C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1 A thru C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A – C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A..C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1 (A-C)", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A, B & C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A, B, and C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A~P-1C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A-B/S", "", "P-1A P-1B P-1S")]
    [InlineData("P-1A-B-C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1 A B C", "", "P-1A P-1B P-1C")]
    [InlineData("P-1A AND B", "", "P-1A P-1B")]
    [InlineData("P-1.1/.2", "", "P-1.1 P-1.2")]
    [InlineData("P-1A+B", "", "P-1A P-1B")]
    [InlineData("P-1/A/B", "", "P-1A P-1B")]
    [InlineData("p-1a/b", "", "p-1a p-1b")]
    [InlineData("\"P-1A\nP-1B\"", "", "P-1A P-1B")]
    [InlineData("P-1A P-1B", "", "P-1A P-1B")]
    [InlineData("P-1A/1B", "", "P-1A P-1B")]
    [InlineData("P-1A/B (Note 2)", "", "P-1A P-1B")]
    [InlineData("P-1A/B-01", "", "P-1A-01 P-1B-01")]
    [InlineData("P-1A1/A2", "", "P-1A1 P-1A2")]
    [InlineData("P-101/2/3", "", "P-101 P-102 P-103")]
    [InlineData("P-009~011", "", "P-009 P-010 P-011")]
    [InlineData("P-101 to P-103", "", "P-101 P-102 P-103")]
    [InlineData("P-101 & 201", "", "P-101 P-201")]
    [InlineData("P-1A/B/2A/B", "", "P-1A P-1B P-2A P-2B")]
    [InlineData("P-1 (x2)", "", "P-1A P-1B")]
    [InlineData("P-1A/D", "2", "P-1A P-1D")]
    [InlineData("P-1A/C", "3 x 50%", "P-1A P-1B P-1C")]
    [InlineData("P-1AB", "2", "P-1A P-1B")]
    [InlineData("P-1", "2 off", "P-1A P-1B")]
    [InlineData("P-1", "1+1", "P-1A P-1B")]
    [InlineData("P-1", "2W + 1S", "P-1A P-1B P-1C")]
    [InlineData("P-1", "2 (1 duty, 1 standby)", "P-1A P-1B")]
    [InlineData("P-1", "100% × 2", "P-1A P-1B")]
    [InlineData("P-1", "Two", "P-1A P-1B")]
    [InlineData("PUMP", "2", "PUMP-A PUMP-B")]
    [InlineData("P-1", "1 set", "P-1")]
    [InlineData("P-1-2", "", "P-1-2")]
    [InlineData("K-1/KT-1", "", "K-1/KT-1")]
    public void Read_TagAndQuantity_GiveTheUnits(string tag, string quantity, string units) =>
        Assert.Equal(units, Ids(List($"Tag|No. off|Weight\n{tag}|{quantity}|1")));

    [Theory]
    [InlineData("Tag|Weight\nP-1A/C|1\nP-1B/D|1", "P-1A P-1C P-1B P-1D")]
    [InlineData("Tag|Sparing|Weight\nP-1A|2x100%|1\nP-1B|2x100%|1\nP-2|2x100%|1", "P-1A P-1B P-2A P-2B")]
    [InlineData("Tag|Status|Weight\nA-1|New|1\nA-2|Deleted|1\nA-3|On hold|1\nA-4|IFC|1\nA-5|To be removed|1",
        "A-1 A-4")]
    [InlineData("Tag|Arrangement|Weight\nP-1|3x50%|1", "P-1A P-1B P-1C")]
    [InlineData("Item|No. of equipment|Weight\nP-1|2|1", "P-1A P-1B")]
    [InlineData("No.|Tag|Weight\n1|A-1|1\n2|A-2|1\n1|A-3|1", "A-1 A-2 A-3")]
    [InlineData("Tag|In scope|Weight\nA-1|Yes|1\nA-2|No|1", "A-1")]
    [InlineData("Tag|Qty|Weight\n|-|-\nA-1|1|1\nA-2|0|1\nA-3|TBD|1", "A-1")]
    [InlineData("Tag|Deleted?|Weight\nA-1|N|1\nA-2|Y|1\nA-3||1", "A-1 A-3")]
    [InlineData("Tag|Weight|Remarks\nA-1|1|Nozzle N3 deleted\nA-2|1|DELETED in rev. C", "A-1")]
    [InlineData("Tag|Weight\nA-1|1\nA-2|by vendor\nA-3|t.b.a.\nA-4|(HOLD 3)\nA-5|part of A-1\nA-6|?\nTBD|1", "A-1")]
    [InlineData("Tag|L x W x H\nA-1|1x1x1\nA-2|3 x TBD x 2\nA-3|on skid\nA-4|", "A-1")]
    public void Read_RowsAmongOthers_AreReadOrAccountedFor(string csv, string ids)
    {
        Assert.Equal(ids, Ids(List(csv)));
        Assert.Equal(csv.Count(letter => letter == '\n'), Assert.Single(Accounts).Total);
    }

    [Theory]
    [InlineData("Tag|Dry weight|Gross weight\nV-1|1|2", "\"Gross weight\": \"Operating weight\"")]
    [InlineData("Tag|Operating weight|Wet weight\nV-1|1|2", "also gives the operating weight")]
    [InlineData("Tag|Height|Test weight\nV-1|1|2", "no operating or dry weight")]
    [InlineData("Tag|Weight|Spare qty\nV-1|1|2", "this column could change the layout")]
    [InlineData("Tag|Weight|Duty|Standby\nV-1|1|1|1", "this column could change the layout")]
    [InlineData("Tag|Weight|Number\nV-1|1|2\nV-2|1|2", "this column could change the layout")]
    [InlineData("Tag|Dry weight|Operating\nV-1|1|2", "this column could change the layout")]
    [InlineData("Tag|Height|Weight dry/oper\nV-1|1|60/85", "this column could change the layout")]
    [InlineData("Tag|Weight|Rev status\nV-1|1|Removed", "this column could change the layout")]
    [InlineData("Tag|Weight|Status\nV-1|1|Phase 2", "rows of status \"Phase 2\"")]
    [InlineData("Tag|Weight|Status\nV-1|1|Not approved", "rows of status \"Not approved\"")]
    [InlineData("Tag|Weight|Qty\nV-1|1|some", "\"some\" is not a quantity")]
    [InlineData("Tag|Weight|Qty\nV-1|1|1.5", "\"1.5\" is not a quantity")]
    [InlineData("Tag|Weight|Qty\nP-1A/B|1|3", "names 2 items, but the quantity is 3")]
    [InlineData("Tag|Weight|Qty\nP-1A|1|2", "not clear which items")]
    [InlineData("Tag|Dimensions (Höhe x Breite x Länge) m\nV-1|1x2x3", "not a known order")]
    [InlineData("Tag|Dimensions\nV-1|1L x 2L x 3H", "is not length x width x height")]
    [InlineData("Tag|Height|Weight\nV-1|1|TBD", "leaves nothing to lay out")]
    [InlineData("Tag|Height|Weight\n|1|2", "the row has no tag")]
    public void Read_WhatCouldChangeTheAnswer_IsNeverLeftOut(string csv, string error) =>
        Assert.Contains(error, Errors(Csv(csv)));

    [Theory]
    [InlineData("Tag|L|W|H|Remarks\nM-1|1|1|1|Included in K-1", "have figures of their own")]
    [InlineData("Tag|Dimensions\nV-1|1x2x3", "in no stated order")]
    [InlineData("Tag|Dia|T/T\nV-1|1|3", "whether these vessels stand or lie")]
    [InlineData("Tag|Dry weight\nV-1|1", "the dry weight is used")]
    public void Read_WhatIsAssumed_IsSaid(string csv, string warning)
    {
        List(csv);

        Assert.Contains(warning, Warnings);
    }

    [Fact]
    public void Read_ProjectsOwnWords_SettleHeadingsStatusesAndHeads()
    {
        Known = Drafts.Parse("""
            {"lists": {"headings": {"Kennung": "Tag", "Gross weight": "Weight", "Spare qty": "ignore",
                "DM": "Diameter"},
                       "statuses": {"Phase 1": "read", "Phase 2": "ignore"}, "headAllowance": 0.5}}
            """);

        Assert.Equal(
            "V-1 8x2x2 9",
            Items(List("Kennung|DM (mm)|T/T|Gross weight (kg)|Oper. weight|Spare qty|Status\n" +
                "V-1|2000|6|9000|8|2|Phase 1\nV-2|2000|6|9000|8|2|Phase 2")));
    }

    [Fact]
    public void Read_HeadingMappedToNothing_IsAnError()
    {
        Known = Drafts.Parse("""{"lists": {"headings": {"Gewicht": "Wieght"}}}""");

        Assert.Contains("maps it to no heading", Errors(Csv("Tag|Height|Gewicht\nV-1|1|1")));
    }

    [Fact]
    public void Read_AlikeSetting_RulesEverySetOnce()
    {
        DraftRecord draft = Read(
            Csv("Tag|Weight|Module\nP-1A/B|1\nP-2A|1\nP-2B|1\nP-7/8|1\nV-1A|1\nE-1A/B|1\n" +
                "K-1A|1|M1\nK-1B|1|M2\nK-1C|1|M2"),
            Csv("Setting|Value\nParallel units alike|yes", "s.csv"),
            Csv("Rule|Items\nalike|E-1A/B", "r.csv"));

        Assert.Equal(
            ["[E-1A/B]", "[P-1A, P-1B]", "[P-2A, P-2B]", "[K-1B, K-1C]", "[P-7, P-8]"],
            draft.Records("rules").Select(rule => rule["items"]!.ToString()));
    }

    [Fact]
    public void Read_SizesAndWeightsKeptApart_MeetInEachUnit() => Assert.Equal(
        "P-1A 3x1x1 4; P-1B 3x1x1 4; V-1 9x3x3 8",
        Items(Read(Csv("Tag|Qty|L|W|H|Weight\nP-1|2|3|1|1\nV-1|1|9|3|3|TBD"),
            Csv("Tag|Weight\nP-1|4\nV-1|8", "w.csv"))));

    [Theory]
    [InlineData("KM-1", "B2:B3", "K-1 ?x?x4 95")]
    [InlineData("KM-1", "B2:B3 C2:C3", "K-1 ?x?x4 90")]
    public void Read_MergedSizes_AreOneSkid(string second, string merges, string items) =>
        Assert.Equal(items, Items(Read(Merged("K-1", second, merges))));

    [Fact]
    public void Read_MergedSizesOfParallelUnits_AreEachUnits() =>
        Assert.Equal("P-1A ?x?x4 90; P-1B ?x?x4 90", Items(Read(Merged("P-1A", "P-1B", "B2:B3 C2:C3"))));

    [Fact]
    public void Read_MergedWeightAlone_IsAnError() =>
        Assert.Contains("shares a merged weight with K-1", Errors(Merged("K-1", "KM-1", "C2:C3")));

    [Fact]
    public void Read_TwoFilesOfOneList_AreRefused()
    {
        const string Old = "Tag|Weight\nV-1|1\nV-2|1", New = "Tag|Weight\nV-1|1\nV-3|1";

        Assert.Contains("another revision", Errors(Csv(Old, "MEL rev0.csv"), Csv(New, "MEL_Rev_1.csv")));
        Assert.Equal("V-1 V-2 V-3", Ids(Read(Csv(Old, "aft.csv"), Csv(New, "fore.csv"))));
        Assert.Contains("another revision", Refusals);

        Read(Csv("Tag|Length|Weight\nV-1|1|1\nV-2|1|1", "mel.csv"), Csv("Tag|Weight\nV-1|1", "vendor.csv"));
        Assert.Equal("", Warnings);
    }

    private DraftRecord List(string csv) => Read(Csv(csv));

    private string Merged(string first, string second, string merges) => Workbook(
        sheet => Array.ForEach(merges.Split(' '), range => sheet.Range(range).Merge()),
        ["Tag", "Height", "Weight"],
        [first, 4, 90],
        (XLCellValue[])[second, 1, 5]);
}
