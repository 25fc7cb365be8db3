namespace FpsoLayout.Dgn;

/// <summary>A design file that cannot be read. The message is the cause, as a clause.</summary>
/// <param name="remedy">Whole sentences.</param>
public sealed class DgnException(string cause, string remedy) : Exception(cause)
{
    public string Remedy { get; } = remedy;

    public static DgnException PastLimit(string cause) =>
        new(cause, "Copy only the levels that you need to a design file of their own.");

    internal static DgnException Damaged(string how) => new(
        $"the file is damaged or truncated: {how}",
        "If it is still being saved or copied, wait for that to finish. Otherwise open it in MicroStation, key in "
            + "VERIFYDGN REPAIR, and save it.");
}
