using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Drafting;

/// <summary>Writes sheets as a new DXF 2000 in metres, with the layers, styles and layouts that they need.</summary>
public sealed class FlatDrawing
{
    private readonly DxfFile file;
    private readonly Splice splice;
    private readonly Handles handles;
    private readonly SymbolTable layers, lineTypes, views, blocks;
    private readonly HashSet<int> scales = [];
    private int dimensions;

    private FlatDrawing(Bounds extent)
    {
        file = BlankDrawing.Create(metresPerUnit: 1, extent, isOblique: false);
        (splice, handles) = (new Splice(file), new Handles(file));
        layers = new SymbolTable(file, handles, "LAYER", "AcDbLayerTableRecord");
        lineTypes = new SymbolTable(file, handles, "LTYPE", "AcDbLinetypeTableRecord");
        views = new SymbolTable(file, handles, "VIEW", "AcDbViewTableRecord");
        blocks = new SymbolTable(file, handles, "BLOCK_RECORD", "AcDbBlockTableRecord");
    }

    public static void Write(IReadOnlyList<FlatSheet> sheets, Stream output)
    {
        var drawing = new FlatDrawing(sheets.Aggregate(Bounds.Empty, (all, sheet) => all.Union(sheet.Frame)));
        foreach (FlatSheet sheet in sheets)
        {
            drawing.Add(sheet);
        }

        new PaperLayouts(drawing.file, drawing.splice, drawing.handles, drawing.blocks).Add(sheets);
        drawing.Save(output);
    }

    private void Add(FlatSheet sheet)
    {
        AddView(sheet);
        var model = new MarkWriter(splice.AtEndOf("ENTITIES"), handles, blocks.HandleOf("*Model_Space"), sheet);
        foreach (Mark mark in sheet.Marks)
        {
            AddLayer(mark.Pen);
            if (mark is DimensionMark dimension)
            {
                model.Dimension(dimension, AddPicture(dimension, sheet), AddDimensionStyle(sheet));
            }
            else
            {
                model.Write(mark);
            }
        }
    }

    private void Save(Stream output)
    {
        foreach (SymbolTable table in (SymbolTable[])[layers, lineTypes, views, blocks])
        {
            table.SpliceInto(splice);
        }

        if (scales.Count > 0)
        {
            Record head = DimensionStyleTable();
            splice.Replace(head[head.Find(70)]).Number(70, 1 + scales.Count);
        }

        splice.AtEndOf("HEADER").Text(9, "$LWDISPLAY").Number(290, 1);
        handles.RaiseSeed(splice);
        splice.WriteTo(output);
    }

    private void AddView(FlatSheet sheet)
    {
        Bounds frame = sheet.Frame;
        views.Add(sheet.Name).Number(70, 0).Number(40, frame.Size.Y)
            .Number(10, frame.Centre.X).Number(20, frame.Centre.Y).Number(41, frame.Size.X)
            .Point(11, Vec.UnitZ).Point(12, default).Number(42, 50).Number(43, 0).Number(44, 0).Number(50, 0)
            .Number(71, 0).Number(281, 0).Number(72, 0);
    }

    private void AddLayer(Pen pen)
    {
        if (!layers.Has(pen.Layer))
        {
            ulong plotStyle = file.All("TABLES", "LAYER").First().Reference(390);
            AddLineType(pen);
            layers.Add(pen.Layer).Number(70, 0).Number(62, pen.Colour).Text(6, pen.LineType).Number(370, pen.Weight)
                .Handle(390, plotStyle);
        }
    }

    /// <summary>Dashes are in millimetres on paper; each entity scales them to its sheet.</summary>
    private void AddLineType(Pen pen)
    {
        if (!lineTypes.Has(pen.LineType))
        {
            double[] dashes = [.. pen.Dashes];
            TagWriter tags = lineTypes.Add(pen.LineType).Number(70, 0).Text(3, "").Number(72, 'A')
                .Number(73, dashes.Length).Number(40, dashes.Sum(Math.Abs));
            Array.ForEach(dashes, dash => tags.Number(49, dash).Number(74, 0));
        }
    }

    /// <summary>A dimension shows as an unnamed block until CAD draws it again.</summary>
    private string AddPicture(DimensionMark dimension, FlatSheet sheet)
    {
        string name = FormattableString.Invariant($"*D{++dimensions}");
        blocks.Add(name);
        ulong owner = blocks.HandleOf(name);
        FlatBlock.Write(splice, handles, name, owner, tags =>
        {
            var picture = new MarkWriter(tags, handles, owner, sheet);
            foreach (Mark mark in dimension.Lines.Append<Mark>(dimension.Figure))
            {
                picture.Write(mark);
            }
        });
        return name;
    }

    /// <summary>One for each scale, so that a dimension which is edited keeps its look.</summary>
    private string AddDimensionStyle(FlatSheet sheet)
    {
        const int Overall = 40, OriginGap = 42, Overshoot = 44, TextHeight = 140, TickSize = 142, TextGap = 147;
        const int LevelInside = 73, LevelOutside = 74, AboveLine = 77, Zeros = 78, Places = 271, Separator = 278;
        string name = FormattableString.Invariant($"SHEET-{sheet.Scale}");
        if (scales.Add(sheet.Scale))
        {
            // Unlike every other record, a dimension style has its handle under 105.
            splice.Before(file.All("TABLES", "DIMSTYLE").Last().Index + 1)
                .Text(0, "DIMSTYLE").Handle(105, handles.Next()).Handle(GroupCode.Owner, DimensionStyleTable().Handle)
                .Subclass("AcDbSymbolTableRecord").Subclass("AcDbDimStyleTableRecord").Text(2, name).Number(70, 0)
                .Number(Overall, sheet.MetresPerMillimetre).Number(OriginGap, 1).Number(Overshoot, 1.5)
                .Number(LevelInside, 0).Number(LevelOutside, 0).Number(AboveLine, 1).Number(Zeros, 0)
                .Number(TextHeight, DimensionMark.FigureHeight).Number(TickSize, DimensionMark.Tick).Number(TextGap, 1)
                .Number(Places, 3).Number(Separator, '.').Handle(340, file.All("TABLES", "STYLE").First().Handle);
        }

        return name;
    }

    private Record DimensionStyleTable() => file.All("TABLES", "TABLE").First(table => table.Name(2) == "DIMSTYLE");
}
