using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Hands out handles that the file has never used; in a file that has none, only zeros.</summary>
internal sealed class Handles
{
    private readonly DxfFile file;
    private readonly Tag? seed;
    private readonly ulong first;
    private ulong next;

    public Handles(DxfFile file)
    {
        (this.file, seed) = (file, file.HeaderValue("$HANDSEED"));
        ulong highest = 0;
        int end = file.Records.StartOf(file.Records.Last);
        for (int position = file.Scanner.Start; position < end && file.Scanner.TryNext(ref position, out Tag tag);)
        {
            highest = tag.Code is 5 or 105 && tag != seed ? Math.Max(highest, file.Scanner.Handle(tag)) : highest;
        }

        bool isHandling = file.HeaderValue("$HANDLING") is { } flag
            && file.Scanner.TryNumber(flag, out double value) && value != 0;
        if (highest > 0 || isHandling || file.Version >= DxfVersion.R13)
        {
            ulong seeded = seed is { } stated ? file.Scanner.Handle(stated) : 0;
            first = next = Math.Max(Math.Min(highest, ulong.MaxValue - 1) + 1, seeded);
        }
    }

    public ulong Next() => next switch
    {
        0 => 0,
        ulong.MaxValue => throw DxfException.Damaged("the drawing has no handles left"),
        _ => next++,
    };

    /// <summary>Too low a seed makes AutoCAD refuse the file.</summary>
    public void RaiseSeed(Splice splice)
    {
        if (next == first)
        {
            return;
        }

        if (seed is { } stated)
        {
            splice.Replace(stated).Handle(5, next);
        }
        else if (file.Records.Find("HEADER") is not null)
        {
            splice.AtEndOf("HEADER").Text(9, "$HANDSEED").Handle(5, next);
        }
    }
}
