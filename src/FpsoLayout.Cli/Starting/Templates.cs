using System.Reflection;

namespace FpsoLayout.Cli.Starting;

/// <summary>The files of cad-templates, which are built into the program.</summary>
internal static class Templates
{
    private const string Blank = "templates/", Samples = "samples/";

    private static readonly Assembly Resources = typeof(Templates).Assembly;

    public static IEnumerable<string> OfNewProject => Under(Blank);

    public static string[] SampleNames => [.. Under(Samples).Select(SampleOf).Distinct()];

    public static byte[] SeedProject => Content(Blank + "seed.fpso.json");

    public static bool IsMadeUp(string sample) => sample.ToUpperInvariant() is "TOPSIDES" or "SMALL-PLANT";

    public static IEnumerable<string> OfSample(string name) =>
        Under(Samples).Where(resource => SampleOf(resource).Equals(name, StringComparison.OrdinalIgnoreCase));

    public static byte[] Content(string resource)
    {
        using Stream stream = Resources.GetManifestResourceStream(resource)!;
        byte[] content = new byte[stream.Length];
        stream.ReadExactly(content);
        return content;
    }

    private static IEnumerable<string> Under(string prefix) => Resources.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(prefix, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

    private static string SampleOf(string resource) => resource[Samples.Length..].Split('.', '/')[0];
}
