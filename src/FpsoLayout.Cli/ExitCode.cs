namespace FpsoLayout.Cli;

internal enum ExitCode
{
    Done = 0,

    /// <summary>No layout satisfies the rules, none was found in time, or the checked one has a violation.</summary>
    NoValidLayout = 1,

    /// <summary>Also bad usage, and a file that cannot be written.</summary>
    BadInput = 2,
}
