namespace FpsoLayout.Optimization.Searching;

/// <summary>
/// One thread's way of finding good solutions without proof. It offers them to the incumbent that it was made with.
/// </summary>
internal interface IHeuristic
{
    /// <summary>The quickest try for any solution at all.</summary>
    void Begin(SearchRun run);

    /// <summary>Works for about this many steps, or winds up sooner if the run is about to end.</summary>
    void Improve(long steps, SearchRun run);

    /// <summary>Works for all that is left of the run, which is guessed to be this many steps.</summary>
    void Finish(long steps, SearchRun run) => Improve(steps, run);
}
