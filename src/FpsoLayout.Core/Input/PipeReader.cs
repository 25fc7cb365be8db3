using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads a project's pipes, and prices those that give only a size.</summary>
internal sealed class PipeReader(Register register, Costs costs)
{
    private readonly Dictionary<string, Place> ids = Register.NoIds();
    private readonly HashSet<(double Size, string? Class)> unpriced = [];

    /// <summary>Reads "size", in inches.</summary>
    public static double? NominalSize(FieldReader fields) => fields.Number("size", 0.01, 10_000);

    public IReadOnlyList<Pipe> ReadAll(IReadOnlyList<FieldReader> records)
    {
        var pipes = new OrderedDictionary<string, (Pipe Pipe, FieldReader Fields)>(StringComparer.OrdinalIgnoreCase);
        foreach (FieldReader fields in records)
        {
            if (Read(fields) is { } pipe)
            {
                pipes.Add(pipe.Id, (pipe, fields));
            }
        }

        Pipe? Find(string? id) => id is not null && pipes.TryGetValue(id, out var found) ? found.Pipe : null;

        Pipe WithMainLine(Pipe pipe, FieldReader fields)
        {
            Pipe? main = Find(pipe.BranchOf), line = main;
            for (int step = 0; step < pipes.Count && line is not null && line.Id != pipe.Id; step++)
            {
                line = Find(line.BranchOf);
            }

            if (pipe.BranchOf is { } id && main is null)
            {
                fields.Error("branchOf", $"unknown pipe \"{id}\" in branchOf", Words.Suggest(id, pipes.Keys));
            }
            else if (line?.Id == pipe.Id)
            {
                fields.Error("branchOf", "it is a branch of itself", "Leave branchOf out of the main line.");
            }

            return pipe with { BranchOf = main?.Id };
        }

        return [.. pipes.Values.Select(entry => WithMainLine(entry.Pipe, entry.Fields))];
    }

    private Pipe? Read(FieldReader fields)
    {
        string? id = Register.NewId(fields, ids);
        string? from = End(fields, "from"), to = End(fields, "to");
        double? size = NominalSize(fields);
        string? pipeClass = fields.Text("class");
        double price = fields.Amount("costPerMetre") ?? ListedPrice(fields, size, pipeClass);
        var pipe = new Pipe(id ?? "", from ?? "", to ?? "", price)
        {
            FromNozzle = register.Nozzle(fields, "fromNozzle", from),
            ToNozzle = register.Nozzle(fields, "toNozzle", to),
            PumpingPerMetre = fields.Amount("pumpingPerMetre") ?? 0,
            LiftPerMetre = fields.Amount("liftPerMetre") ?? 0,
            BranchOf = fields.Text("branchOf"),
            Diameter = fields.Number("diameter", 0, 10),
            NoPockets = fields.Flag("noPockets") ?? false,
            Size = size,
            Class = pipeClass,
            Phase = fields.Choice<Phase>("phase"),
        };
        fields.ReportUnknownFields();
        return id is null ? null : pipe;
    }

    private string? End(FieldReader fields, string field)
    {
        string? id = fields.Required.Text(field);
        bool isRack = Pipe.Rack.Equals(id, StringComparison.OrdinalIgnoreCase) && !register.Has(Pipe.Rack);
        return isRack ? Pipe.Rack : register.Resolve(fields, field, id, Subjects.PipeEnd);
    }

    public double ListedPrice(FieldReader fields, double? size, string? pipeClass)
    {
        const string Remedy = "Give the line a costPerMetre, or a size and class that costs.pipePrices lists.";
        PipePrice? listed = costs.PriceOf(size, pipeClass);
        if (listed is not null || fields.Has("costPerMetre"))
        {
            return listed?.CostPerMetre ?? 0;
        }

        if (!fields.Has("size"))
        {
            fields.Error(null, "\"costPerMetre\" is missing", Remedy);
        }
        else if (size is { } inches && unpriced.Add((inches, pipeClass?.ToUpperInvariant())))
        {
            string ofClass = pipeClass is null ? "" : $", class {pipeClass}";
            fields.Error(null, $"costs.pipePrices has no price for size {Figures.Plain(inches)}{ofClass}", Remedy);
        }

        return 0;
    }
}
