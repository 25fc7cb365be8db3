using FpsoLayout.Core.Geometry;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Messages;

/// <summary>What the user has dragged, keeps and releases.</summary>
internal static class KeptSummary
{
    private const int MostNamed = 20;

    public static void Show(Terminal terminal, Keeping? keeping)
    {
        if (keeping is null)
        {
            return;
        }

        if (keeping.Drags.Shift != default(Point3))
        {
            terminal.Line($"The whole layout has been moved by {keeping.Drags.Shift} m, and stays there.");
        }

        keeping.Notes.ToList().ForEach(terminal.Line);
        Name(terminal, "Moved by you", [.. keeping.Drags.Ids]);
        Name(terminal, "Kept", keeping.Ids);
        Name(terminal, "Released", keeping.Released);
    }

    private static void Name(Terminal terminal, string heading, IReadOnlyList<string> ids)
    {
        if (ids.Count > 0)
        {
            string more = ids.Count > MostNamed ? $" and {ids.Count - MostNamed} more" : "";
            terminal.Line($"{heading}: {string.Join(", ", ids.Take(MostNamed))}{more}.");
        }
    }
}
