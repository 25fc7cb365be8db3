using System.CommandLine;
using FpsoLayout.Benchmarks;

var program = new Argument<FileInfo>("program") { Description = "The fpso-layout to measure." };
var data = new Option<DirectoryInfo>("--cases") { Description = "The folder of reference cases.", DefaultValueFactory = _ => new DirectoryInfo("../shared/cases") };
var only = new Option<string[]>("--only") { Description = "Runs just the cases whose names begin with these words.", AllowMultipleArgumentsPerToken = true };
var seeds = new Option<int>("--seeds") { Description = "Runs of our engine per case.", DefaultValueFactory = _ => 5 };
var mipSeeds = new Option<int>("--mip-seeds") { Description = "Runs of the MIP engine per case that has it as a baseline.", DefaultValueFactory = _ => 1 };
var command = new RootCommand("Times whole runs of fpso-layout solve, one at a time, and prints a Markdown table.")
{
    program.AcceptExistingOnly(), data, only, seeds, mipSeeds,
};
command.SetAction(given =>
{
    DirectoryInfo scratch = Directory.CreateTempSubdirectory("fpso-benchmark");
    string[] wanted = given.GetValue(only) ?? [];
    Console.WriteLine(Table.Heading);
    foreach (Case test in Cases.All(given.GetRequiredValue(data).FullName).Where(test => wanted.Length == 0 || wanted.Any(test.Name.StartsWith)))
    {
        if (test.InputIn(scratch.FullName) is not { } input)
        {
            Console.Error.WriteLine($"{test.Name}: skipped, as its data is absent.");
            continue;
        }

        void Row(string engine, int runs, double seconds)
        {
            Measurement[] measured = [.. Enumerable.Range(1, runs).Select(seed => Measurement.Of(
                given.GetRequiredValue(program).FullName,
                [input, "--engine", engine, "--seed", $"{seed}", "--time-limit", $"{seconds}", .. test.Options],
                Path.Combine(scratch.FullName, "out")))];
            Console.Write(runs > 0 ? Table.Row(test, engine, seconds, measured) + Environment.NewLine : "");
        }

        Row("search", given.GetValue(seeds), test.Seconds);
        Row("mip", test.MipSeconds is null ? 0 : given.GetValue(mipSeeds), test.MipSeconds ?? 0);
    }

    scratch.Delete(recursive: true);
});
return command.Parse(args).Invoke();
