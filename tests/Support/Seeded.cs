using CsCheck;

namespace FpsoLayout.Testing;

internal static class Seeded
{
    /// <summary>Checks the same samples on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> gen, Action<T> check, int count = 100)
    {
        var random = new PCG(1, 2);
        Assert.All(Enumerable.Range(0, count).Select(_ => gen.Generate(random, null, out Size _)), check);
    }
}
