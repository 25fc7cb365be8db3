namespace FpsoLayout.Cad.Exchange;

/// <summary>The AutoCAD colour index, which scenes use and the plugins' hosts do not know.</summary>
internal static class ColourIndex
{
    private static readonly double[] Brightness = [255, 204, 153, 127, 76];

    /// <summary>
    /// Each from 0 to 255. Index 7 stands for black or white, whichever shows, and is given as white.
    /// </summary>
    public static double[] RedGreenBlue(int index) => index switch
    {
        <= 6 => Shade((index - 1) * 60, 1, 255),
        7 => Shade(0, 0, 255),
        8 => Shade(0, 0, 128),
        9 => Shade(0, 0, 192),
        >= 250 => Shade(0, 0, 51 + ((index - 250) * 40.8)),

        // 24 hues, each in five strengths, each of those in full and half saturation.
        _ => Shade(((index / 10) - 1) * 15, index % 2 == 0 ? 1 : 0.5, Brightness[index % 10 / 2]),
    };

    private static double[] Shade(double hue, double saturation, double brightness)
    {
        double Part(double primary)
        {
            double degreesAway = Math.Abs(Math.IEEERemainder(hue - primary, 360));
            double fading = Math.Clamp((degreesAway / 60) - 1, 0, 1);
            return Math.Round(brightness * (1 - (saturation * fading)));
        }

        return [Part(0), Part(120), Part(240)];
    }
}
