using FpsoLayout.Core.Input;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow;

/// <summary>Regenerates the layout in a DXF after a change: read it, solve, and save it in place.</summary>
public sealed class DrawingUpdate
{
    private readonly UserDrawing drawing;
    private readonly double metresPerUnit;

    private DrawingUpdate(UserDrawing drawing, LoadedProject input, UpdateOptions options, RememberedInput given)
    {
        (this.drawing, Input) = (drawing, input);
        metresPerUnit = drawing.MetresPerUnit(given.MetresPerUnit);
        Regeneration = new Regeneration(input, options, given)
        {
            Style = options.Drawing.Solids is { } style ? Words.Of(style) : null,
            IsDrawnWhole = drawing.HasWholeLayout,
            HowToTakeOffer = ShellCommand.Of("update", drawing.Path, "--min-saving", "0"),
        };
    }

    public LoadedProject Input { get; }

    /// <summary>What has changed in the input since the last layout was drawn, a line each.</summary>
    public IReadOnlyList<string> Changes => Regeneration.Changes;

    internal Regeneration Regeneration { get; }

    /// <summary>Reads the drawing, its companion, the inputs that it remembers and those of the options.</summary>
    /// <exception cref="BadInputException">An input is wrong, or no equipment was read from the drawing.</exception>
    public static DrawingUpdate Read(string drawing, UpdateOptions? options = null) =>
        Read(new UserDrawing(drawing), options ?? new UpdateOptions());

    /// <summary>
    /// Mends the last layout with the fewest moves, searches on for a few seconds, and takes only what saves enough.
    /// The drawing is not touched until <see cref="Save"/>.
    /// </summary>
    /// <exception cref="IOException">The drawing could not be written afterwards.</exception>
    public UpdateResult Solve(
        SolvePlan plan, IProgress<SearchProgress>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        if (!Regeneration.IsUpToDate(plan))
        {
            drawing.EnsureWritable();
        }

        // Writing a large drawing takes about as long as reading it did.
        return Regeneration.Run(plan.Running() with { ExtraWriting = plan.Elapsed }, progress, cancellation);
    }

    /// <summary>Redraws a revised layout in place. For any other outcome it does nothing, and returns null.</summary>
    /// <exception cref="BadInputException">The drawing has been saved since it was read, and is left so.</exception>
    /// <exception cref="IOException">The drawing cannot be written, and is unchanged.</exception>
    public RedrawnFile? Save(UpdateResult result) =>
        result.Memory is { } memory ? drawing.Redraw(memory, metresPerUnit, new Problems()) : null;

    internal static DrawingUpdate Read(UserDrawing drawing, UpdateOptions options)
    {
        var named = new InputOptions { Alpha = options.Alpha, MetresPerUnit = options.MetresPerUnit };
        named.ThrowIfOutOfRange();
        var problems = new Problems();
        RememberedInput kept = drawing.Recall(problems)?.Input ?? new RememberedInput();
        kept = options.Forget.Aggregate(kept, (input, word) => input.Without(word, drawing.Path, problems));
        ReportMissing(kept, drawing.Path, problems);
        if (problems.HasErrors)
        {
            throw new BadInputException(problems.All);
        }

        RememberedInput given = kept.With(options.Inputs, named, drawing.Path);
        IReadOnlyList<string> files = drawing.Inputs = [drawing.Path, .. given.PathsBeside(drawing.Path)];
        LoadedProject? read = ProjectLoader.Load(files, given.MetresPerUnit, problems, drawing);

        // An alpha that has no effect is warned of once, not at every later update.
        given = read is { Project.Hull: null } ? given with { Alpha = null } : given;
        var inForce = new InputOptions { Alpha = options.Alpha ?? given.Alpha, MetresPerUnit = given.MetresPerUnit };
        return new DrawingUpdate(drawing, LoadedProject.Accept(read, files, inForce, problems), options, given);
    }

    private static void ReportMissing(RememberedInput input, string drawing, Problems problems)
    {
        foreach (string path in input.PathsBeside(drawing).Where(path => !File.Exists(path)))
        {
            problems.Error(
                new Place(path),
                $"{drawing} remembers this input, and there is no such file",
                $"Put it back, or go on without it: {ShellCommand.Of("update", drawing, "--forget", path)}");
        }
    }
}
