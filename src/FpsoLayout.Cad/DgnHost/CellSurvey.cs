using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Projects;
using FpsoLayout.Dgn;
using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dxf;

namespace FpsoLayout.Cad.DgnHost;

/// <summary>Tells the level and the size of an element before it is expanded. A definition is looked at once.</summary>
internal sealed class CellSurvey(DrawingConvention convention)
{
    /// <summary>Under this name the add-in stamps what it draws.</summary>
    private const string AddIn = "FPSO_LAYOUT_DGN";

    private static readonly string?[] ForemostFirst = [.. DrawingSettings.StandardLevels, null];

    private readonly Dictionary<string, int> ranks = [];
    private readonly Dictionary<IReadOnlyList<DgnElement>, Contents> cells = [];

    /// <summary>A tag is read with the element that it is attached to.</summary>
    public static bool IsTheUsersOwn(DgnElement element) => !element.IsTag && !element.IsMarkedBy(AddIn);

    public static IEnumerable<DgnElement> Shown(Cell cell) =>
        cell.Members.Where(member => !member.IsHidden && IsTheUsersOwn(member));

    /// <summary>
    /// A cell counts as on the foremost input level of its members, unless it is a shared cell placed on one.
    /// </summary>
    /// <returns>With the number of elements that it expands to.</returns>
    public (string Level, bool IsInput, double Size) Of(DgnElement element)
    {
        Contents contents = Survey(element, depth: 0);
        return (contents.Level, IsInput(contents.Level), contents.Size);
    }

    private bool IsInput(string level) => ForemostFirst[Rank(level)] is not null;

    private int Rank(string level) => ranks.TryGetValue(level, out int rank)
        ? rank
        : ranks[level] = Array.IndexOf(ForemostFirst, convention.LevelOf(level)) is >= 0 and int known
            ? known
            : ForemostFirst.Length - 1;

    private Contents Survey(DgnElement element, int depth)
    {
        if (element.IsHidden || !element.IsCell || element.Content is not Cell cell)
        {
            return new Contents(element.Level, Size: 1, Depth: 0);
        }

        if (!cells.TryGetValue(cell.Members, out Contents inside) && depth < DxfLimits.BlockDepth)
        {
            Contents[] members = [.. Shown(cell).Select(member => Survey(member, depth + 1))];
            cells[cell.Members] = inside = new Contents(
                members.Select(member => member.Level).MinBy(Rank) ?? "",
                1 + members.Sum(member => member.Size),
                1 + members.Select(member => member.Depth).DefaultIfEmpty().Max());
        }

        if (depth + Math.Max(1, inside.Depth) > DxfLimits.BlockDepth)
        {
            throw new DgnException(
                $"the cell \"{cell.Name}\" contains itself, or is nested more than {DxfLimits.BlockDepth} deep",
                "Drop the outer cells, or define the cell again.");
        }

        bool hasItsOwnLevel = cell.DefinitionOrigin is not null && element.Level != "" && IsInput(element.Level);
        return hasItsOwnLevel ? inside with { Level = element.Level } : inside;
    }

    private readonly record struct Contents(string Level, double Size, int Depth);
}
