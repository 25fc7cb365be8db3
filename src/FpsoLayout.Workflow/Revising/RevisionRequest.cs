using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mending;

namespace FpsoLayout.Workflow.Revising;

/// <summary>A layout to bring up to date with a project, and on which terms.</summary>
/// <param name="Earlier">The whole layout that the user has seen, with its routes and before any drag.</param>
internal sealed record RevisionRequest(Project Project, Layout Earlier)
{
    /// <summary>What the earlier layout was made for; null if that is not known.</summary>
    public Project? EarlierProject { get; init; }

    public Kept Kept { get; init; } = Kept.Nothing;

    /// <summary>The ids of what was kept until now, whose modules are searched again.</summary>
    public IReadOnlyList<string> Released { get; init; } = [];

    /// <summary>Whether a module may change side or order. A least saving and <see cref="Force"/> imply it.</summary>
    public bool Accept { get => field || Force || MinSaving is not null; init; }

    /// <inheritdoc cref="UpdateOptions.MinSaving"/>
    public double? MinSaving { get; init; }

    /// <inheritdoc cref="UpdateOptions.Force"/>
    public bool Force { get; init; }

    /// <inheritdoc cref="UpdateOptions.IsTimeChosen"/>
    public bool IsTimeChosen { get; init; }

    /// <inheritdoc cref="RevisionTerms.Known"/>
    public IReadOnlyList<Layout> Known { get; init; } = [];

    /// <summary>The command, in the host's own words, that takes any saving.</summary>
    public required string HowToTakeOffer { get; init; }

    /// <summary>The command, in the host's own words, that lets modules change side or order.</summary>
    public string HowToAccept { get; init; } = "add --accept";

    /// <summary>A sentence, in the host's own words, on how to stop keeping something.</summary>
    public string HowToRelease { get; init; } = "Put it elsewhere, or release it with --release ID.";
}
