using static FpsoLayout.Files.Lists.Headings.Quantity;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>The lists that make up a project: their names and headings, for reading and for writing.</summary>
/// <param name="Title">The sheet that we write.</param>
/// <param name="Names">What else its sheet or file may be called.</param>
/// <param name="Signs">Sets of fields, any one of which marks the list whatever it is called.</param>
/// <param name="Fields">The first is the one that every row must have.</param>
internal sealed record ListKind(string Title, string Names, string[] Signs, Field[] Fields)
{
    private static readonly Field Name = new("name", Text, "Name|description|service|nome|descricao|servico|" +
        "equipment name|module name|equipment description|item description|service description|item name|" +
        "denominacao|equipment|equipamento");

    private static readonly Field BoxLength =
        new("length", Length, "Length|overall length|comprimento|comprimento total|compr|comp|len|c|l");

    private static readonly Field BoxWidth =
        new("width", Length, "Width|overall width|breadth|largura|largura total|larg|wid|w|b|l");

    private static readonly Field BoxHeight =
        new("height", Length, "Height|overall height|altura|altura total|alt|h|a");

    private static readonly Field X = Coordinate("X"), Y = Coordinate("Y"), Z = Coordinate("Z");

    private static readonly Field FromNozzle = new("fromNozzle", Text,
        "From nozzle|nozzle from|source nozzle|from connection|bocal origem|origem bocal|bocal de|de bocal");

    private static readonly Field ToNozzle = new("toNozzle", Text,
        "To nozzle|nozzle to|destination nozzle|to connection|bocal destino|destino bocal|bocal para|para bocal");

    private static readonly Field Class = new("class", Text, "Class|pipe class|piping class|line class|spec|" +
        "pipe spec|piping spec|line spec|material class|piping material class|material spec|pspec|" +
        "classe|classe tubulacao|especificacao");

    private static readonly Field Size = new("size", PipeSize, "Size|nominal size|line size|pipe size|" +
        "nominal pipe size|size nps|nps|dn|nominal diameter|nominal dia|nom size|nom dia|nominal bore|size nb|" +
        "nb|bore|diametro nominal|diam nominal|bitola|tamanho");

    private static readonly Field Cost = new("costPerMetre", PricePerLength,
        "Cost per metre|cost|unit cost|pipe cost|price|unit price|custo|custo unitario|custo linear|preco|" +
        "preco unitario");

    private static readonly Field NoPockets = new("noPockets", Flag,
        "No pockets|no pocket|free draining|self draining|sem bolsoes|sem bolsao|sem bolsas|autodrenante");

    private static readonly Field Status = Aid("status", Text,
        "Status|equipment status|item status|line status|tag status|state|situacao|estado");

    private static readonly Field Deleted =
        Aid("deleted", Text, "Deleted|is deleted|del|cancelled|canceled|void|removed|scrapped|scrap|demolished|" +
            "decommissioned|obsolete|descoped|excluido|cancelado");

    private static readonly Field Wanted =
        Aid("wanted", Text, "Active|is active|in scope|in use|include|include in layout|ativo");

    public static ListKind Settings { get; } = new(
        "Settings", "setting|parameters|project|configuracoes|configuracao|parametros|projeto", ["setting value"],
    [
        new("setting", Text, "Setting|parameter|key|field|parametro|configuracao|chave|campo|name|nome"),
        new("value", Plain, "Value|valor"),
        Aid("unit", Text, "Unit|units|unidade"),
    ]);

    public static ListKind Modules { get; } = new(
        "Modules",
        "modulos",
        ["id width", "id widths", "id deckHeight", "id maxLength", "id maxDecks", "id maxWeight", "id maxLiftWeight"],
    [
        new("id", Text, "Module|module id|module tag|modulo|tag|codigo"),
        Name,
        BoxLength,
        BoxWidth,
        new("widths", Lengths, "Widths|width choices|larguras"),
        new("lengths", Lengths, "Lengths|length choices|comprimentos"),
        new("weight", Mass, "Weight|operating weight|peso|peso operacao"),
        new("deckHeight", Length, "Deck height|deck spacing|altura conves|altura entre conveses|altura deck|" +
            "altura piso|altura entre pisos|pe direito"),
        new("maxLength", Length, "Max length|maximum length|length limit|comprimento maximo|comprimento max|comp max"),
        new("maxDecks", Plain, "Max decks|maximum decks|decks|maximo conveses|max conveses|conveses|maximo decks|" +
            "maximo pisos|pisos"),
        new("maxWeight", Mass, "Max weight|maximum weight|weight limit|peso maximo|peso max|limite peso"),
        Added("maxLiftWeight", Mass, "Max lift weight|maximum lift weight|lift limit|lift weight limit|" +
            "peso maximo icamento|limite icamento"),
        Added("height", Length, "Height|overall height|altura|altura total"),
    ]);

    public static ListKind Structures { get; } = new(
        "Structures", "ship structures|hull structures|fixed structures|estruturas", [],
    [
        new("id", Text, "Structure|structure id|estrutura|tag"),
        Name,
        X,
        Y,
        Z,
        BoxLength,
        BoxWidth,
        BoxHeight,
        new("weight", Mass, "Weight|operating weight|peso|peso operacao"),
        new("reach", Length, "Reach|crane reach|outreach|alcance"),
    ]);

    public static ListKind Headers { get; } = new("Headers", "pipe headers|coletores", [],
        [new("id", Text, "Header|header id|header name|coletor|tag|name|nome"), Size, Class, Cost, NoPockets]);

    /// <summary>Headings of sizes and weights are also put together from their words.</summary>
    public static ListKind Equipment { get; } = new(
        "Equipment",
        "equipments|equip|equipamentos|equipamento|mel",
        [
            "id height", "id dimensions", "id module", "id minElevation", "id mirrorable", "id tangent",
            "id shellDiameter length", .. WeightHeading.Usable.Select(weight => $"id {weight}"),
        ],
    [
        new("id", Text, "Tag|tag no|tag number|equipment tag|equip tag|item tag|tag id|tag name|eq tag|eqpt tag|" +
            "tag equipamento|equipment no|equipment number|equipment id|equipment code|" +
            "identificacao|codigo|equipment|equip|eqpt|equipamento|item"),
        Name,
        Added("type", Text, "Type|equipment type|item type|tipo|tipo equipamento"),
        new("module", Text, "Module|module id|modulo"),
        BoxLength,
        BoxWidth,
        BoxHeight,
        new("weight", Mass, "Weight|peso|mass|massa"),
        Added("dryWeight", Mass, "Dry weight"),
        new("minElevation", Length, "Min elevation|minimum elevation|elevacao minima|elevacao min"),
        new("mirrorable", Flag, "Mirrorable|can mirror|espelhavel|pode espelhar"),
        Aid("dimensions", Dimensions, "Dimensions|dimension|dims|dimensoes|overall dimensions|overall size|envelope"),
        Aid("anySize", Dimensions, "Size|tamanho"),
        Aid("shellDiameter", Length, "Diameter"),
        Aid("tangent", Length, "Tangent length|shell length|straight side"),
        Aid("depth", Length, "Depth"),
        Aid("operatingWeight", Mass, "Operating weight"),
        Aid("fullWeight", Mass, "Full weight"),
        Aid("contentWeight", Mass, "Content weight"),
        Aid("otherWeight", Mass, "Test weight"),
        Aid("totalWeight", Mass, "Total weight"),
        Aid("totalOperatingWeight", Mass, "Total operating weight"),
        Aid("totalDryWeight", Mass, "Total dry weight"),
        Aid("quantity", Text, "Quantity|qty|qnty|qnt|quant|total qty|total quantity|qty installed|installed qty|" +
            "qty required|qty reqd|no off|number off|off|nos|no of units|number of units|no of items|no required|" +
            "no reqd|number required|no installed|count|quantidade|qtd|qtde|qde"),
        Aid("sparing", Text, "Sparing|configuration|config|redundancy|sparing philosophy|duty standby|configuracao"),
        Aid("orientation", Text, "Orientation|h v|v h|horizontal vertical|vertical horizontal|horiz vert|position|" +
            "mounting|orientacao|posicao"),
        Status,
        Deleted,
        Wanted,
    ]);

    public static ListKind Nozzles { get; } = new("Nozzles", "nozzle|bocais|bocal", ["id equipment x y z"],
    [
        new("id", Text, "Nozzle|nozzle id|nozzle tag|nozzle mark|bocal|tag bocal|mark|marca|name|nome|tag"),
        new("equipment", Text, "Equipment|equipment tag|equipment id|equipamento|tag equipamento|owner|tag|item"),
        X,
        Y,
        Z,
        Status,
        Deleted,
        Wanted,
    ])
    { SureSign = "id equipment x y z" };

    public static ListKind Lines { get; } = new(
        "Lines", "line|pipes|pipe|piping|linhas|linha|tubulacoes|tubulacao|tubos", ["from to", "id costPerMetre"],
    [
        new("id", Text, "Line|line no|line number|line id|line tag|line name|line designation|line ref|pipe|" +
            "pipe id|pipeline|linha|tag linha|tubulacao|tag|identificacao|codigo|name|nome"),
        new("from", Text, "From|from equipment|from tag|line from|source|origin|start point|href|de|origem|" +
            "de tag|de equipamento"),
        FromNozzle,
        new("to", Text, "To|to equipment|to tag|line to|destination|end point|tref|para|destino|para tag|" +
            "para equipamento"),
        ToNozzle,
        Cost,
        Size,
        Class,
        new("diameter", Length, "Outside diameter|outer diameter|od|diametro externo|diam externo|diametro|diam|" +
            "dia|pipe dia|pipe diameter|line dia|line diameter"),
        NoPockets,
        new("pumpingPerMetre", PricePerLength, "Pumping per metre|pumping|pumping cost|custo bombeio|bombeio"),
        new("liftPerMetre", PricePerLength, "Lift per metre|lift cost|custo elevacao"),
        new("branchOf", Text, "Branch of|ramal de"),
        Added("phase", Text, "Phase|fluid phase|fase"),
        Aid("serviceCode", Text, "Service code|fluid code|comm code|commodity code|commodity|product code|" +
            "codigo fluido|service|fluid|fluido"),
        Status,
        Deleted,
        Wanted,
    ])
    { SureSign = "from to" };

    public static ListKind Rules { get; } = new("Rules", "rule|constraints|regras|regra|restricoes", ["type items"],
    [
        new("type", Word, "Rule|rule type|regra|tipo regra|tipo"),
        new("items", Text, "Items|itens|tags"),
        new("others", Text, "Others|outros"),
        new("distance", Length, "Distance|distancia"),
        new("side", Word, "Side|bordo|lado"),
        new("scope", Word, "Scope|escopo|abrangencia"),
        FromNozzle,
        ToNozzle,
        new("min", Plain, "Min|min deck|minimo"),
        new("max", Plain, "Max|max deck|maximo"),
        new("name", Text, "Name|nome"),
        new("use", Word, "Use|uso"),
        new("from", Word, "Measured from|medido de"),
        X,
        Y,
        Z,
        BoxLength,
        BoxWidth,
        BoxHeight,
        new("decks", Decks, "Decks|conveses|pisos"),
        new("deck", Plain, "Deck|conves|piso"),
        new("rotation", Plain, "Rotation|rotacao"),
        new("mirrored", Flag, "Mirrored|espelhado"),
        Added("toEdge", Flag, "To edge|ate borda"),
    ]);

    public static ListKind Support { get; } = new(
        "Support", "supports|support costs|suporte|suportes", ["perTonneMetre perTonne"],
    [
        new("perTonneMetre", Plain, "Per tonne metre|per tonne meter|cost per tonne metre|" +
            "por tonelada metro|custo por tonelada metro"),
        new("perTonne", Plain, "Per tonne|cost per tonne|por tonelada|custo por tonelada"),
    ]);

    public static ListKind PipePrices { get; } = new(
        "Pipe prices",
        "prices|pipe costs|precos|precos tubulacao|custos tubulacao",
        ["size costPerMetre"],
        [Size, Class, Cost, new("weightPerMetre", Mass, "Weight per metre|weight|peso") { IsPerLength = true }]);

    public static ListKind DrawingNames { get; } = new("Drawing names", "nomes desenho", ["own standard"],
    [
        new("own", Text, "Your name|own name|nome proprio|seu nome"),
        new("standard", Text, "Standard name|nome padrao"),
    ]);

    public static ListKind ListNames { get; } = new("List names", "nomes listas", ["own standard kind"],
    [
        new("own", Text, "Your list says|sua lista diz"),
        new("kind", Text, "As a|como"),
        new("standard", Text, "Read as|ler como"),
    ]);

    public static IReadOnlyList<ListKind> All { get; } =
    [
        Settings, Equipment, Modules, Nozzles, Lines, Rules, Support, PipePrices, DrawingNames, ListNames, Structures,
        Headers,
    ];

    /// <summary>Fields that no other list has together, however many headings it shares with this one.</summary>
    public string? SureSign { get; private init; }

    /// <summary>Whether it is a list that engineers bring, whose rows are accounted for.</summary>
    public bool IsAccounted => this == Equipment || this == Lines || this == Nozzles;

    /// <summary>Whether its headings are all those of other lists, so that only its sheet's name tells it.</summary>
    public bool IsKnownByNameAlone => Signs.Length == 0;

    public IEnumerable<Field> Written => Fields.Where(one => !one.IsAid);

    public Field Key => Fields[0];

    public Field this[string name] => Fields.First(field => field.Name == name);

    private static Field Aid(string name, Quantity quantity, string headings) =>
        new(name, quantity, headings) { IsAid = true };

    private static Field Added(string name, Quantity quantity, string headings) =>
        new(name, quantity, headings) { MayBeAbsent = true };

    private static Field Coordinate(string axis) => new(
        axis.ToLowerInvariant(),
        Length,
        "#|offset #|# offset|position #|pos #|coord #|coordenada #|posicao #|d#"
            .Replace("#", axis, StringComparison.Ordinal));
}
