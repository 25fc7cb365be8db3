using System.CommandLine;
using System.Text;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Inspecting;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Cli.Starting;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Commands;

/// <summary>Copies the templates or a sample, or writes the project file that some lists lack.</summary>
internal sealed class InitCommand : CliCommand
{
    private const string ProjectFile = "project.json";

    private readonly Argument<string[]> names;
    private readonly Option<string> sample;

    public InitCommand()
        : base(
            "init",
            "Start a project from the templates, a sample or your own lists. No file is ever overwritten.",
            "init my-plant",
            "init my-plant equipment.xlsx lines.csv",
            "init --sample p76-m10")
    {
        names = this.AddFiles(
            "FOLDER|LIST",
            "Where the files go (default: the current folder), and any lists (.xlsx, .xls, .csv) to start from.",
            least: 0);
        sample = this.AddText(
            "--sample", string.Join('|', Templates.SampleNames), "A whole plant, in place of the templates.");
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        ILookup<bool, string> isInput = (given.GetValue(names) ?? []).ToLookup(IsInput);
        string[] inputs = [.. isInput[true]], folders = [.. isInput[false]];
        string? name = given.GetValue(sample);
        if (folders.Length > 1)
        {
            throw new BadInputException(
                folders[1],
                "this is a second folder, or no kind of list",
                "Name one folder, and .xlsx, .xls or .csv files.");
        }

        if (inputs.Length > 0 && name is not null)
        {
            throw new BadInputException("", "a sample takes no lists", "Leave out --sample, or the lists.");
        }

        string into = folders.FirstOrDefault() ?? "";
        return inputs.Length > 0 ? StartFromLists(inputs, into, terminal) : Copy(name, into, terminal);
    }

    private static bool IsInput(string name) =>
        !Directory.Exists(name) && (File.Exists(name) || InputFiles.KindOf(name) is InputKind.List)
        && Path.HasExtension(name);

    private static bool Stops(Problem problem) => problem.IsError || problem.StopsSearch;

    private static ExitCode StartFromLists(string[] inputs, string into, Terminal terminal)
    {
        var lists = new SettledLists(inputs);
        Inspection inspection = lists.Inspection;
        if (!inspection.Read.Records("equipment").Any())
        {
            Problem none = new(Place.Nowhere, "no equipment was read", "Name an equipment list with their sizes.");
            throw new BadInputException([.. inspection.Problems.All, none]);
        }

        var starter = new StarterProject(inspection.Merged, inspection.Problems.RowAccounts);
        starter.AddListSettings(lists.Section);
        string path = Path.Combine(into, ProjectFile);
        terminal.Report(inspection.Problems.All.Where(problem => !Stops(problem)));
        terminal.Line("A project for your lists, which stay where they are");
        ListText.ShowAccounts(inspection.Problems.RowAccounts, terminal);
        Write(new() { [path] = Encoding.UTF8.GetBytes(ProjectJson.ToText(starter.Draft)) }, terminal);
        terminal.List($"Its figures are examples. Put your own into {path}:", starter.Examples);
        terminal.List("Good practice that is left to you:", starter.LeftOut);
        terminal.List("It also settles what the lists leave open. Check each:", lists.Effects);

        // The file is written even so, as it is where headings, ends and statuses are mapped.
        IEnumerable<Problem> errors = inspection.Problems.All.Where(Stops);
        string[] whole = [.. inputs, path];
        var gaps = new ProjectGaps(DraftMerge.Merge(inspection.Merged, starter.Draft, new Problems()));
        terminal.List("Still needed:", gaps.Needs());
        terminal.List("Next:", [Phrases.CommandLine(["inspect", .. whole]), Solve(whole, into)]);
        terminal.Report(errors);
        return errors.Any() ? ExitCode.BadInput : ExitCode.Done;
    }

    private static ExitCode Copy(string? sample, string into, Terminal terminal)
    {
        Dictionary<string, byte[]> files = (sample is null ? Templates.OfNewProject : Templates.OfSample(sample))
            .ToDictionary(resource => Path.Combine(into, Path.GetFileName(resource)), Templates.Content);
        if (files.Count == 0)
        {
            throw new BadInputException(
                "", $"there is no sample \"{sample}\"", Words.Suggest(sample!, Templates.SampleNames));
        }

        string title = sample is null ? "The templates of a new project"
            : Templates.IsMadeUp(sample) ? $"The sample {sample}, which is made up: it is no real plant"
            : $"The sample {sample}";
        Write(files, terminal, title);
        bool HasCompanion(string path) =>
            InputFiles.KindOf(path) == InputKind.Drawing && files.ContainsKey(InputFiles.CompanionOf(path));

        string input = files.Keys.FirstOrDefault(HasCompanion) ?? files.Keys.First();
        string[] preparing =
        [
            $"Draw the equipment in {input}, and give the costs in {InputFiles.CompanionOf(input)}.",
            Phrases.CommandLine("inspect", input),
        ];
        IEnumerable<string> lists = files.Keys.Where(path => InputFiles.KindOf(path) == InputKind.List);
        terminal.List(
            "Next:", sample is null ? [.. preparing, Solve([input], into)] : [Solve([.. lists, input], into)]);
        return ExitCode.Done;
    }

    private static string Solve(string[] inputs, string into) =>
        Phrases.CommandLine(["solve", .. inputs, "--out", Path.Combine(into, "out")]);

    /// <summary>A drawing and its companion belong together, so either all the files are written or none.</summary>
    private static void Write(Dictionary<string, byte[]> files, Terminal terminal, string? title = null)
    {
        Problem[] clashes =
        [
            .. files.Where(file => Path.Exists(file.Key) && !Holds(file.Key, file.Value)).Select(file => new Problem(
                new Place(file.Key),
                "it exists already, so nothing is written",
                "Name another folder: fpso-layout init FOLDER.")),
        ];
        if (clashes.Length > 0)
        {
            throw new BadInputException(clashes);
        }

        var output = new OutputFiles([]);
        string[] missing = [.. files.Keys.Where(path => !Path.Exists(path))];
        output.Prepare(missing);
        if (title is not null)
        {
            terminal.Line(title);
        }

        Array.ForEach(missing, path => output.Start(path, stream => stream.Write(files[path])));
        output.Finish(terminal);
        terminal.List("There already:", [.. files.Keys.Except(missing)]);
    }

    private static bool Holds(string path, byte[] content) => new FileInfo(path) is { Exists: true } file
        && file.Length == content.Length && content.SequenceEqual(File.ReadAllBytes(path));
}
