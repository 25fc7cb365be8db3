namespace FpsoLayout.Optimization.Mip;

/// <summary>The MIP engine was asked for, and cannot run. The message gives the cause and the remedy.</summary>
public sealed class SolverUnavailableException : NotSupportedException
{
    internal SolverUnavailableException(string fault)
        : base($"The MIP engine needs the native library of OR-Tools. {fault} The default engine works without it.")
    {
    }
}
