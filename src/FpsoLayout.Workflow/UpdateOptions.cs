namespace FpsoLayout.Workflow;

/// <summary>What to regenerate a drawing from, and on which terms.</summary>
public sealed record UpdateOptions
{
    public const double DefaultMinSaving = 2;

    /// <summary>Lists and project files beyond the drawing's companion. They join those that it remembers.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>The drawing's units, in place of those that it states. They are remembered.</summary>
    public double? MetresPerUnit { get; init; }

    /// <summary>The weight of pipe against area on the hull, in place of the project's. It is remembered.</summary>
    public double? Alpha { get; init; }

    /// <summary>What the drawing is to forget: inputs by their names, "alpha", "units" or "layout".</summary>
    public IReadOnlyList<string> Forget { get; init; } = [];

    /// <summary>
    /// A rearrangement must save more than this percentage of the cost of the modules that it disturbs. Null is
    /// <see cref="DefaultMinSaving"/>. Any other has every module searched, even if nothing has changed.
    /// </summary>
    public double? MinSaving { get; init; }

    /// <summary>Search every module for the whole time limit, and redraw, even if nothing has changed.</summary>
    public bool Force { get; init; }

    /// <summary>Let modules change side or order. <see cref="MinSaving"/> and <see cref="Force"/> imply it.</summary>
    public bool Accept { get; init; }

    /// <summary>Items and modules to keep where they are from now on, by id or by a pattern such as P-*.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    /// <summary>Those to keep no longer; a module takes its items along. One that was just dragged goes back.</summary>
    public IReadOnlyList<string> Release { get; init; } = [];

    /// <summary>Drop the routes. Otherwise a layout that was routed is routed again.</summary>
    public bool DropRoutes { get; init; }

    public DrawOptions Drawing { get; init; } = new();

    /// <summary>Whether the user chose the time limit, so that the search may use all of it.</summary>
    internal bool IsTimeChosen { get; init; }
}
