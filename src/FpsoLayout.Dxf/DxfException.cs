namespace FpsoLayout.Dxf;

/// <summary>A drawing that cannot be read or written. The message is the cause, as a clause.</summary>
/// <param name="remedy">Whole sentences.</param>
/// <param name="where">Such as "line 12" or "handle 2F"; may be empty.</param>
public sealed class DxfException(string cause, string remedy, string where = "") : Exception(cause)
{
    internal const string SaveAgain = "Recover or audit the drawing in your CAD program, and save it as DXF again.";

    public string Remedy { get; } = remedy;

    public string Where { get; } = where;

    internal static DxfException Damaged(string cause, string where = "") => new(cause, SaveAgain, where);
}
