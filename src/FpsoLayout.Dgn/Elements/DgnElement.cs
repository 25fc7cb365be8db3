using System.Buffers.Binary;
using FpsoLayout.Dgn.Properties;
using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Elements;

/// <summary>A graphical element. What it shows is read only when that is asked for.</summary>
public sealed class DgnElement
{
    private const int SmartSolidLinkage = 0x522E, ExtendedDataLinkage = 0x56E4, ApplicationCode = 1001;
    private const int Placement = 0x593B, Basis = 0x5718, BasisWithoutTurn = 36;

    private readonly StoredElement stored;
    private readonly Tables tables;

    internal DgnElement(StoredElement stored, Tables tables) => (this.stored, this.tables) = (stored, tables);

    public ulong Id => stored.Id;

    /// <summary>Such as "Line", "SmartSolid" or "type 47".</summary>
    public string Type => stored.Type switch
    {
        ElementType.CellHeader => Safely(IsSmartSolid, _ => false) ? "SmartSolid" : "Cell",
        _ => Enum.GetName(stored.Type) ?? $"type {(int)stored.Type}",
    };

    /// <summary>The header of a cell or a smart solid has none, and gives that of its first part.</summary>
    public string Level => stored.WithDescendants().Where(part => part.IsGraphic && part.Level != 0)
        .Select(part => tables.Levels.GetValueOrDefault(part.Level) ?? $"level {part.Level}").FirstOrDefault("");

    public bool IsHidden => stored.IsHidden;

    public bool IsTag => stored.Type == ElementType.Tag;

    /// <summary>Whether its <see cref="Content"/> may be a <see cref="Cell"/>.</summary>
    public bool IsCell => Type is "Cell" or nameof(ElementType.SharedCell);

    /// <summary>The box that the file stores, rounded outwards to whole steps; null if it stores none.</summary>
    public DgnRange? Range
    {
        get
        {
            double Step(int at, int axis) => axis < 2 || stored.Is3D ? (long)stored.Bytes.UInt64(at + (8 * axis)) : 0;
            Xyz low = new(Step(56, 0), Step(56, 1), Step(56, 2)), size = new(Step(80, 0), Step(80, 1), Step(80, 2));
            double[] figures = [Math.Abs(low.X), Math.Abs(low.Y), Math.Abs(low.Z), size.X, size.Y, size.Z];
            return figures.All(figure => figure is >= 0 and < 1e16) ? new DgnRange(low, low.Plus(size)) : null;
        }
    }

    /// <summary>Its tags and the properties of its Item Types. The value of one that cannot be read is null.</summary>
    public IEnumerable<(string Name, string? Value)> Properties =>
        tables.Tags[Id].Concat(tables.Attributes.Of(Id, ItemTypes.Handler).SelectMany(ItemTypes.Read));

    /// <summary>One that is damaged is <see cref="Unreadable"/>, and does not spoil the rest of the model.</summary>
    public Content Content => field ??= Safely(ReadContent, why => new Unreadable(why));

    /// <summary>Whether it carries extended data of a registered application.</summary>
    public bool IsMarkedBy(string application) => tables.Applications.TryGetValue(application, out ulong id)
        && Safely(() => stored.Linkages(ExtendedDataLinkage).Any(data => Names(data, id)), _ => false);

    private static T Safely<T>(Func<T> read, Func<string, T> otherwise)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException damage)
        {
            return otherwise(damage.Message);
        }
    }

    /// <summary>A datum is a code, a length, four spare bytes and the value. An id has its high byte first.</summary>
    private static bool Names(Fields data, ulong application)
    {
        for (int at = 8; at < 8L + data.UInt32(4); at += 8 + data.UInt16(at + 2))
        {
            if (data.UInt16(at) == ApplicationCode
                && BinaryPrimitives.ReverseEndianness(data.UInt64(at + 8)) == application)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The header of a cell in a 2D model is shorter. That of a shared cell never is.</summary>
    private static (DgnAxes Axes, DgnRange OwnBox) Header(StoredElement cell)
    {
        (Fields body, bool is3D) = (cell.Body, cell.Body.Length >= 256);
        DgnAxes axes = is3D ? Turns.Matrix(body, 160, width: 3) : Turns.Matrix(body, 144, width: 2);
        return (
            axes with { Origin = body.Point(is3D ? 232 : 176, is3D) },
            Safely(() => new DgnRange(body.Point(112, is3D), body.Point(is3D ? 136 : 128, is3D)), _ => default));
    }

    private bool IsSmartSolid() => stored.Linkages(SmartSolidLinkage).Any();

    private Content ReadContent() => stored.Type switch
    {
        ElementType.CellHeader when IsSmartSolid() =>
            new SmartSolid([.. Pieces.Of(stored)], Header(stored).Axes, Header(stored).OwnBox),
        ElementType.CellHeader => new Cell(stored.Name, Header(stored).Axes, tables.Graphics(stored.Children), null),
        ElementType.SharedCell => tables.Definition(stored.Name) is var (definition, members)
            ? new Cell(stored.Name, Header(stored).Axes, members, Header(definition).Axes.Origin)
            : new Unreadable($"its definition \"{stored.Name}\" is not in the file"),
        ElementType.Text => Texts.OfText(stored),
        ElementType.TextNode => Texts.OfNode(stored),
        ElementType.Ellipse => new Ellipse((ArcPiece)Pieces.Of(stored).Single()),
        ElementType.Shape or ElementType.ComplexShape => new Outline([.. Pieces.Of(stored)], IsClosed: true),
        ElementType.Line or ElementType.LineString or ElementType.Curve or ElementType.Arc
            or ElementType.ComplexString or ElementType.BsplineCurve => new Outline([.. Pieces.Of(stored)], false),
        ElementType.Surface or ElementType.Solid or ElementType.Cone or ElementType.MeshHeader
            when Pieces.AreAll(stored) => new Body([.. Pieces.Of(stored)]),
        ElementType.Dimension or ElementType.Tag or ElementType.RasterHeader or ElementType.RasterFrame =>
            new Annotation(),
        ElementType.Extended => new RangeOnly(IsSquare() switch
        {
            true => null,
            false => "it is a turned parametric solid or cell, of which only the range along the model's axes is read",
            null => "it is an application's own element, of which only the range is read",
        }),
        _ => new RangeOnly("only the range of this type of element is read"),
    };

    /// <summary>Null if a parametric element does not say how it is turned.</summary>
    private bool? IsSquare()
    {
        List<bool> turns =
        [
            .. tables.Attributes.Of(Id, Placement).Select(matrix => Turns.Matrix(matrix, 0, width: 4).IsSquare()),
            .. tables.Attributes.Of(Id, Basis).Select(basis =>
                basis.Length == BasisWithoutTurn || Turns.Rotation(basis, BasisWithoutTurn, is3D: true).IsSquare()),
        ];
        return turns.Count == 0 ? null : !turns.Contains(false);
    }
}
