using System.Runtime.Intrinsics;
using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.HullRows.Annealing;

/// <summary>One layout of a module, flipped and set in a row. Its x counts from the module's aft end.</summary>
internal sealed class Variant
{
    private readonly Project project;
    private readonly Module module;
    private readonly Dictionary<string, ItemPosition> positions;

    /// <param name="layout">Of the module alone.</param>
    public Variant(Project project, Module module, Layout layout, int flips, Side side)
    {
        (this.project, this.module, Side, Flips) = (project, module, side, flips);
        Layout = ModuleImages.Flipped(layout, flips);
        positions = Layout.Equipment.ToDictionary(item => item.Id, item => item.Position!);
        (Length, Width) = ((float)Size.Length, (float)Size.Width);
        Pitch = (float)(Size.Length + project.Hull!.ModuleGap);
    }

    /// <summary>As flipped.</summary>
    public Layout Layout { get; }

    public ModulePlacement Size => Layout.Modules[0];

    public int Flips { get; }

    public Side Side { get; }

    public float Length { get; }

    public float Width { get; }

    /// <summary>The length that it takes of its row.</summary>
    public float Pitch { get; }

    /// <summary>All that it costs wherever in its row it lies, weighted.</summary>
    public float Cost { get; set; }

    /// <summary>Where its pipes reach the rack; see <see cref="SoftRack"/>.</summary>
    public Vector128<float>[] Taps { get; set; } = [];

    public SoftBerths.Needs Needs { get; set; }

    public PlacedItem Place(Item item) => new(item, module, positions[item.Id]);

    /// <summary>An item's box, or without one the module's footprint, with y and z in the hull's frame.</summary>
    public Box BoxOf(Item? item)
    {
        Box box = item is null ? new Box(default, new Point3(Size.Length, Size.Width, 0)) : Place(item).Box;
        return box.Moved(new Point3(0, project.Hull!.StarboardEdge(Side, Size.Width), 0));
    }
}
