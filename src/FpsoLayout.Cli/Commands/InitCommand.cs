using System.CommandLine;
using System.Reflection;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

/// <summary>Copies files of cad-templates, which are built into the program.</summary>
internal sealed class InitCommand : CliCommand
{
    private const string Templates = "templates/", Samples = "samples/";

    private static readonly Assembly Resources = typeof(InitCommand).Assembly;

    private readonly Argument<string> folder;
    private readonly Option<string> sample;

    public InitCommand()
        : base("init", "Start a project from the templates or a sample. No file is ever overwritten.", "init my-plant", "init --sample p76-m10")
    {
        folder = this.AddFile("FOLDER", "Where the files go. Default: the current folder.");
        folder.Arity = ArgumentArity.ZeroOrOne;
        sample = this.AddText("--sample", string.Join('|', SampleNames()), "A real plant, in place of the templates.");
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        string into = given.GetValue(folder) ?? "";
        string? name = given.GetValue(sample);
        Dictionary<string, string> files = (name is null ? Under(Templates) : Sample(name))
            .ToDictionary(resource => Path.Combine(into, Path.GetFileName(resource)));

        // A drawing and its companion belong together, so either all the files are written or none.
        Problem[] clashes =
        [
            .. files.Where(file => Path.Exists(file.Key) && !IsCopy(file.Key, file.Value))
                .Select(file => new Problem(new Place(file.Key), "it exists already, so nothing is written", "Name another folder: fpso-layout init FOLDER.")),
        ];
        if (clashes.Length > 0)
        {
            throw new BadInputException(clashes);
        }

        var output = new OutputFiles([]);
        string[] missing = [.. files.Keys.Where(path => !Path.Exists(path))];
        output.Prepare(missing);
        terminal.Line(name is null ? "The templates of a new project" : $"The sample {name}");
        Array.ForEach(missing, path => output.Start(path, stream => stream.Write(Content(files[path]))));
        output.Finish(terminal);
        terminal.List("There already:", [.. files.Keys.Except(missing)]);
        terminal.List("Next:", NextSteps(files.Keys, into, isSample: name is not null));
        return ExitCode.Done;
    }

    private static string[] NextSteps(IReadOnlyCollection<string> paths, string into, bool isSample)
    {
        string input = paths.FirstOrDefault(path => InputFiles.KindOf(path) == InputKind.Drawing && paths.Contains(InputFiles.CompanionOf(path)))
            ?? paths.First();
        string solve = Phrases.CommandLine("solve", input, "--out", Path.Combine(into, "out"));
        return isSample
            ? [solve]
            : [$"Draw the equipment in {input}, and give the costs in {InputFiles.CompanionOf(input)}.", Phrases.CommandLine("inspect", input), solve];
    }

    private static IEnumerable<string> Under(string prefix) =>
        Resources.GetManifestResourceNames().Where(resource => resource.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    private static string SampleOf(string resource) => resource[Samples.Length..].Split('.')[0];

    private static string[] SampleNames() => [.. Under(Samples).Select(SampleOf).Distinct()];

    private static List<string> Sample(string name) =>
        Under(Samples).Where(resource => SampleOf(resource).Equals(name, StringComparison.OrdinalIgnoreCase)).ToList() is [_, ..] resources
            ? resources
            : throw new BadInputException("", $"there is no sample \"{name}\"", Words.Suggest(name, SampleNames()));

    private static bool IsCopy(string path, string resource) =>
        Content(resource) is var content && new FileInfo(path) is { Exists: true } file && file.Length == content.Length
        && content.SequenceEqual(File.ReadAllBytes(path));

    private static byte[] Content(string resource)
    {
        using Stream stream = Resources.GetManifestResourceStream(resource)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }
}
