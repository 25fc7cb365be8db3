using System.CommandLine;
using FpsoLayout.Benchmarks;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;

var program = new Argument<FileInfo>("program") { Description = "The fpso-layout to measure." };
var against = new Option<FileInfo>("--against") { Description = "Another build, to measure beside it." };
var data = new Option<DirectoryInfo>("--cases")
{
    Description = "The folder of reference cases.",
    DefaultValueFactory = _ => new DirectoryInfo("../shared/cases"),
};
var only = new Option<string[]>("--only")
{
    Description = "Runs just the cases whose names begin with these words.",
    AllowMultipleArgumentsPerToken = true,
};
var limit = new Option<double?>("--limit") { Description = "The time limit in seconds, in place of each case's own." };
Option<int> Runs(string name, string of, int usual) =>
    new(name) { Description = $"Runs of {of} per case.", DefaultValueFactory = _ => usual };

Option<int> seeds = Runs("--seeds", "our engine", 5);
Option<int> mipSeeds = Runs("--mip-seeds", "the MIP engine, where it is a baseline,", 1);
var command = new RootCommand("Times whole runs of fpso-layout solve, one at a time, and prints a Markdown table.")
{
    program.AcceptExistingOnly(), against.AcceptExistingOnly(), data, only, limit, seeds, mipSeeds,
};
command.SetAction(given =>
{
    DirectoryInfo scratch = Directory.CreateTempSubdirectory("fpso-benchmark");
    string input = Path.Combine(scratch.FullName, "project.json"), output = Path.Combine(scratch.FullName, "out");
    string[] wanted = given.GetValue(only) ?? [];
    Console.WriteLine(Table.Heading);
    foreach (Case test in Cases.All(given.GetRequiredValue(data).FullName))
    {
        if (wanted.Length > 0 && !wanted.Any(test.Name.StartsWith))
        {
            continue;
        }

        if (test.Load() is not { } project)
        {
            Console.Error.WriteLine($"{test.Name}: skipped, as its data is absent.");
            continue;
        }

        void Row(string label, FileInfo? build, string engine, int runs, double? seconds)
        {
            if (build is not null && runs > 0 && (given.GetValue(limit) ?? seconds) is { } most && seconds is not null)
            {
                string[] arguments = [input, "--engine", engine, "--time-limit", $"{most}", .. test.Options];
                Measurement Run(int seed) =>
                    Measurement.Of(build.FullName, project, [.. arguments, "--seed", $"{seed}"], output);
                Console.WriteLine(Table.Row(test, label, most, [.. Enumerable.Range(1, runs).Select(Run)]));
            }
        }

        File.WriteAllText(input, ProjectJson.ToText(ProjectDraft.Of(project)));
        Row("search", given.GetValue(program), "search", given.GetValue(seeds), test.Seconds);
        Row("other build", given.GetValue(against), "search", given.GetValue(seeds), test.Seconds);
        Row("mip", given.GetValue(program), "mip", given.GetValue(mipSeeds), test.MipSeconds);
    }

    scratch.Delete(recursive: true);
});
return command.Parse(args).Invoke();
