using FpsoLayout.Core.Input;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow;

/// <summary>Regenerates the layout in a DXF after a change: read it, solve, and save it in place.</summary>
public sealed class DrawingUpdate
{
    private readonly UserDrawing drawing;
    private readonly double metresPerUnit;

    private DrawingUpdate(UserDrawing drawing, LoadedProject input, UpdateOptions options)
    {
        (this.drawing, Input) = (drawing, input);
        metresPerUnit = drawing.MetresPerUnit(input.Inputs.Given.MetresPerUnit);
        Regeneration = new Regeneration(input, options)
        {
            IsDrawnWhole = drawing.HasWholeLayout,
            Words = HostWords.InShell(drawing.Path),
        };
    }

    public LoadedProject Input { get; }

    /// <summary>What has changed in the input since the last layout was drawn, a line each.</summary>
    public IReadOnlyList<string> Changes => Regeneration.Changes;

    internal Regeneration Regeneration { get; }

    /// <summary>Reads the drawing, its companion, the inputs that it remembers and those of the options.</summary>
    /// <exception cref="BadInputException">An input is wrong, or describes a plant that is not read whole.</exception>
    public static DrawingUpdate Read(string drawing, UpdateOptions? options = null) =>
        Read(new UserDrawing(drawing), options ?? new UpdateOptions());

    /// <summary>
    /// Mends the last layout round what is kept, searches on for a few seconds, and takes only what saves enough.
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
        var named = new InputOptions
        {
            Alpha = options.Alpha,
            MetresPerUnit = options.MetresPerUnit,
            Forget = options.Forget,
        };
        var input = LoadedProject.Load([drawing.Path, .. options.Inputs], named, new Problems(), drawing);
        return new DrawingUpdate(drawing, input, options);
    }
}
