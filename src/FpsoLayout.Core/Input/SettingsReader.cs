using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads the parts of a project that are not lists of things. An absent part reads as its default.</summary>
internal static class SettingsReader
{
    private const double LargestFigure = 1e12;

    public static Costs Costs(FieldReader? costs) => Read(costs, ReadCosts) ?? new Costs(0);

    public static Clearance Clearance(FieldReader? clearance) => Read(clearance, ReadClearance) ?? new Clearance(0, 0);

    public static Hull? Hull(FieldReader? hull, Dictionary<string, Place> ids) =>
        Read(hull, fields => ReadHull(fields, ids));

    public static DrawingSettings Drawing(FieldReader? drawing) => Read(drawing, fields => new DrawingSettings
    {
        Levels = Mapping(fields.Record("levels"), DrawingSettings.StandardLevels),
        Attributes = Mapping(fields.Record("attributes"), DrawingSettings.StandardAttributes),
        LeaveOut = fields.Texts("leaveOut"),
        Origin = Read<Point3?>(fields.Record("origin"), origin =>
            new Point3(Signed(origin.Required, "x"), Signed(origin.Required, "y"), Signed(origin, "z"))),
    }) ?? new DrawingSettings();

    private static Costs ReadCosts(FieldReader fields) => new(fields.Required.Amount("areaPerSquareMetre") ?? 0)
    {
        Currency = fields.Text("currency") is { Length: > 0 } currency ? currency : null,
        PipeFactor = fields.Amount("pipeFactor") ?? 1,
        PerDeck = fields.Amount("perDeck") ?? 0,
        DeckPerSquareMetre = fields.Amount("deckPerSquareMetre") ?? 0,
        Support = [.. fields.Records("support", "support segment").Select(segment => Read(segment, SupportRate)!)],
        PipePrices = PipePrices(fields),
    };

    private static Clearance ReadClearance(FieldReader fields) =>
        new(fields.Required.Distance("horizontal") ?? 0, fields.Required.Distance("vertical") ?? 0)
        {
            Edge = fields.Distance("edge") ?? 0,
        };

    private static Hull ReadHull(FieldReader fields, Dictionary<string, Place> ids) =>
        new(fields.Required.Distance("rackWidth") ?? 0, fields.Required.Distance("moduleGap") ?? 0)
        {
            Alpha = fields.Number("alpha", 0, 1) ?? 0.5,
            MaxLength = fields.Size("maxLength"),
            PipeModel = fields.Choice<PipeModel>("pipeModel") ?? PipeModel.Nozzles,
            RackElevation = fields.Offset("rackElevation"),
            Beam = fields.Size("beam"),
            FrameSpacing = fields.Size("frameSpacing"),
            Structures =
            [
                .. fields.Records("structures", "structure").Select(one => ShipReader.Structure(one, ids))
                    .OfType<Structure>(),
            ],
        };

    private static T? Read<T>(FieldReader? fields, Func<FieldReader, T> read)
    {
        T? value = fields is null ? default : read(fields);
        fields?.ReportUnknownFields();
        return value;
    }

    private static double Signed(FieldReader fields, string name) =>
        fields.Number(name, -LargestFigure, LargestFigure) ?? 0;

    private static SupportRate SupportRate(FieldReader fields) =>
        new(Signed(fields.Required, "perTonneMetre"), Signed(fields.Required, "perTonne"));

    private static List<PipePrice> PipePrices(FieldReader costs)
    {
        var prices = new List<PipePrice>();
        var priced = new HashSet<(double, string?)>();
        foreach (FieldReader row in costs.Records("pipePrices", "pipe price"))
        {
            double size = PipeReader.NominalSize(row.Required) ?? 0;
            var price = new PipePrice(size, row.Text("class"), row.Required.Amount("costPerMetre") ?? 0)
            {
                WeightPerMetre = PipeWeight(row, size),
            };
            row.ReportUnknownFields();
            if (size > 0 && !priced.Add((price.Size, price.Class?.ToUpperInvariant())))
            {
                row.Error(null, "this size and class are priced twice", "Keep one row.");
            }

            prices.Add(price);
        }

        return prices;
    }

    /// <summary>Pipe tables give kilograms, which taken as tonnes would outweigh a solid bar many times over.</summary>
    private static double? PipeWeight(FieldReader row, double inches)
    {
        const double Steel = 7.85, Lagging = 0.05;
        double diameter = (inches * PipeSpacing.MetresPerInch) + Lagging;
        double? tonnes = row.Amount("weightPerMetre");
        if (inches > 0 && tonnes > Steel * diameter * diameter)
        {
            row.Error(
                "weightPerMetre",
                $"{Figures.Plain(tonnes.Value)} t a metre is more than a solid steel bar of that size weighs",
                "Give tonnes a metre: 42 kg is 0.042.");
        }

        return tonnes;
    }

    private static Dictionary<string, string> Mapping(FieldReader? fields, IReadOnlyList<string> standard)
    {
        var mapping = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach ((string own, string target) in fields?.TextFields() ?? [])
        {
            if (standard.FirstOrDefault(name => name.Equals(target, StringComparison.OrdinalIgnoreCase)) is { } known)
            {
                mapping[own.Trim()] = known;
            }
            else
            {
                string cause = $"\"{own}\" maps to \"{target}\", which is not a name of the drawing convention";
                fields!.Error(own, cause, Words.Suggest(target, standard));
            }
        }

        return mapping;
    }
}
