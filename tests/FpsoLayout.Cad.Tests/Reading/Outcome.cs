using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>What reading some elements gave.</summary>
internal sealed record Outcome(DrawingContents Contents, Problems Problems)
{
    public static Outcome Of(params SnapshotElement[] elements) => Of("{}", elements);

    /// <param name="known">The companion file.</param>
    public static Outcome Of(string known, params SnapshotElement[] elements) => Of(new Snapshot("plant.dxf", 1, elements), known);

    public static Outcome Of(Snapshot snapshot, string known = "{}", double? units = null)
    {
        var problems = new Problems();
        return new Outcome(DrawingReader.Read(snapshot, ProjectText.Draft(known), units, problems), problems);
    }

    public string[] Records(string list) => [.. Contents.Draft.Records(list).Select(record => record.ToString())];

    public string[] Values(string list, string field) => [.. Contents.Draft.Records(list).Select(record => record[field]?.ToString() ?? "")];

    /// <summary>Fails on any error or warning.</summary>
    public Outcome Quiet()
    {
        Assert.True(Problems.All.Count == 0, string.Join('\n', Problems.All));
        return this;
    }

    /// <summary>Fails unless there is just one problem, of this severity, with these words, at the element's handle and position.</summary>
    public Outcome Reports(SnapshotElement element, string words, bool isError = false)
    {
        Problem problem = Assert.Single(Problems.All);
        Assert.Contains(words, problem.ToString());
        Assert.StartsWith($"plant.dxf, handle {element.Handle} at {element.Position}", problem.ToString());
        Assert.Equal(isError, problem.IsError);
        return this;
    }
}
