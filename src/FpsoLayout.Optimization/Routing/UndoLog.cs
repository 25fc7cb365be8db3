namespace FpsoLayout.Optimization.Routing;

/// <summary>Lets a trial change of the pipework be taken back.</summary>
internal sealed class UndoLog
{
    private readonly Stack<Action> steps = new();

    /// <summary>The present state, for <see cref="RollBackTo"/>.</summary>
    public int Mark => steps.Count;

    public void Record(Action undo) => steps.Push(undo);

    public void RollBackTo(int mark)
    {
        while (steps.Count > mark)
        {
            steps.Pop()();
        }
    }

    /// <summary>Makes everything so far final.</summary>
    public void Commit() => steps.Clear();
}
