using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Drafting;

/// <summary>Gives each sheet a paper-space layout: its paper, and one locked viewport that shows it to scale.</summary>
internal sealed class PaperLayouts(DxfFile file, Splice splice, Handles handles, SymbolTable blocks)
{
    private const int EntryName = 3, EntryHandle = 350, LayoutOfBlock = 340;

    private readonly ulong dictionary = handles.Next();

    public void Add(IReadOnlyList<FlatSheet> sheets)
    {
        Record root = file.All("OBJECTS", "DICTIONARY").First();
        splice.Before(root.Index + 1).Text(EntryName, "ACAD_LAYOUT").Handle(EntryHandle, dictionary);
        TagWriter entries = splice.AtEndOf("OBJECTS").Head("DICTIONARY", dictionary, root.Handle)
            .Subclass("AcDbDictionary").Number(281, 1);

        ulong Entry(string name, string block)
        {
            ulong layout = handles.Next();
            entries.Text(EntryName, name).Handle(EntryHandle, layout);
            Record? existing = file.All("TABLES", "BLOCK_RECORD").FirstOrDefault(record => record.Name(2) == block);
            (existing is null ? blocks.Add(block) : splice.Before(existing.Index + 1)).Handle(LayoutOfBlock, layout);
            return layout;
        }

        WriteLayout(Entry("Model", "*Model_Space"), "Model", tab: 0, sheets[0].Size, blocks.HandleOf("*Model_Space"));
        foreach ((int index, FlatSheet sheet) in sheets.Index())
        {
            // The first layout's entities stand with those of the model, and the others' in blocks.
            string block = index == 0 ? "*Paper_Space" : FormattableString.Invariant($"*Paper_Space{index - 1}");
            WriteLayout(Entry(sheet.Name, block), sheet.Name, index + 1, sheet.Size, blocks.HandleOf(block));
            ulong owner = blocks.HandleOf(block);
            if (index == 0)
            {
                WriteViewports(splice.AtEndOf("ENTITIES"), owner, sheet);
            }
            else
            {
                FlatBlock.Write(splice, handles, block, owner, tags => WriteViewports(tags, owner, sheet));
            }
        }

        // Each entity already scales its dashes to its sheet.
        splice.AtEndOf("HEADER").Text(9, "$PSLTSCALE").Number(70, 0);
    }

    private void WriteLayout(ulong handle, string name, int tab, Vec paper, ulong block)
    {
        const int StandardScale = 16, LineWeights = 128, ViewportsFirst = 512, OfModel = 1024;
        const int Millimetres = 1, PlotsExtents = 1, PlotsLayout = 5, ToFit = 0, OneToOne = 16;
        bool isModel = tab == 0;
        string medium = FormattableString.Invariant($"User_({paper.X:0.00}_x_{paper.Y:0.00}_MM)");
        splice.AtEndOf("OBJECTS").Head("LAYOUT", handle, dictionary)
            .Subclass("AcDbPlotSettings").Text(1, "").Text(2, "none_device").Text(4, medium).Text(6, "")
            .Number(40, 0).Number(41, 0).Number(42, 0).Number(43, 0).Number(44, paper.X).Number(45, paper.Y)
            .Number(46, 0).Number(47, 0).Number(48, 0).Number(49, 0).Number(140, 0).Number(141, 0)
            .Number(142, 1).Number(143, 1)
            .Number(70, StandardScale + LineWeights + ViewportsFirst + (isModel ? OfModel : 0))
            .Number(72, Millimetres).Number(73, 0).Number(74, isModel ? PlotsExtents : PlotsLayout).Text(7, "")
            .Number(75, isModel ? ToFit : OneToOne).Number(147, 1).Number(148, 0).Number(149, 0)
            .Subclass("AcDbLayout").Text(1, name).Number(70, 0).Number(71, tab)
            .Number(10, 0).Number(20, 0).Number(11, paper.X).Number(21, paper.Y)
            .Point(12, default).Point(14, default).Point(15, paper).Number(146, 0)
            .Point(13, default).Point(16, new Vec(1, 0, 0)).Point(17, new Vec(0, 1, 0)).Number(76, 0)
            .Handle(GroupCode.Owner, block);
    }

    /// <summary>Viewport 1 is the window in which the paper itself is seen.</summary>
    private void WriteViewports(TagWriter tags, ulong owner, FlatSheet sheet)
    {
        const int Locked = 16384, AlwaysSet = 32768;
        const double Surround = 1.1;
        Vec middle = sheet.Size * 0.5;
        void Write(int id, Vec size, Vec seen, double seenHeight, int flags) => tags
            .Head("VIEWPORT", handles.Next(), owner).Subclass("AcDbEntity").Number(67, 1).Text(8, "0")
            .Subclass("AcDbViewport").Point(10, middle).Number(40, size.X).Number(41, size.Y)
            .Number(68, id).Number(69, id).Number(12, seen.X).Number(22, seen.Y).Number(13, 0).Number(23, 0)
            .Number(14, 10).Number(24, 10).Number(15, 10).Number(25, 10).Point(16, Vec.UnitZ).Point(17, default)
            .Number(42, 50).Number(43, 0).Number(44, 0).Number(45, seenHeight).Number(50, 0).Number(51, 0)
            .Number(72, 1000).Number(90, flags).Text(1, "").Number(281, 0).Number(71, 1).Number(74, 0)
            .Point(110, default).Point(111, new Vec(1, 0, 0)).Point(112, new Vec(0, 1, 0))
            .Number(79, 0).Number(146, 0);

        Write(1, sheet.Size * Surround, middle, sheet.Size.Y * Surround, AlwaysSet);
        Write(2, sheet.Size, sheet.Frame.Centre, sheet.Frame.Size.Y, AlwaysSet + Locked);
    }
}
