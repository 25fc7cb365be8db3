using System.Runtime.InteropServices;

namespace FpsoLayout.Optimization.Mip;

/// <summary>OR-Tools' native library did not load. The message gives the cause and the remedy.</summary>
public sealed class SolverUnavailableException : NotSupportedException
{
    internal SolverUnavailableException(Exception? cause = null)
        : base(
            "The MIP engine needs the native library of OR-Tools, which is missing or does not load on "
            + $"{RuntimeInformation.RuntimeIdentifier}. Use the default engine, or install FpsoLayout again for this "
            + "platform; Windows also needs the x64 Visual C++ runtime.",
            cause)
    {
    }

    internal static bool IsCause(Exception? error) =>
        error is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException
        || (error is TypeInitializationException && IsCause(error.InnerException));
}
