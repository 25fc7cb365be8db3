namespace FpsoLayout.Workflow.Regenerating;

/// <summary>The commands that messages suggest, as the user of each host gives them.</summary>
/// <param name="TakeOffer">Takes any saving.</param>
/// <param name="Accept">Lets modules change side or order.</param>
/// <param name="Release">Releases the id that follows it.</param>
internal sealed record HostWords(string TakeOffer, string Accept, string Release)
{
    public static HostWords InCad { get; } = new("FPSO UPDATE MINSAVING=0", "FPSO UPDATE ACCEPT", "FPSO RELEASE");

    public static HostWords InShell(string drawing) => new(
        ShellCommand.Of("update", drawing, "--min-saving", "0"),
        ShellCommand.Of("update", drawing, "--accept"),
        ShellCommand.Of("update", drawing, "--release"));
}
