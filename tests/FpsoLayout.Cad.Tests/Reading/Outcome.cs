using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>What reading some elements gave.</summary>
internal sealed record Outcome(DrawingContents Contents, Problems Problems)
{
    public static Outcome Of(params SnapshotElement[] elements) => Of("{}", elements);

    /// <param name="known">The companion file.</param>
    public static Outcome Of(string known, params SnapshotElement[] elements) =>
        Of(new Snapshot("plant.dxf", 1, elements), known);

    public static Outcome Of(Snapshot snapshot, string known = "{}", double? units = null)
    {
        var problems = new Problems();
        return new Outcome(DrawingReader.Read(snapshot, ProjectText.Draft(known), units, problems), problems);
    }

    public static Outcome OfFile(string path, DraftRecord known, double? units = null)
    {
        var problems = new Problems();
        var convention = new DrawingConvention(ProjectBuilder.DrawingSettings(known));
        Snapshot snapshot = DxfDrawing.Open(path, problems)!.TakeSnapshot(convention.IsInputLevel, problems);
        return new Outcome(DrawingReader.Read(snapshot, known, units, problems), problems);
    }

    /// <summary>Such as "V-1 4 2 3, V-2 8 2", in the order of the ids and to the millimetre.</summary>
    public string Sizes(string list)
    {
        static string Size(DraftRecord record, string side) =>
            record[side] is DraftNumber number ? $" {Figures.Plain(Math.Round(number.Value, 3))}" : "";
        return string.Join(", ", Contents.Draft.Records(list)
            .Select(record => record.Id + Size(record, "length") + Size(record, "width") + Size(record, "height"))
            .Order(StringComparer.Ordinal));
    }

    /// <summary>Fails unless the problems are one warning with each of these words, in order.</summary>
    public Outcome Warns(params string[] words)
    {
        Assert.True(
            Problems.All.Count == words.Length
                && Problems.All.Zip(words).All(pair => !pair.First.IsError && pair.First.Cause.Contains(pair.Second)),
            string.Join('\n', Problems.All));
        return this;
    }

    public string[] Records(string list) => [.. Contents.Draft.Records(list).Select(record => record.ToString())];

    public string[] Values(string list, string field) =>
        [.. Contents.Draft.Records(list).Select(record => record[field]?.ToString() ?? "")];

    /// <summary>Fails on any error or warning.</summary>
    public Outcome Quiet()
    {
        Assert.True(Problems.All.Count == 0, string.Join('\n', Problems.All));
        return this;
    }

    /// <summary>
    /// Fails unless there is just one problem, of this severity, with these words, at the element's handle and
    /// position.
    /// </summary>
    public Outcome Reports(SnapshotElement element, string words, bool isError = false)
    {
        Problem problem = Assert.Single(Problems.All);
        Assert.Contains(words, problem.ToString());
        Assert.StartsWith($"plant.dxf, handle {element.Handle} at {element.Position}", problem.ToString());
        Assert.Equal(isError, problem.IsError);
        return this;
    }
}
