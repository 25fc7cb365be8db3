using System.Globalization;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>An inspection for scripts. It goes out in pieces, since a large drawing has a million entities.</summary>
internal static class InspectionJson
{
    private const int PieceSize = 1 << 15;

    /// <summary>A name that looks like a date stays as it is, and no console's code page can spoil a letter.</summary>
    private static readonly JsonSerializerSettings Settings = new()
    {
        DateParseHandling = DateParseHandling.None,
        StringEscapeHandling = StringEscapeHandling.EscapeNonAscii,
    };

    public static void Write(Inspection inspection, TextWriter output)
    {
        using var piece = new StringWriter(CultureInfo.InvariantCulture);
        T Sent<T>(T next)
        {
            if (piece.GetStringBuilder().Length > PieceSize)
            {
                output.Write(piece.ToString());
                piece.GetStringBuilder().Clear();
            }

            return next;
        }

        DrawingContents? contents = inspection.Drawing?.Contents;
        var all = new
        {
            entities =
                from entity in inspection.Drawing?.File.Measure(inspection.Problems) ?? []
                select Sent(new
                {
                    handle = entity.Handle,
                    type = entity.Type,
                    layer = entity.Layer,
                    min = Figures(entity.Min),
                    max = Figures(entity.Max),
                }),
            units = contents?.MetresPerUnit is { } metres ? DrawingUnits.NameOf(metres) : null,
            model = inspection.Drawing?.Snapshot.Model,
            otherModels = inspection.Drawing?.Snapshot.OtherModels ?? [],
            readyToSolve = inspection.IsReadyToSolve,
            read = JsonConvert.DeserializeObject<JObject>(ProjectJson.ToText(inspection.Read), Settings),
            passedOver =
                from element in contents?.PassedOver ?? []
                select new
                {
                    handle = element.Handle,
                    type = element.Type,
                    layer = element.Level,
                    position = Figures(element.Position),
                    reason = element.Reason,
                },
            lists = inspection.Problems.RowAccounts.Select(Listed),
            stillNeeded = inspection.Needs,
            problems = Listed([.. inspection.Findings.Distinct()]),
        };
        JsonSerializer.Create(Settings).Serialize(piece, all);
        output.WriteLine(piece.ToString());
    }

    private static JValue[] Figures(Point3 point) => [Figure(point.X), Figure(point.Y), Figure(point.Z)];

    /// <summary>A whole number is written without a decimal point, and so is minus zero without its sign.</summary>
    private static JValue Figure(double value) => value == (long)value ? new((long)value) : new(value);

    private static object Listed(RowAccount account) => new
    {
        list = account.List,
        file = account.Place.File,
        place = account.Place.Where,
        columns = account.Columns,
        rows = account.Total,
        read = account.Read,
        passedOver = account.PassedOver.Select(cause => new
        {
            cause = cause.Cause,
            rows = cause.Rows.Select(row => new { row = row.Number, label = row.Label }),
        }),
    };

    private static IEnumerable<object> Listed(Problem[] problems)
    {
        var kinds = ProblemGroup.Of(problems)
            .SelectMany(group => group.Members, (group, problem) => KeyValuePair.Create(problem, group.Kind))
            .ToDictionary();
        return problems.Select(problem => new
        {
            severity = problem.IsError ? "error" : "warning",
            kind = kinds[problem],
            file = problem.Place.File,
            place = problem.Place.Where,
            cause = problem.Cause,
            remedy = problem.Remedy,
        });
    }
}
