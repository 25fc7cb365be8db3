using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Testing;

/// <summary>Projects and layouts for tests, from files or from JSON in which ' stands for ".</summary>
internal static class ProjectText
{
    public static DraftRecord Draft(string json, string file = "test.json") =>
        Faultless(problems => ProjectJson.Parse(json.Replace('\'', '"'), file, problems));

    public static DraftRecord DraftFile(string path) => Faultless(problems => ProjectJson.Read(path, problems));

    public static Project Build(DraftRecord draft) => Faultless(problems => ProjectBuilder.Build(draft, problems));

    public static Project Sample(string name) => Build(DraftFile(Repository.Sample(name)));

    /// <summary>One of the dissertation's layouts.</summary>
    public static Layout Published(string name) =>
        Faultless(problems => LayoutJson.Read(Repository.File($"tests/Published/{name}.layout.json"), problems));

    /// <summary>Every field of the project, to compare with another's.</summary>
    public static string Of(Project project) => ProjectJson.ToText(ProjectDraft.Of(project));

    /// <summary>Fails on any error or warning.</summary>
    public static T Faultless<T>(Func<Problems, T?> read)
        where T : class
    {
        var problems = new Problems();
        T? result = read(problems);
        Assert.True(problems.All.Count == 0, string.Join('\n', problems.All));
        return result!;
    }
}
