using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports;

/// <summary>A part of the cost that a table or a picture has a place for.</summary>
/// <param name="Index">Among a cost's parts.</param>
internal sealed record ShownPart(int Index, string Label)
{
    /// <summary>The parts that every cost has are always shown, so that their cells in a workbook stay put.</summary>
    private static readonly LayoutCost Always = new(1, 1, 1);

    /// <summary>Leaves out each other part that none of the costs has.</summary>
    public static IReadOnlyList<ShownPart> Among(IEnumerable<LayoutCost?> costs)
    {
        LayoutCost sum = costs.OfType<LayoutCost>().Aggregate(Always, (all, cost) => all + cost);
        return
        [
            .. from part in sum.Parts.Index()
               where part.Item.Value != 0
               select new ShownPart(part.Index, part.Item.Label),
        ];
    }

    public double Of(LayoutCost cost) => cost.Parts[Index].Value;
}
