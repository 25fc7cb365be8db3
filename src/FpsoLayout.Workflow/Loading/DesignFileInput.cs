using FpsoLayout.Cad.DgnHost;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Workflow.Loading;

/// <summary>A model of a DGN file, which is only read. The layout in it, and its memory, are the add-in's.</summary>
/// <param name="model">Null for the default one.</param>
internal sealed class DesignFileInput(string path, string? model) : IDrawingFile
{
    private DgnDrawing? drawing;

    public string Path => path;

    public bool IsRead { get; private set; }

    public Recollection Recall(Problems problems) => new(Memory: null, HasLayout: false);

    public Snapshot? Read(DrawingConvention convention, Problems problems)
    {
        drawing ??= DgnDrawing.Open(path, model, problems);
        Snapshot? snapshot = drawing?.TakeSnapshot(convention, problems);
        IsRead = snapshot is not null;
        return snapshot;
    }

    public IEnumerable<MeasuredEntity> Measure(Problems problems) => drawing!.Measure();
}
