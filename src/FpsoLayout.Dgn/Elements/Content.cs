namespace FpsoLayout.Dgn.Elements;

/// <summary>What an element shows.</summary>
public abstract record Content;

/// <summary>A line, an arc, a shape or a chain of them, with its pieces in order.</summary>
public sealed record Outline(IReadOnlyList<Piece> Pieces, bool IsClosed) : Content;

/// <summary>A circle or a whole ellipse.</summary>
public sealed record Ellipse(ArcPiece Rim) : Content;

/// <summary>A solid, a surface or a mesh, by its edges or its vertices.</summary>
public sealed record Body(IReadOnlyList<Piece> Edges) : Content;

/// <summary>A smart solid, whose faces may bulge beyond the edges that the file shows.</summary>
/// <param name="OwnBox">What MicroStation measured, along <paramref name="Axes"/>.</param>
public sealed record SmartSolid(IReadOnlyList<Piece> Edges, DgnAxes Axes, DgnRange OwnBox) : Content;

/// <summary>A cell or a shared cell.</summary>
/// <param name="DefinitionOrigin">
/// For a shared cell, the point of its members that its axes start at. A cell's members are already placed.
/// </param>
public sealed record Cell(string Name, DgnAxes Axes, IReadOnlyList<DgnElement> Members, Xyz? DefinitionOrigin)
    : Content;

/// <param name="Anchor">The point that it is justified to.</param>
public sealed record Text(string Words, Xyz Anchor) : Content;

/// <summary>A dimension, an image or the like, which is no part of what is modelled.</summary>
public sealed record Annotation : Content;

/// <summary>An element of which only the range can be read.</summary>
/// <param name="Why">Why it may be smaller than its range, as a clause; null if it is square to the axes.</param>
public sealed record RangeOnly(string? Why) : Content;

/// <param name="Why">A clause.</param>
public sealed record Unreadable(string Why) : Content;

public abstract record Piece;

public sealed record PointsPiece(IReadOnlyList<Xyz> Points) : Piece;

/// <summary>Centre + U cos t + V sin t, for t from Start over Sweep, which is positive.</summary>
public sealed record ArcPiece(Xyz Centre, Xyz U, Xyz V, double Start, double Sweep) : Piece;

/// <summary>A B-spline, with all its knots.</summary>
/// <param name="Weights">Empty unless it is rational.</param>
public sealed record SplinePiece(
    int Degree, IReadOnlyList<double> Knots, IReadOnlyList<Xyz> Poles, IReadOnlyList<double> Weights) : Piece;

/// <summary>A curve that is known only by points on or near it.</summary>
public sealed record RoughPiece(IReadOnlyList<Xyz> Points) : Piece;
