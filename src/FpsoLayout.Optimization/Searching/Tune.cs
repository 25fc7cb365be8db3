using System.Globalization;

namespace FpsoLayout.Optimization.Searching;

/// <summary>Search parameters that the environment can override while they are being measured.</summary>
internal static class Tune
{
    public static long Nodes { get; set; }

    public static long Takes { get; set; }

    public static bool Log { get; } = Get("LOG", 0) > 0;

    public static double Get(string name, double usual) =>
        Environment.GetEnvironmentVariable("FPSO_" + name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : usual;
}
