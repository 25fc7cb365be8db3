using System.Text.RegularExpressions;
using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Tests.Promises;

/// <summary>
/// Runs the examples of the README and docs/. A json block is a whole project, and a console block's "$ fpso-layout"
/// lines succeed in order in an empty folder. A block whose language is followed by a file name is first saved under
/// that name.
/// </summary>
public sealed partial class ManualTests
{
    private const string Prompt = "$ fpso-layout ";

    public static TheoryData<string> Pages =>
    [
        .. Directory.GetFiles(Repository.Root, "*.md")
            .Concat(Directory.GetFiles(Repository.File("docs"), "*.md", SearchOption.AllDirectories))
            .Select(path => Path.GetRelativePath(Repository.Root, path)),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_OnEachPage_Work(string page)
    {
        using var work = new Workspace();
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.File(page))))
        {
            string text = block.Groups["text"].Value;
            if (block.Groups["file"].Success)
            {
                work.Write(block.Groups["file"].Value, text);
            }

            if (block.Groups["language"].Value == "json")
            {
                Assert.Empty(LoadedProject.Load([work.Write("example.json", text)]).Warnings);
            }
            else if (block.Groups["language"].Value == "console")
            {
                Assert.All(text.Split('\n').Where(line => line.StartsWith('$')), line => Run(work, line));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_OnEachPage_LeadToFiles(string page) => Assert.All(
        Link().Matches(Block().Replace(File.ReadAllText(Repository.File(page)), ""))
            .Select(link => link.Groups["path"].Value),
        path => Assert.True(
            Path.Exists(Repository.File(Path.Combine(Path.GetDirectoryName(page)!, path))), $"{path} does not exist."));

    private static void Run(Workspace work, string line)
    {
        Assert.StartsWith(Prompt, line);

        // Steps take the place of the clock, so that a busy machine gives the same result.
        string command = line[Prompt.Length..];
        command = Search().IsMatch(command) ? $"{TimeLimit().Replace(command, "")} --iterations 20" : command;
        ExternalProgram.Run(work.Process(command)).Exits(0);
    }

    [GeneratedRegex(
        @"^```(?<language>\w*)(?: (?<file>\S+))?\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?<path>[^):#]+)(#[^)]*)?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^(solve|update|alternatives|compare) (?!.*--iterations)")]
    private static partial Regex Search();

    [GeneratedRegex(@"--time-limit \S+")]
    private static partial Regex TimeLimit();
}
