using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>One of an item's sizes, in metres.</summary>
internal sealed record ItemSize(SizeRole Role, DraftNumber Metres);

/// <summary>Reads the sizes in an equipment list's rows, and says which size each one is.</summary>
internal sealed class ItemSizes
{
    private static readonly SizeRole[] UsualOrder = [SizeRole.Length, SizeRole.Width, SizeRole.Height];

    private static readonly (string Field, SizeRole Role)[] Fields =
    [
        ("length", SizeRole.Length), ("width", SizeRole.Width), ("height", SizeRole.Height),
        ("dimensions", SizeRole.None), ("depth", SizeRole.Depth),
        ("shellDiameter", SizeRole.Diameter), ("tangent", SizeRole.Tangent),
    ];

    private static readonly Reason OrderNotStated = new(
        "sizes in no stated order are read as length x width x height", "State it in the heading.");

    private readonly Table table;
    private readonly Problems problems;
    private readonly (Column Column, SizeRole Role)[] columns;
    private readonly HashSet<Column> contradicted = [];

    public ItemSizes(Table table, Problems problems)
    {
        (this.table, this.problems) = (table, problems);
        columns =
        [
            .. from field in Fields
               let column = table.Header[field.Field]
               where column is not null
               select (column, field.Role | AlsoAllowed(column)),
        ];
    }

    public IEnumerable<Column> Columns => columns.Select(column => column.Column);

    /// <summary>If not, another list may hold the other sizes.</summary>
    public bool HasColumnsForBox => columns.Length >= UsualOrder.Length;

    /// <summary>Pending or included if that keeps the box from being whole; else given if any size is.</summary>
    public FigureState StateOf(Row row)
    {
        FigureState[] states = [.. Columns.Select(column => StateOf(row[column.Index], column))];
        bool IsGiven(string field) =>
            table.Header[field] is { } column && StateOf(row[column.Index], column) == FigureState.Given;

        bool isWhole = (IsGiven("length") && IsGiven("width") && IsGiven("height")) || IsGiven("dimensions")
            || (IsGiven("shellDiameter") && IsGiven("tangent"));
        return isWhole ? FigureState.Given
            : states.Contains(FigureState.Included) ? FigureState.Included
            : states.Contains(FigureState.Pending) ? FigureState.Pending
            : states.Max(state => (FigureState?)state) ?? FigureState.Blank;
    }

    /// <summary>Null after an error. Once the box is whole, further columns are not looked at.</summary>
    public List<ItemSize>? Read(Row row, string description)
    {
        var sizes = new List<ItemSize>();
        bool isSound = true;
        foreach ((Column column, SizeRole role) in columns)
        {
            bool isWhole = sizes.Select(size => size.Role)
                .Where(side => side is SizeRole.Length or SizeRole.Width or SizeRole.Height or SizeRole.Depth)
                .Distinct().Count() >= UsualOrder.Length;
            if (!isWhole && row[column.Index] is { } cell && StateOf(cell, column) == FigureState.Given)
            {
                List<ItemSize>? found = Read(row, cell, column, role, description);
                isSound &= found is not null;
                sizes.AddRange(found ?? []);
            }
        }

        return isSound ? sizes : null;
    }

    /// <summary>A column that gives the same size again must not show the box to be too small.</summary>
    public void CheckAgainst(ItemBox box, Row row)
    {
        const double Rounding = 1.02;
        double longest = Rounding * new[] { box.Length, box.Width, box.Height }.Max(side => side?.Value ?? 0);
        foreach (Column column in Columns.Where(column => column.Field.Name is "dimensions" or "tangent"))
        {
            if (columns.Length > 1 && box.Volume > 0 && !contradicted.Contains(column) && row[column.Index] is { } cell
                && StateOf(cell, column) == FigureState.Given
                && FiguresIn(table.Quietly, row, cell, column).Any(size => size?.Value > longest))
            {
                contradicted.Add(column);
                problems.Error(
                    table.At(row, column),
                    $"\"{Excerpt.Of(cell.Text)}\" is longer than the box that the other columns give",
                    "Correct it, or leave out a column in the project file, as in " +
                    RowLedger.LineFor([new ListProposal("headings", column.Heading.Text, ListSettings.Ignore)]));
            }
        }
    }

    private static LabelledSize[] PartsOf(Cell cell) =>
        cell.Number is null ? SizeCell.Split(cell.Text) : [new(cell.Text, SizeRole.None)];

    private static DraftNumber?[] FiguresIn(Table list, Row row, Cell cell, Column column)
    {
        // In "4300 x 3700 x 2500 mm" the last unit is meant for all.
        LabelledSize[] parts = PartsOf(cell);
        Unit? unit = Unit.Named(TypedNumber.Parse(parts[^1].Figure)?.Suffix ?? "");
        bool isAsTyped = parts is [{ Role: SizeRole.None }];
        return [.. parts.Select(part => list.ReadFigure(row, isAsTyped ? cell : new Cell(part.Figure), column, unit))];
    }

    /// <summary>A column headed "W or ID" fills the width, but may hold a diameter.</summary>
    private static SizeRole AlsoAllowed(Column column) => column.Field.Name switch
    {
        "tangent" or "shellDiameter" or "dimensions" => column.Sizes?.Single ?? SizeRole.None,
        _ => (column.Sizes?.Single ?? SizeRole.None) & (SizeRole.Diameter | SizeRole.Tangent),
    } & ~(column.Field.Name == "shellDiameter" ? SizeRole.Width : SizeRole.None);

    private static FigureState StateOf(Cell? cell, Column column)
    {
        FigureState state = FigureText.StateOf(cell);
        bool isPartlyPending = state == FigureState.Given && column.Field.Quantity == Quantity.Dimensions
            && cell!.Text.Split('x', 'X', '×').Any(part => part.Trim() != "" && FigureText.IsPending(part.Trim()));
        return isPartlyPending ? FigureState.Pending : state;
    }

    private List<ItemSize>? Read(Row row, Cell cell, Column column, SizeRole role, string description)
    {
        if (cell.Fault is { } fault)
        {
            problems.Error(table.At(row, column), fault.Cause, fault.Remedy);
            return null;
        }

        LabelledSize[] parts = PartsOf(cell);
        SizeRole[]? roles = parts is [LabelledSize only] && role != SizeRole.None
            ? [only.Role == SizeRole.None ? role : only.Role]
            : RolesOf(parts, row, column, description);
        if (roles is null)
        {
            problems.Error(
                table.At(row, column),
                $"\"{Excerpt.Of(cell.Text)}\" is not " +
                (role == SizeRole.None ? "length x width x height" : "a number"),
                "Write a box as 4.3 x 3.7 x 2.5, and a vessel as 3.6 ID x 11 T/T.");
            return null;
        }

        DraftNumber?[] metres = FiguresIn(table, row, cell, column);
        return metres.Contains(null) ? null : [.. roles.Zip(metres, (which, size) => new ItemSize(which, size!))];
    }

    /// <summary>A figure's own label comes first, and the heading's order fills in the rest.</summary>
    private SizeRole[]? RolesOf(LabelledSize[] parts, Row row, Column column, string description)
    {
        SizeRole[] labels = [.. parts.Select(part => part.Role)];
        if (parts.Length is < 2 or > 3 || labels.Where(label => label != SizeRole.None).CountBy(label => label)
            .Any(label => label.Value > 1))
        {
            return null;
        }

        SizeRole[]? order = column.Sizes?.Orders.FirstOrDefault(stated => stated.Length == parts.Length);
        if (parts.Length == 2 && (order is null || labels.Any(label => label != SizeRole.None)))
        {
            return VesselRoles(labels, description);
        }

        if (order is null && labels.Count(label => label == SizeRole.None) > 1)
        {
            table.Ledger.Assume(row, OrderNotStated, $"column {Sheet.Letter(column.Index)}");
        }

        SizeRole labelled = labels.Aggregate(SizeRole.None, (all, label) => all | label | SideOf(label));
        var rest = new Queue<SizeRole>((order ?? UsualOrder).Where(side => (side & labelled) == SizeRole.None));
        return rest.Count < labels.Count(label => label == SizeRole.None)
            ? null
            : [.. labels.Select(label => label == SizeRole.None ? rest.Dequeue() : label)];
    }

    private static SizeRole SideOf(SizeRole label) =>
        label.HasFlag(SizeRole.Diameter) ? SizeRole.Width
        : label.HasFlag(SizeRole.Tangent) ? SizeRole.Length
        : SizeRole.None;

    /// <summary>Two sizes are a diameter and a length if a label or the description says so.</summary>
    private static SizeRole[]? VesselRoles(SizeRole[] labels, string description)
    {
        static SizeRole Other(SizeRole label) => label.HasFlag(SizeRole.Diameter) ? SizeRole.Tangent
            : label.HasFlag(SizeRole.Tangent) || label == SizeRole.Height ? SizeRole.Diameter
            : SizeRole.None;

        SizeRole[] roles = labels switch
        {
            [SizeRole.None, SizeRole.None] when Vessel.IsNamed(description) => [SizeRole.Diameter, SizeRole.Tangent],
            [SizeRole.None, SizeRole second] => [Other(second), second],
            [SizeRole first, SizeRole.None] => [first, Other(first)],
            _ => labels,
        };
        return roles.Contains(SizeRole.None) ? null : roles;
    }
}
