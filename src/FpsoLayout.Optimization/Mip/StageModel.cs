using System.Globalization;

namespace FpsoLayout.Optimization.Mip;

/// <summary>A model that is built only while it is written, so that a plant's are never all in memory.</summary>
/// <param name="Module">Null unless it is the model of one module.</param>
internal sealed record StageModel(Stage Stage, string? Module, Func<PlantModel> Build)
{
    public void Write(ModelFormat format, TextWriter writer) => ModelText.Write(Build(), format, writer);

    public ExportedModel Text(ModelFormat format)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(format, text);
        return new ExportedModel(Stage, Module, text.ToString());
    }
}
