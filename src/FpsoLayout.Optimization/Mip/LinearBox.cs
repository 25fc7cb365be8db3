namespace FpsoLayout.Optimization.Mip;

/// <summary>A box whose faces depend on a model's variables. Both corners are indexed by axis.</summary>
internal sealed record LinearBox(Linear[] Min, Linear[] Max)
{
    public static LinearBox Of(Box box) => new([box.Min.X, box.Min.Y, box.Min.Z], [box.Max.X, box.Max.Y, box.Max.Z]);

    public LinearBox Moved(Linear[] by) => new([.. Min.Zip(by, (a, b) => a + b)], [.. Max.Zip(by, (a, b) => a + b)]);

    /// <summary>The four ways of keeping clear of another box in plan, each with what it has to spare.</summary>
    public (string Label, Linear Margin)[] MarginsInPlan(LinearBox other, Linear horizontal) =>
    [
        ("aft", other.Min[0] - Max[0] - horizontal),
        ("fore", Min[0] - other.Max[0] - horizontal),
        ("starboard", other.Min[1] - Max[1] - horizontal),
        ("port", Min[1] - other.Max[1] - horizontal),
    ];

    /// <summary>Those, and the two ways in height.</summary>
    public (string Label, Linear Margin)[] Margins(LinearBox other, Linear horizontal, double vertical) =>
    [
        .. MarginsInPlan(other, horizontal),
        ("below", other.Min[2] - Max[2] - vertical),
        ("above", Min[2] - other.Max[2] - vertical),
    ];
}
