using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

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

    /// <summary>For each reference that should have been read and cannot be, the record that says so.</summary>
    public List<Record> Unread { get; } = [];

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
                AddUnread(reference, $"it cannot be read ({error.Message})", "Reload it");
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
            AddUnread(reference, "it is missing", "Mend its path");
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

    private void AddUnread(Attachment reference, string cause, string remedy) => Unread.Add(new Record(
        "unread",
        [
            $"reference {reference.AttachName}",
            $"{cause}, and may hold input",
            $"{remedy} in the References dialog, or turn its display off if it holds none.",
        ]));

    /// <summary>A model is often attached to itself to show a detail, which would give every item twice.</summary>
    private bool IsActiveModel(Attachment reference) =>
        reference.Name == active.Model.Name
        && reference.DesignFile.FullName.Equals(active.File.FullName, StringComparison.OrdinalIgnoreCase);
}
