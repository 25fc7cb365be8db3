using Bentley.Interop.MicroStationDGN;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>Drawing failed and so did putting things back.</summary>
internal sealed class HalfDrawnException(string message) : Exception(message);

/// <summary>One change to the model, as one undo step: wholly or not at all.</summary>
internal sealed class ModelChange(Host host, ActiveModel active)
{
    private readonly Stack<Action> reversals = new();

    public LevelTable Levels { get; } = new(active.File);

    public void Make(Action steps)
    {
        if (!host.Undo.AreAvailable)
        {
            host.Say(MsdMessageCenterPriority.Warning, "Undoing this may take several steps in this MicroStation.");
        }

        host.Undo.Start();
        try
        {
            steps();
            host.App.RedrawAllViews(MsdDrawingMode.Normal);
        }
        catch (Exception error)
        {
            PutBack(error);
            throw;
        }
        finally
        {
            host.Undo.End();
        }
    }

    public void Add(Element element)
    {
        active.Model.AddElement(element);
        reversals.Push(() => active.Model.RemoveElement(element));
    }

    /// <param name="stamp">If the element is put back it gets a new id, which its stamp must then name.</param>
    public void Remove(Element element, Stamp? stamp)
    {
        Element spare = element.Clone();
        active.Model.RemoveElement(element);
        reversals.Push(() =>
        {
            active.Model.AddElement(spare);
            stamp?.Apply(spare);
        });
    }

    public void Move(Element element, Level level)
    {
        void PutOn(Level target)
        {
            element.Level = target;
            element.Rewrite();
        }

        Level earlier = ElementLevels.Of(element).First();
        PutOn(level);
        reversals.Push(() => PutOn(earlier));
    }

    /// <summary>An undo group cannot be aborted, and keying in UNDO could take back the user's own last step.</summary>
    private void PutBack(Exception cause)
    {
        try
        {
            reversals.ToList().ForEach(reversal => reversal());
            Levels.Withdraw();
        }
        catch (Exception error)
        {
            throw new HalfDrawnException(
                $"Drawing failed part-way ({cause.Message}) and could not be taken back ({error.Message}). Undo once.");
        }
    }
}
