using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation;

/// <summary>The model that is open now. It must not be kept while the user works, since they may close it.</summary>
internal sealed class ActiveModel
{
    public ActiveModel(Application app)
    {
        if (!app.HasActiveDesignFile || !app.HasActiveModelReference)
        {
            throw new RefusalException("No design file is open. Open one first.");
        }

        File = app.ActiveDesignFile;
        Model = app.ActiveModelReference;
    }

    public DesignFile File { get; }

    public ModelReference Model { get; }

    /// <summary>Tells this model from every other.</summary>
    public string Name => $"model {Model.Name} of {File.FullName}";

    public double MetresPerUnit => Model.get_MasterUnit() is { Base: MsdMeasurementBase.Meter } unit
        ? (double)unit.UnitsPerBaseDenominator / unit.UnitsPerBaseNumerator
        : throw new RefusalException(
            "The model's master unit is not a length. Choose one under Design File Settings, Working Units.");

    public void Need3D()
    {
        if (!Model.Is3D)
        {
            throw new RefusalException("The model is 2D, and equipment has height. Open or create a 3D model.");
        }
    }

    public void NeedWritable()
    {
        if (Model.IsReadOnly || Model.IsLocked)
        {
            throw new RefusalException(
                "The model is read-only or locked. Open it for editing, or save a copy and work there.");
        }
    }

    public Element[] Elements() => Model.Scan(Scans.Graphical()).ToArray();
}
