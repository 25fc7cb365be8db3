using System.Globalization;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Stages;

/// <summary>The layout so far with its searches, or why there is none.</summary>
internal sealed record StageOutcome(Layout? Layout, SolveResult? Failure = null);

/// <summary>What the stages of one run share.</summary>
internal sealed record StageContext(Project Project, SolveSettings Settings, IProgress<SearchProgress>? Progress)
{
    public const string MoreTime = "A layout may still exist: allow more time with --time-limit, or relax the limits.";

    /// <summary>Whether the partition has a choice to make.</summary>
    public bool HasLooseItems { get; } = Project.Equipment.Any(item => item.Module is null);

    /// <summary>A digest (128-bit FNV-1a) of all that a search depends on. Names and drawing settings are left out.</summary>
    public static string Fingerprint(Project input, string more = "")
    {
        string text = more + ProjectDraft.Of(input with
        {
            Name = "",
            Drawing = new DrawingSettings(),
            Modules = [.. input.Modules.Select(module => module with { Name = null })],
            Equipment = [.. input.Equipment.Select(item => item with { Name = null })],
        });
        UInt128 digest = new(0x6C62272E07BB0142, 0x62B821756295C58D), prime = new(0x1000000, 0x13B);
        foreach (char letter in text)
        {
            digest = (digest ^ letter) * prime;
        }

        return digest.ToString("x32", CultureInfo.InvariantCulture);
    }

    /// <summary>Whether no other partition could take anything out of the module.</summary>
    public bool CannotBeRelieved(Misfit misfit) =>
        Project.Modules.Count(module => module.IsLaidOut) == 1 || !Project.Equipment.Any(item => item.Module is null && misfit.Items.Contains(item.Id));

    public Action<double?, double> Reporter(Stage stage, string? module) =>
        (best, lowerBound) => Progress?.Report(new SearchProgress(stage, module, best, lowerBound, IsFinished: false));

    /// <summary>The earlier layout's record of this very search, if it has one and its result still costs what it did.</summary>
    public SearchRecord? Unchanged(Stage stage, string? module, string fingerprint, Func<double?> objectiveNow) =>
        Settings.Start?.Searches.FirstOrDefault(search => search.Stage == stage && search.Module == module && search.Fingerprint == fingerprint) is { } earlier
        && objectiveNow() is { } objective && Math.Abs(objective - earlier.Objective) <= StageResult.ProofGap * Math.Max(1, objective)
            ? earlier with { Seconds = 0 }
            : null;

    /// <summary>Records a search. It is called optimal only if its bound meets the objective that the judge gives its layout.</summary>
    public SearchRecord Record(Stage stage, string? module, StageResult result, double objective, SearchRun run)
    {
        double lowerBound = Math.Clamp(result.LowerBound, 0, objective);
        bool isOptimal = result.IsProven && objective - lowerBound <= StageResult.ProofGap * Math.Max(1, objective);
        Progress?.Report(new SearchProgress(stage, module, objective, lowerBound, IsFinished: true));
        return new SearchRecord(stage, module, isOptimal, objective, lowerBound, run.Elapsed.TotalSeconds);
    }
}
