using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad;

/// <summary>Reports a problem with its <see cref="Problem.Kind"/>, by which many alike are printed as one.</summary>
internal static class ProblemKinds
{
    public static void Warn(this Problems problems, string kind, Place place, string cause, string remedy) =>
        problems.Add(new Problem(place, cause, remedy, IsError: false) { Kind = kind });

    public static void Error(this Problems problems, string kind, Place place, string cause, string remedy) =>
        problems.Add(new Problem(place, cause, remedy) { Kind = kind });
}
