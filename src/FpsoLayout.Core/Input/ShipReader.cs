using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads what makes the plant a ship: structures, headers, access and the factors of weight.</summary>
internal static class ShipReader
{
    private const double LargestFactor = 10;

    public static Structure? Structure(FieldReader fields, Dictionary<string, Place> ids)
    {
        string? id = Register.NewId(fields, ids);
        double Offset(string name) => fields.Required.Offset(name) ?? 0;
        double Size(string name) => fields.Required.Size(name) ?? 0;

        var structure = new Structure(id ?? "", Offset("x"), Offset("y"), Size("length"), Size("width"), Size("height"))
        {
            Name = fields.Text("name"),
            Z = fields.Offset("z") ?? 0,
            Weight = fields.Amount("weight") ?? 0,
            Reach = fields.Size("reach"),
        };
        fields.ReportUnknownFields();
        return id is null ? null : structure;
    }

    public static PipeHeader? Header(FieldReader fields, Dictionary<string, Place> ids, PipeReader pipes)
    {
        string? id = Register.NewId(fields, ids), pipeClass = fields.Text("class");
        double? size = PipeReader.NominalSize(fields.Required);
        double price = fields.Amount("costPerMetre") ?? (size is null ? 0 : pipes.ListedPrice(fields, size, pipeClass));
        var header = new PipeHeader(id ?? "", size ?? 0, price)
        {
            Class = pipeClass,
            NoPockets = fields.Flag("noPockets") ?? false,
        };
        fields.ReportUnknownFields();
        return id is null ? null : header;
    }

    public static WeightFactors Weights(FieldReader? fields)
    {
        var factors = new WeightFactors
        {
            BulkFactor = fields?.Number("bulkFactor", 0, LargestFactor) ?? 0,
            SteelPerSquareMetre = fields?.Number("steelPerSquareMetre", 0, LargestFactor) ?? 0,
            Contingency = fields?.Number("contingency", 0, 1) ?? 0,
        };
        fields?.ReportUnknownFields();
        return factors;
    }

    /// <param name="clearance">Null if the project has no equipment to keep apart.</param>
    public static Access? Access(FieldReader? fields, Clearance? clearance)
    {
        if (fields is null)
        {
            return null;
        }

        double? width = fields.Required.Size("width"), headroom = fields.Required.Size("headroom");
        double? aisle = fields.Required.Size("aisle");
        FieldReader? stairs = fields.Required.Record("stairs")?.Required;
        var access = new Access(
            width ?? 0, headroom ?? 0, aisle ?? 0, stairs?.Size("length") ?? 0, stairs?.Size("width") ?? 0);
        (string Name, double? Most)[] limits = [("its width", width), ("clearance.horizontal", clearance?.Horizontal)];
        foreach ((string name, double? most) in limits)
        {
            if (aisle > most + Tolerances.Length)
            {
                fields.Error(
                    "aisle",
                    $"the aisle of {Figures.Metres(access.Aisle)} is wider than {name}, {Figures.Metres(most!.Value)}",
                    "Narrow the aisle, or widen that.");
            }
        }

        stairs?.ReportUnknownFields();
        fields.ReportUnknownFields();
        return access;
    }
}
