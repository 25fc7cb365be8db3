using System.Runtime.CompilerServices;

namespace FpsoLayout.Optimization.Searching;

internal static class Jit
{
    /// <summary>
    /// For the inner loops. Many a search is over before the runtime would get round to optimising them.
    /// </summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
}
