using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>A normal or a shared cell.</summary>
internal sealed class Cell(string name, Point3d origin, Matrix3d rotation, Point3d scale, Func<CellElement> placed)
{
    public string Name => name;

    public Point3d Origin => origin;

    public Matrix3d Rotation => rotation;

    public Point3d[] Axes =>
    [
        rotation.Times(Points.At(scale.X, 0, 0)),
        rotation.Times(Points.At(0, scale.Y, 0)),
        rotation.Times(Points.At(0, 0, scale.Z)),
    ];

    /// <summary>Null for anything else. A smart solid is stored as a cell but is none.</summary>
    public static Cell? Of(Element element)
    {
        if (element.IsSharedCellElement())
        {
            SharedCellElement shared = element.AsSharedCellElement();
            return new(shared.Name, shared.Origin, shared.Rotation, shared.Scale, () => shared.GetAsNormalCell(true));
        }

        if (element.IsSmartSolidElement || !element.IsCellElement())
        {
            return null;
        }

        CellElement cell = element.AsCellElement();
        return new Cell(cell.Name, cell.Origin, cell.Rotation, cell.Scale, () => cell);
    }

    /// <summary>Those that show, already placed in the model.</summary>
    public IEnumerable<Element> Members() =>
        placed().GetSubElements().ToArray().Where(member => member.IsGraphical && !member.IsHidden);
}
