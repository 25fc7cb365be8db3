using System.Globalization;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>A model that input is read from: the active one, or a reference. It offers no way to change it.</summary>
internal sealed class SourceModel
{
    private readonly Func<ElementEnumerator> scan;

    public SourceModel(ActiveModel active)
    {
        ModelReference model = active.Model;
        Name = active.Name;
        File = active.File;
        Placement = Placement.InPlace;
        Resolution = 1 / model.UORsPerMasterUnit;
        scan = () => model.Scan(Scans.Graphical());
        SelectedHandles = model.AnyElementsSelected ? HandlesOf(model.GetSelectedElements()) : [];
        LevelNames = NamesOf(File.Levels);
    }

    /// <summary>It asks for all but the elements at once, so that a reference that cannot be read fails here.</summary>
    public SourceModel(Application app, Attachment reference)
    {
        Name = $"reference {reference.AttachName}";
        File = reference.DesignFile;
        Placement = Placement.Of(app, reference.GetReferenceToMasterTransform());
        Resolution = 1 / reference.UORsPerMasterUnit;
        HandlePrefix = PrefixOf(reference);
        scan = () => reference.Scan(Scans.Graphical());
        SelectedHandles = reference.AnyElementsSelected ? HandlesOf(reference.GetSelectedElements()) : [];
        LevelNames = NamesOf(reference.Levels);
    }

    public string Name { get; }

    public DesignFile File { get; }

    public Placement Placement { get; }

    /// <summary>One unit of resolution, in this model's own coordinates.</summary>
    public double Resolution { get; }

    /// <summary>Ids repeat from file to file, so a reference's are preceded by the id of its attachment.</summary>
    public string HandlePrefix { get; } = "";

    public bool IsReference => HandlePrefix.Length > 0;

    public string[] SelectedHandles { get; }

    public string[] LevelNames { get; }

    public Element[] Elements() => scan().ToArray();

    public string HandleOf(Element element) => HandlePrefix + Text(element.ID64);

    /// <summary>Each element is asked for its model, in case a model lists its references' selection too.</summary>
    private static string[] HandlesOf(ElementEnumerator selected) =>
        [.. selected.ToArray().Select(element => PrefixOf(element.ModelReference) + Text(element.ID64))];

    private static string[] NamesOf(Levels table)
    {
        table.IncludeHidden = true;
        return [.. table.Cast<Level>().Select(level => level.Name)];
    }

    private static string PrefixOf(ModelReference? model) =>
        model is { IsAttachment: true } ? PrefixOf(model.AsAttachment) : "";

    private static string PrefixOf(Attachment reference) =>
        $"{PrefixOf(reference.ParentModelReference)}{Text(reference.ElementID)}:";

    private static string Text(long id) => id.ToString(CultureInfo.InvariantCulture);
}
