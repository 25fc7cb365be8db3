using System.Globalization;

namespace FpsoLayout.Optimization.Mip;

/// <summary>
/// A model as an MPS or LP file. OR-Tools' own writers keep six digits, too few for a proof to one part
/// in a million.
/// </summary>
internal sealed class ModelText
{
    private const int TermsPerLine = 2;

    private readonly IReadOnlyList<MipVariable> variables;
    private readonly IReadOnlyList<MipRow> rows;
    private readonly Linear cost;

    private ModelText(MipModel model, Linear objective)
    {
        // Readers disagree about a constant in the objective, so it multiplies a variable that is fixed at one.
        variables = [.. model.Variables, new MipVariable("constant", 1, 1, IsWhole: false, Choice: -1)];
        rows = model.Rows;
        cost = new Linear(0, [.. objective.Terms, (variables.Count - 1, objective.Constant)]);
    }

    public static void Write(PlantModel plant, ModelFormat format, TextWriter writer)
    {
        var text = new ModelText(plant.Model, plant.Costs.Objective);
        foreach (string line in (format == ModelFormat.Lp ? text.Lp() : text.Mps()).SelectMany(section => section))
        {
            writer.Write(line);
            writer.Write('\n');
        }
    }

    private static string Number(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    private string LpRow(MipRow row) =>
        $" {row.Name}: {Sum(row.Value)} {(row.IsEquation ? "=" : ">=")} {Number(-row.Value.Constant)}";

    /// <summary>The sections, whose lines are made only as they are written.</summary>
    private IEnumerable<string>[] Lp() =>
    [
        ["Minimize", $" cost: {Sum(cost)}", "Subject To"],
        rows.Select(LpRow),
        ["Bounds"],
        variables.Where(variable => !variable.IsBinary).Select(variable => double.IsFinite(variable.Most)
            ? $" {Number(variable.Least)} <= {variable.Name} <= {Number(variable.Most)}"
            : $" {variable.Name} >= {Number(variable.Least)}"),
        ["Binaries"],
        variables.Where(variable => variable.IsBinary).Select(variable => $" {variable.Name}"),
        variables.Where(variable => variable.IsWhole && !variable.IsBinary).Select(variable => $" {variable.Name}")
            .ToArray() is [_, ..] counts ? counts.Prepend("Generals") : [],
        ["End"],
    ];

    /// <summary>Lines stay short, since some readers have a limit; and a row may not be empty.</summary>
    private string Sum(Linear value)
    {
        IEnumerable<string> terms = value.Terms.DefaultIfEmpty((Variable: variables.Count - 1, Factor: 0))
            .Select(term => Product(term.Factor, variables[term.Variable].Name));
        return string.Join("\n   ", terms.Chunk(TermsPerLine).Select(line => string.Join(' ', line)));

        static string Product(double factor, string name) =>
            $"{(factor < 0 ? '-' : '+')} {Number(Math.Abs(factor))} {name}";
    }

    private IEnumerable<string>[] Mps()
    {
        var entries = rows.Prepend(new MipRow("cost", cost, IsEquation: false))
            .SelectMany(row => row.Value.Terms, (row, term) => (term.Variable, Row: row.Name, term.Factor))
            .ToLookup(entry => entry.Variable, entry => (entry.Row, entry.Factor));
        IEnumerable<string> Columns(bool whole) =>
            from column in variables.Index()
            where column.Item.IsWhole == whole
            from entry in entries[column.Index].DefaultIfEmpty((Row: "cost", Factor: 0))
            select $"    {column.Item.Name} {entry.Row} {Number(entry.Factor)}";

        return
        [
            ["NAME FpsoLayout", "ROWS", " N  cost"],
            rows.Select(row => $" {(row.IsEquation ? 'E' : 'G')}  {row.Name}"),
            ["COLUMNS", "    MARKER 'MARKER' 'INTORG'"],
            Columns(whole: true),
            ["    MARKER 'MARKER' 'INTEND'"],
            Columns(whole: false),
            ["RHS"],
            rows.Where(row => row.Value.Constant != 0)
                .Select(row => $"    RHS {row.Name} {Number(-row.Value.Constant)}"),
            ["BOUNDS"],
            variables.Where(variable => variable.Least != 0)
                .Select(variable => $" LO BOUND {variable.Name} {Number(variable.Least)}"),
            variables.Where(variable => double.IsFinite(variable.Most))
                .Select(variable => $" UP BOUND {variable.Name} {Number(variable.Most)}"),
            ["ENDATA"],
        ];
    }
}
