using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Dgn;
using FpsoLayout.Dxf;

namespace FpsoLayout.Cad.DgnHost;

/// <summary>A model of a DGN file as a host. It gives a snapshot, in master units, and is never written.</summary>
public sealed class DgnDrawing
{
    private static readonly DgnLimits Limits = new(DxfLimits.FileBytes, DxfLimits.Records, DxfLimits.BlockDepth);

    private readonly string path;
    private readonly DgnModel model;

    private DgnDrawing(string path, DgnModel model) => (this.path, this.model) = (path, model);

    public double MetresPerUnit => model.MetresPerMasterUnit;

    /// <param name="model">Its name; null for the default one.</param>
    /// <returns>Null, with an error, if the file cannot be read.</returns>
    public static DgnDrawing? Open(string path, string? model, Problems problems) =>
        DrawingFile.Open(path, "DGN", problems, () =>
        {
            try
            {
                // MicroStation holds the file open for writing while the user works on it.
                using var file = new FileStream(
                    path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
                return new DgnDrawing(path, DgnModel.Read(file, model, Limits));
            }
            catch (DgnException refusal)
            {
                problems.Error(new Place(path), refusal.Message, refusal.Remedy);
                return null;
            }
        });

    /// <returns>Null, with an error, if the input levels expand to too much.</returns>
    public Snapshot? TakeSnapshot(DrawingConvention convention, Problems problems)
    {
        var empty = new Snapshot(path, MetresPerUnit, [])
        {
            References =
                [.. model.References.Select(shown => new UnreadReference($"{shown.Id}", shown.Name, shown.Levels))],
            Model = model.Name,
            OtherModels = [.. model.ModelNames.Where(name => name != model.Name)],
        };
        try
        {
            return new DgnSnapshot(model, convention, path, problems).Fill(empty);
        }
        catch (DgnException refusal)
        {
            problems.Error(new Place(path), refusal.Message, refusal.Remedy);
            return null;
        }
    }

    /// <summary>The range that the file stores for each top-level element that shows, in metres.</summary>
    public IReadOnlyList<MeasuredEntity> Measure() =>
    [
        .. from element in model.Elements
           where !element.IsHidden && element.Range is not null
           let box = model.InMasterUnits(element.Range!.Value)
           select new MeasuredEntity(
               $"{element.Id}", element.Type, element.Level, InMetres(box.Min), InMetres(box.Max)),
    ];

    private Point3 InMetres(Point3 point) => (point * MetresPerUnit).InUnits(1).ToPoint();
}
