using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Tests;

internal static class Drafts
{
    /// <summary>A project with every rule and field, in the form in which it is written.</summary>
    public static string EveryField { get; } = File.ReadAllText(Fixture("every-field.json"));

    public static string Fixture(string name) => Repository.File($"tests/FpsoLayout.Files.Tests/Fixtures/{name}");

    /// <summary>What a reader gives for input that has no fault and earns no warning.</summary>
    public static T Clean<T>(Func<Problems, T?> read)
        where T : class
    {
        var problems = new Problems();
        T? result = read(problems);
        Assert.Equal("", string.Join('\n', problems.All));
        return Assert.IsType<T>(result);
    }

    /// <summary>The errors, a line each, of a reader that must give nothing.</summary>
    public static string Errors(Func<Problems, object?> read)
    {
        var problems = new Problems();
        Assert.Null(read(problems));
        Assert.True(problems.HasErrors);
        return string.Join('\n', problems.All.Where(problem => problem.IsError));
    }

    public static DraftRecord Parse(string json) => Clean(problems => ProjectJson.Parse(json, "plant.json", problems));

    public static Project Build(DraftRecord draft) => Clean(problems => ProjectBuilder.Build(draft, problems));

    public static string Text(Project project) => ProjectJson.ToText(ProjectDraft.Of(project));
}
