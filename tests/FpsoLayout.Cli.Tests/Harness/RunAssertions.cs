namespace FpsoLayout.Cli.Tests.Harness;

internal static class RunAssertions
{
    /// <summary>Whatever the code, the program must not have failed itself.</summary>
    public static ProgramRun Exits(this ProgramRun run, int code)
    {
        Assert.True(run.ExitCode == code, $"Exit code {run.ExitCode}, not {code}.\n{run.Output}\n{run.Errors}");
        Assert.DoesNotMatch(@"itself failed|\n\s+at \w+\.", run.Errors);
        return run;
    }

    public static ProgramRun Prints(this ProgramRun run, params string[] phrases) => Has(run, run.Output, phrases);

    public static ProgramRun Complains(this ProgramRun run, params string[] phrases) => Has(run, run.Errors, phrases);

    private static ProgramRun Has(ProgramRun run, string text, string[] phrases)
    {
        Assert.All(phrases, phrase =>
            Assert.True(text.Contains(phrase, StringComparison.Ordinal), $"\"{phrase}\" is not in:\n{text}"));
        return run;
    }
}
