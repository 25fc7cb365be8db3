namespace FpsoLayout.Optimization.Searching;

/// <summary>An open decision at a node of the tree.</summary>
/// <param name="Urgency">
/// How badly the relaxed layout needs it. The search learns each choice's rise in cost per unit of this.
/// </param>
internal readonly record struct Choice(int Id, int Options, double Urgency);

/// <summary>
/// A relaxed problem that decisions tighten until it is a layout. The options of a choice together leave nothing out.
/// </summary>
internal interface ISearchTree<out TSolution>
{
    /// <summary>No layout below this node costs less.</summary>
    double Bound { get; }

    /// <summary>The nodes to begin with, which together leave nothing out.</summary>
    IEnumerable<OpenNode> Roots => [new OpenNode([], Bound)];

    /// <summary>About how many calls of <see cref="Take"/> make a millisecond.</summary>
    int TakesPerStep { get; }

    /// <summary>Work done besides those calls since it was last asked for, in calls that would take as long.</summary>
    int TakeExtraWork() => 0;

    void Save();

    void Restore();

    /// <summary>
    /// Lists what is still open; nothing if the node is a layout. False if nothing here is cheaper than the cutoff.
    /// </summary>
    bool ListChoices(List<Choice> choices, double cutoff);

    /// <summary>False if nothing with this option is cheaper than the cutoff; the node must then be restored.</summary>
    bool Take(int choice, int option, double cutoff);

    /// <summary>The layout at a node without choices. It costs <see cref="Bound"/>.</summary>
    TSolution Solution();
}
