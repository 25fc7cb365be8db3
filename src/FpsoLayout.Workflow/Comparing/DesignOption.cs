using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Comparing;

/// <summary>The common inputs with one option's file, which wins over them.</summary>
internal sealed record DesignOption(string Label, LoadedProject Input)
{
    /// <summary>Its warnings, but for those that it differs from the inputs, which is what it is for.</summary>
    public IEnumerable<Problem> Warnings { get; private init; } = [];

    /// <summary>A lone option is set against the inputs as they are.</summary>
    /// <exception cref="BadInputException">It holds the faults of all the options.</exception>
    public static IReadOnlyList<DesignOption> Load(IReadOnlyList<string> inputs, string[] files, InputOptions options)
    {
        Project? common = Attempt(() => LoadedProject.Load(inputs, options), [])?.Project;
        bool namesDiffer = files.DistinctBy(Path.GetFileName).Count() == files.Distinct().Count();
        DesignOption With(string? file)
        {
            IReadOnlyList<string> paths = file is null ? inputs : [file, .. Unreplaced(inputs, file, common)];
            var input = LoadedProject.Load(paths, options);
            SearchGate.Pass(input);
            bool IsMeant(Problem warning) =>
                warning.Place.File == file && warning.Cause.Contains(" here but ", StringComparison.Ordinal);
            return new DesignOption(file is null ? "as given" : namesDiffer ? Path.GetFileName(file) : file, input)
            {
                Warnings = [.. input.Warnings.Where(warning => !IsMeant(warning))],
            };
        }

        List<Problem> faults = [];
        string?[] all = files.Length == 1 ? [null, .. files] : [.. files];
        DesignOption[] loaded = [.. all.Select(file => Attempt(() => With(file), faults)).OfType<DesignOption>()];
        return faults.Count > 0 ? throw new BadInputException([.. faults.DistinctBy(fault => $"{fault}")]) : loaded;
    }

    private static T? Attempt<T>(Func<T> load, List<Problem> faults)
        where T : class
    {
        try
        {
            return load();
        }
        catch (BadInputException bad)
        {
            faults.AddRange(bad.Problems);
            return null;
        }
    }

    /// <summary>An option that gives a whole list again replaces it: to merge them would keep what it drops.</summary>
    private static IEnumerable<string> Unreplaced(IReadOnlyList<string> inputs, string option, Project? common)
    {
        var doubts = new Problems();
        string[] files = [.. inputs.Where(path => InputFiles.KindOf(path) != InputKind.Drawing)];
        IReadOnlyList<string> replaced = new Reissues([option], files, common).Replaced(doubts);

        // A partial project file only ever adds and amends.
        return doubts.All.Count == 0 || InputFiles.KindOf(option) == InputKind.Json
            ? inputs.Except(replaced)
            : throw new BadInputException(
                option,
                "it gives much of an input's list again, so it is unclear whether it replaces that or adds to it",
                "Name that input as an option too, and not as an input.");
    }
}
