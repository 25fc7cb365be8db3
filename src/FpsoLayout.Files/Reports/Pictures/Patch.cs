namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>A rectangle on a picture, in pixels from its top left corner.</summary>
internal readonly record struct Patch(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public double CentreX => Left + (Width / 2);

    public double CentreY => Top + (Height / 2);

    public static Patch Around(double x, double y, double width, double height) => new(x - (width / 2), y - (height / 2), width, height);

    public bool Holds(Patch other) => other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

    public double AreaShared(Patch other) =>
        Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left)) * Math.Max(0, Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top));
}
