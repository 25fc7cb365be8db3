using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Core.Input;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Stages;

/// <summary>What the stages of one run share.</summary>
internal sealed record StageContext(Project Project, SolveSettings Settings, IProgress<SearchProgress>? Progress)
{
    /// <summary>
    /// Part of every digest. It changes when the same input may have another optimum, so that no old proof is reused.
    /// </summary>
    private const string ModelVersion = "3";

    public ProjectModel Model { get; } = new(Project);

    /// <summary>Whether the partition has a choice to make.</summary>
    public bool HasLooseItems { get; } = Project.Equipment.Any(item => item.Module is null);

    /// <summary>
    /// A digest of all that a search depends on. Names and drawing settings are left out.
    /// </summary>
    public static string Fingerprint(Project input)
    {
        string text = ModelVersion + ProjectDraft.Of(input with
        {
            Name = "",
            Drawing = new DrawingSettings(),
            Modules = [.. input.Modules.Select(module => module with { Name = null })],
            Equipment = [.. input.Equipment.Select(item => item with { Name = null })],
        });
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 16);
    }

    public static double? ObjectiveIfValid(Project project, Layout layout) =>
        Judge.Check(project, layout) is { IsValid: true } verdict ? verdict.Objective : null;

    /// <summary>Whether no other partition could take anything out of the module.</summary>
    public bool CannotBeRelieved(Misfit misfit)
    {
        // A module that cannot be centred may be helped by more items too.
        bool isCentred = Model.On<Centring>(misfit.Module).Any();
        return Project.Modules.Count(module => module.IsLaidOut) == 1
            || !Project.Equipment.Any(item => item.Module is null && (isCentred || misfit.Items.Contains(item.Id)));
    }

    /// <summary>Whether the settings keep a module as the earlier layout has it.</summary>
    public bool IsHeld(string module) => Settings.Disturbable is { } free && !free.Contains(module);

    public Action<double?, double> Reporter(Stage stage, string? module) =>
        (best, lowerBound) => Progress?.Report(new SearchProgress(stage, module, best, lowerBound, IsFinished: false));

    /// <summary>
    /// The earlier layout's record of this very search, if it has one and its result still costs what it did.
    /// </summary>
    public SearchRecord? Unchanged(Stage stage, string? module, string fingerprint, Func<double?> objectiveNow)
    {
        SearchRecord? earlier = Settings.Start?.Searches.FirstOrDefault(
            search => search.Stage == stage && search.Module == module && search.Fingerprint == fingerprint);
        bool costsTheSame = earlier is not null && objectiveNow() is { } objective
            && Math.Abs(objective - earlier.Objective) <= StageResult.ProofGap * Math.Max(1, objective);
        return costsTheSame ? earlier! with { Seconds = 0 } : null;
    }

    /// <summary>
    /// Records a search. It is called optimal only if its bound meets the objective that the judge gives its layout.
    /// </summary>
    /// <param name="project">What the search solved: the plant, or one module of it.</param>
    public SearchRecord Record(Stage stage, string? module, Project project, StageResult result, SearchRun run)
    {
        Verdict verdict = Judge.Check(project, result.Best!);
        double objective = stage == Stage.Partition ? verdict.Cut : verdict.Objective!.Value;
        double lowerBound = BoundCheck.Checked(result.LowerBound, objective, project, result.Best!);
        bool isOptimal = result.IsProven && objective - lowerBound <= StageResult.ProofGap * Math.Max(1, objective);
        Progress?.Report(new SearchProgress(stage, module, objective, lowerBound, IsFinished: true));
        return new SearchRecord(stage, module, isOptimal, objective, lowerBound, run.Elapsed.TotalSeconds);
    }
}
