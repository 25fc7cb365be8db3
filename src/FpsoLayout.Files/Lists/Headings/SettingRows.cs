using static FpsoLayout.Files.Lists.Headings.Quantity;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>The rows of the Settings list, each named by its path in the project file.</summary>
internal static class SettingRows
{
    public static IReadOnlyList<Field> All { get; } =
    [
        new("name", Text, "Name|project|project name|nome|projeto|nome projeto"),
        new("costs.currency", Text, "Currency|moeda"),
        new("costs.areaPerSquareMetre", Plain, "Area cost per square metre|area per square metre|area cost|" +
            "custo area|custo area por metro quadrado"),
        new("costs.pipeFactor", Plain, "Pipe factor|fator tubulacao"),
        new("costs.perDeck", Plain, "Cost per deck|per deck|custo por conves|custo por piso"),
        new("costs.deckPerSquareMetre", Plain, "Deck cost per square metre|deck per square metre|" +
            "deck cost per m2|deck area cost|custo conves por metro quadrado"),
        new("clearance.horizontal", Length, "Horizontal clearance|folga horizontal|afastamento horizontal|" +
            "distancia horizontal"),
        new("clearance.vertical", Length, "Vertical clearance|folga vertical|afastamento vertical|distancia vertical"),
        new("clearance.edge", Length, "Edge clearance|edge|walkway|folga borda|afastamento borda"),
        new("hull.rackWidth", Length, "Rack width|pipe rack width|largura pipe rack|largura rack"),
        new("hull.moduleGap", Length, "Module gap|folga entre modulos|distancia entre modulos|" +
            "espacamento entre modulos"),
        new("hull.alpha", Plain, "Alpha|alfa"),
        new("hull.maxLength", Length, "Hull max length|max length|comprimento maximo|comprimento maximo casco"),
        new("hull.rackElevation", Length, "Rack elevation|pipe rack elevation|elevacao rack|elevacao pipe rack"),
        new("hull.pipeModel", Word, "Pipe model|modelo tubulacao"),
        new("hull.beam", Length, "Beam|hull beam|ship beam|boca"),
        new("hull.frameSpacing", Length, "Frame spacing|web frame spacing|espacamento cavernas"),
        new("access.width", Length, "Escape way width|escape route width|largura rota fuga"),
        new("access.headroom", Length, "Headroom|escape way headroom|altura livre"),
        new("access.aisle", Length, "Aisle width|aisle|largura corredor"),
        new("access.stairs.length", Length, "Stair tower length|stairs length|stair length|comprimento escada"),
        new("access.stairs.width", Length, "Stair tower width|stairs width|stair width|largura escada"),
        new("weights.bulkFactor", Plain, "Bulk factor|fator granel"),
        new("weights.steelPerSquareMetre", Plain, "Steel tonnes per square metre|steel per square metre"),
        new("weights.contingency", Plain, "Weight contingency|contingencia peso"),
        new("unsettled", Text, "Unsettled"),
        new("confirmed", Text, "Confirmed|confirmados"),
        new("lists.alikeSets", Flag, "Parallel units alike|alike sets|alike|unidades paralelas iguais"),
        new("lists.unsizedLines", PipeSize, "Unsized lines|lines without a size|linhas sem diametro"),
        new("lists.encoding", Text, "List encoding|encoding|codificacao"),
        new("lists.headAllowance", Plain, "Head allowance|vessel head allowance|acrescimo tampo"),
        new("drawing.leaveOut", Text, "Drawing elements left out"),
        new("drawing.origin.x", Length, "Drawing origin x|origem x"),
        new("drawing.origin.y", Length, "Drawing origin y|origem y"),
        new("drawing.origin.z", Length, "Drawing origin z|origem z"),
        new("formatVersion", Plain, "Format version|versao formato"),
    ];
}
