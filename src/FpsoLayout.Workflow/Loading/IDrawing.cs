using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Workflow.Loading;

/// <summary>A drawing as an input: a file, or the one that is open in a CAD host.</summary>
internal interface IDrawing
{
    string Path { get; }

    /// <summary>What it remembers, which is known before its input levels are.</summary>
    Recollection Recall(Problems problems);

    /// <summary>Null, with an error, if it cannot be read.</summary>
    Snapshot? Read(DrawingConvention convention, Problems problems);
}

/// <summary>A drawing that is read from its file.</summary>
internal interface IDrawingFile : IDrawing
{
    bool IsRead { get; }

    /// <summary>The box of every element on any level, once it is read.</summary>
    IEnumerable<MeasuredEntity> Measure(Problems problems);
}

/// <param name="Memory">Of the layout drawn last; null if there is none.</param>
/// <param name="HasLayout">Whether the drawing shows anything of a layout.</param>
internal sealed record Recollection(DrawingMemory? Memory, bool HasLayout)
{
    public RememberedInput Input { get; init; } = Memory?.Input ?? new RememberedInput();

    /// <summary>Whether a layout is drawn, and the record of what it was made from is gone.</summary>
    public bool IsLost => HasLayout && Memory is null;
}
