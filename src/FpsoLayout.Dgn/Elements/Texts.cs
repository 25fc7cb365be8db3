using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Elements;

internal static class Texts
{
    /// <summary>The file holds its lower left corner, which may lie outside the shape that it is centred in.</summary>
    public static Text OfText(StoredElement text)
    {
        Fields body = text.Body;
        int justification = body.UInt16(108);
        double along = justification switch { >= 6 and <= 8 => 0.5, >= 9 and <= 14 => 1, _ => 0 };
        double up = justification <= 14 ? (2 - (justification % 3)) / 2.0 : 0;
        DgnAxes axes = AxesOf(text);
        Xyz offset = axes.X.Times(along * body.Figure(128)).Plus(axes.Y.Times(up * body.Figure(136)));
        return new Text(WordsOf(text), axes.Origin.Plus(offset));
    }

    /// <summary>A node holds a text for each line, and another wherever the font or style changes within one.</summary>
    public static Text OfNode(StoredElement node)
    {
        StoredElement[] runs = [.. node.Children.Where(child => child.Type == ElementType.Text)];
        IEnumerable<string> words =
            runs.Select((run, i) => (i == 0 || GoesOn(runs[i - 1], run) ? "" : "\n") + WordsOf(run));
        return new Text(string.Concat(words), node.Body.Point(node.Is3D ? 176 : 152, node.Is3D));
    }

    private static DgnAxes AxesOf(StoredElement text) =>
        Turns.Rotation(text.Body, 144, text.Is3D) with { Origin = text.Body.Point(text.Is3D ? 176 : 152, text.Is3D) };

    private static string WordsOf(StoredElement text) =>
        text.Body.Slice(text.Is3D ? 202 : 170, text.Body.UInt16(110)).Text();

    private static bool GoesOn(StoredElement before, StoredElement run)
    {
        DgnAxes axes = AxesOf(before);
        Xyz step = AxesOf(run).Origin.Plus(axes.Origin.Times(-1));
        return Math.Abs((step.X * axes.Y.X) + (step.Y * axes.Y.Y) + (step.Z * axes.Y.Z)) < before.Body.Figure(136) / 2;
    }
}
