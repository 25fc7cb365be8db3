using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>A file's layers. From 2000 on AutoCAD refuses the whole file if one of them names no plot style.</summary>
internal sealed class LayerTable(DxfFile file, Handles handles)
{
    private const int PlotStyle = 390, Material = 347, DefaultLineWeight = -3;

    private readonly SymbolTable table = new(file, handles, "LAYER", "AcDbLayerTableRecord");
    private readonly Dictionary<string, string> names = [];

    private bool HasPlotStyles => file.Version >= DxfVersion.R2000;

    /// <summary>In a file that has no plot style it is 0, as netDxf writes it.</summary>
    private string UsualPlotStyle => field ??= file.All("TABLES", "LAYER").Select(layer => layer.Reference(PlotStyle))
        .Concat(file.All("OBJECTS", "ACDBPLACEHOLDER").Select(style => style.Handle))
        .Select(Record.Show)
        .FirstOrDefault(handle => handle.Length > 0, "0");

    /// <inheritdoc cref="DxfEditor.AddLayer"/>
    public string Add(string name, int colour)
    {
        if (names.TryGetValue(name, out string? known))
        {
            return known;
        }

        string legal = names[name] = table.Has(name) ? name : SymbolNames.Legal(name, file);
        if (!table.Has(legal) && legal != "0")
        {
            TagWriter tags = table.Add(legal).Number(70, 0).Number(62, colour)
                .Text(6, HasPlotStyles ? "Continuous" : "CONTINUOUS");
            if (HasPlotStyles)
            {
                ulong material = file.All("TABLES", "LAYER").FirstOrDefault()?.Reference(Material) ?? 0;
                tags.Number(370, DefaultLineWeight).Text(PlotStyle, UsualPlotStyle).Handle(Material, material);
            }
        }

        return legal;
    }

    public void SpliceInto(Splice splice)
    {
        if (HasPlotStyles)
        {
            AddMissingPlotStyles(splice);
        }

        table.SpliceInto(splice);
    }

    // Stored drawings that netDxf had saved before we drew in them hold such layers.
    private void AddMissingPlotStyles(Splice splice)
    {
        foreach (Record layer in file.All("TABLES", "LAYER").Where(layer => layer.Find(PlotStyle) < 0))
        {
            int next = layer.Find(Material) is >= 0 and int material ? material : layer.Count;
            TagWriter tags = next < layer.CountWithExtendedData
                ? splice.Before(layer[next])
                : splice.Before(layer.Index + 1);
            tags.Text(PlotStyle, UsualPlotStyle);
        }
    }
}
