namespace FpsoLayout.Dxf;

/// <summary>The codes of the header variable $INSUNITS.</summary>
internal static class DxfUnits
{
    private const double SurveyFoot = 1200.0 / 3937;

    private static readonly double[] Metres =
    [
        0, 0.0254, 0.3048, 1609.344, 0.001, 0.01, 1, 1000, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6,
        0.1, 10, 100, 1e9, 1.495978707e11, 9.4607304725808e15, 3.0856775814914e16,
        SurveyFoot, SurveyFoot / 12, SurveyFoot * 3, SurveyFoot * 5280,
    ];

    public static double? ToMetres(int code) => code > 0 && code < Metres.Length ? Metres[code] : null;

    /// <summary>Zero, which means unitless, for a length that has no code.</summary>
    public static int ToCode(double metresPerUnit) =>
        Math.Max(0, Array.FindIndex(Metres, metres => Math.Abs(metres / metresPerUnit - 1) < 1e-9));

    public static bool IsImperial(int code) => code is (>= 1 and <= 3) or (>= 8 and <= 10) or >= 21;
}
