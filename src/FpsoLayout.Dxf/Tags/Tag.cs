namespace FpsoLayout.Dxf.Tags;

/// <summary>A group code, and where it and its value lie in the file.</summary>
internal readonly record struct Tag(int Code, int Start, int ValueStart, int ValueLength);

internal enum ValueKind
{
    Text,
    Double,
    Int16,
    Int32,
    Int64,
    Boolean,
    Bytes,
}

internal static class GroupCode
{
    public const int Subclass = 100;
    public const int EmbeddedObject = 101;
    public const int Bracket = 102;
    public const int Owner = 330;
    public const int Comment = 999;
    public const int Application = 1001;

    public static ValueKind KindOf(int code) => code switch
    {
        (>= 10 and <= 59) or (>= 110 and <= 149) or (>= 210 and <= 239)
            or (>= 460 and <= 469) or (>= 1010 and <= 1059) => ValueKind.Double,
        (>= 60 and <= 79) or (>= 170 and <= 179) or (>= 270 and <= 289)
            or (>= 370 and <= 389) or (>= 400 and <= 409) => ValueKind.Int16,
        >= 1060 and <= 1070 => ValueKind.Int16,
        (>= 90 and <= 99) or (>= 420 and <= 429) or (>= 440 and <= 459) or 1071 => ValueKind.Int32,
        >= 160 and <= 169 => ValueKind.Int64,
        >= 290 and <= 299 => ValueKind.Boolean,
        (>= 310 and <= 319) or 1004 => ValueKind.Bytes,
        _ => ValueKind.Text,
    };

    /// <summary>Whether the value may be words that the user typed.</summary>
    public static bool IsFreeText(int code) => code is 1 or 3 or 304 or 1000;

    /// <summary>Whether the value is the handle of another record.</summary>
    public static bool IsReference(int code) =>
        code is (>= 330 and <= 369) or (>= 390 and <= 399) or 480 or 481 or 1005;
}
