using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Loading;

/// <param name="MetresPerUnit">In place of the drawing's own units.</param>
internal sealed record DrawingInput(IDrawing Drawing, DrawingMemory? Memory, double? MetresPerUnit)
{
    /// <summary>False for a drawing that is only the sheet on which another project's layout is drawn.</summary>
    public bool ReadsLevels { get; init; } = true;
}

/// <summary>
/// The inputs that some names stand for, for every command alike. In the order in which they win: the drawings, the
/// other files that are named, those that a drawing remembers, and the companions.
/// </summary>
internal sealed class InputSet
{
    private readonly List<DrawingInput> drawings = [];
    private readonly List<string> files = [];
    private readonly List<string> notes = [];
    private readonly Dictionary<string, IDrawing> opened = [];
    private readonly InputOptions options;
    private readonly Problems problems;

    /// <param name="held">The drawing that the caller goes on to use, if any. It is among the names.</param>
    public InputSet(IReadOnlyList<string> names, InputOptions options, Problems problems, IDrawing? held = null)
    {
        (Names, this.options, this.problems) = (names, options, problems);
        string? first = held?.Path ?? names.FirstOrDefault(IsDrawing);
        if (first is null)
        {
            files.AddRange(InputFiles.Distinct(names));
            return;
        }

        IDrawing main = held ?? InputFiles.Drawing(first, options.Model);
        string[] others = [.. InputFiles.Distinct([first, .. names]).Skip(1).SelectMany(WithWhatItRemembers)];
        Given = Recall(main, others).With(others, options, first) with
        {
            HasCompanion = !Recalled.SkipsCompanion && File.Exists(InputFiles.CompanionOf(first)),
        };
        Gather(main);
    }

    /// <summary>The inputs as the user named them.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The one that remembers the others comes first.</summary>
    public IReadOnlyList<DrawingInput> Drawings => drawings;

    /// <summary>The project files and lists.</summary>
    public IReadOnlyList<string> Files => files;

    public IEnumerable<string> AllPaths => drawings.Select(input => input.Drawing.Path).Concat(files);

    /// <summary>What the first drawing remembered and still counts.</summary>
    public RememberedInput Recalled { get; private set; } = new();

    /// <summary>What the first drawing is to remember of this reading.</summary>
    public RememberedInput Given { get; } = new();

    /// <summary>What was decided on the way, in sentences.</summary>
    public IReadOnlyList<string> Notes => notes;

    public double? Alpha => options.Alpha ?? Given.Alpha;

    private static bool IsDrawing(string path) => InputFiles.KindOf(path) == InputKind.Drawing;

    private IEnumerable<string> WithWhatItRemembers(string path) => IsDrawing(path)
        ? [path, .. Further(path, model: null).Recall(problems).Input.PathsBeside(path)]
        : [path];

    /// <summary>A DXF is parsed once. A design file is parsed only when its model is read.</summary>
    private IDrawing Further(string path, string? model)
    {
        string real = InputFiles.Resolved(path);
        return InputFiles.IsDesignFile(path) || !opened.TryGetValue(real, out IDrawing? known)
            ? opened[real] = InputFiles.Drawing(path, model)
            : known;
    }

    private RememberedInput Recall(IDrawing drawing, IReadOnlyList<string> named)
    {
        Recollection recalled = drawing.Recall(problems);
        ILookup<bool, string> isLayout = options.Forget.ToLookup(RememberedInput.IsLayoutWord);
        if (recalled.IsLost && !isLayout[true].Any())
        {
            problems.Refuse(
                new Place(drawing.Path),
                "a layout is drawn in it, but the record of its inputs, rules and routes is absent, purged or damaged",
                "If it had one, go back to a backup. Or start afresh: name every input, and add "
                    + $"--forget {RememberedInput.LayoutWord}");
        }

        RememberedInput kept = options.InPlaceOfMemory ?? recalled.Input;
        kept = isLayout[false].Aggregate(kept, (all, word) => all.Without(word, drawing.Path, problems));
        RequireCompanion(kept, drawing.Path, named);
        var reissues = new Reissues(named, kept.PathsBeside(drawing.Path), recalled.Memory?.Project);
        foreach (string replaced in reissues.Replaced(problems))
        {
            kept = kept.WithoutFile(replaced, drawing.Path);
            notes.Add($"{replaced} is replaced by its new revision.");
        }

        double? units = options.MetresPerUnit ?? kept.MetresPerUnit;
        DrawingMemory? memory = isLayout[true].Any() ? null : recalled.Memory;
        drawings.Add(new DrawingInput(drawing, memory, units) { ReadsLevels = !kept.SkipsLevels });
        return Recalled = kept;
    }

    private void RequireCompanion(RememberedInput kept, string drawing, IEnumerable<string> named)
    {
        string companion = InputFiles.CompanionOf(drawing);
        if (kept.HasCompanion && !File.Exists(companion)
            && !named.Any(path => path.EndsWith(".fpso.json", StringComparison.OrdinalIgnoreCase)))
        {
            problems.Refuse(
                new Place(companion),
                $"{drawing} was laid out with a companion, and there is no such file",
                "If the drawing was renamed or saved under a new name, copy its companion to this one. "
                    + $"Or go on without it: add --forget {RememberedInput.CompanionWord}");
        }
    }

    private void Gather(IDrawing main)
    {
        List<string> paths = [.. Given.PathsBeside(main.Path).Where(path => IsNamedOrThere(path, main.Path))];
        IEnumerable<string> withCompanions = paths.Where(IsDrawing);
        withCompanions = Given.SkipsCompanion ? withCompanions : withCompanions.Prepend(main.Path);
        IEnumerable<string> companions = withCompanions.Select(InputFiles.CompanionOf).Where(File.Exists);
        files.AddRange(InputFiles.Distinct(paths.Where(path => !IsDrawing(path)).Concat(companions)));
        foreach (IDrawing drawing in paths.Where(IsDrawing).Select(path => Further(path, Given.Model)))
        {
            Recollection recalled = drawing.Recall(problems);
            double? units = recalled.Input.MetresPerUnit ?? Given.MetresPerUnit;
            drawings.Add(new DrawingInput(drawing, recalled.Memory, units));
        }
    }

    /// <summary>A name that is wrong is left for its reader to report.</summary>
    private bool IsNamedOrThere(string path, string drawing)
    {
        if (File.Exists(path) || Names.Any(name => InputFiles.AreSame(name, path)))
        {
            return true;
        }

        problems.Refuse(
            new Place(path),
            $"{drawing} remembers this input, and there is no such file",
            $"Put it back, or go on without it: add {ShellCommand.Words("--forget", path)}");
        return false;
    }
}
