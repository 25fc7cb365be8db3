using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.MicroStation.Reading;

/// <summary>The active model, and each reference that is displayed, as deep as its nesting goes.</summary>
internal sealed class SourceModels
{
    private readonly Application app;
    private readonly ActiveModel active;

    public SourceModels(Application app, ActiveModel active)
    {
        this.app = app;
        this.active = active;
        All = [new SourceModel(active)];
        AddEach(active.Model.Attachments, null);
    }

    public List<SourceModel> All { get; }

    /// <summary>For each reference that should have been read and cannot be, the cause and the remedy.</summary>
    public List<string> Warnings { get; } = [];

    /// <param name="depthLeft">Null at the top, where each reference has its own nesting depth.</param>
    private void AddEach(Attachments references, int? depthLeft)
    {
        foreach (Attachment reference in references)
        {
            try
            {
                Add(reference, depthLeft);
            }
            catch (Exception error)
            {
                Warnings.Add(
                    $"Reference {reference.AttachName} cannot be read ({error.Message}), so any input in it is left "
                    + "out. Reload it in the References dialog.");
            }
        }
    }

    private void Add(Attachment reference, int? depthLeft)
    {
        if (!reference.DisplayFlag)
        {
            return;
        }

        if (reference.IsMissingFile || reference.IsMissingModel)
        {
            Warnings.Add(
                $"Reference {reference.AttachName} is missing, so any input in it is left out. "
                + "Mend its path in the References dialog, or turn its display off.");
        }
        else if (reference.ElementsVisible && !IsActiveModel(reference))
        {
            All.Add(new SourceModel(app, reference));
            if ((depthLeft ?? reference.NestLevel) is > 0 and int depth)
            {
                AddEach(reference.Attachments, depth - 1);
            }
        }
    }

    /// <summary>A model is often attached to itself to show a detail, which would give every item twice.</summary>
    private bool IsActiveModel(Attachment reference) =>
        reference.Name == active.Model.Name
        && reference.DesignFile.FullName.Equals(active.File.FullName, StringComparison.OrdinalIgnoreCase);
}
