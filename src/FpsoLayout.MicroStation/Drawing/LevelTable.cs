using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>The design file's levels. One that exists keeps the look that the user gave it.</summary>
internal sealed class LevelTable(DesignFile file)
{
    /// <summary>The first ten colours of MicroStation's default table, as red, green and blue.</summary>
    private static readonly Point3d[] Palette =
    [
        Points.At(255, 255, 255), Points.At(0, 0, 255), Points.At(0, 255, 0), Points.At(255, 0, 0),
        Points.At(255, 255, 0), Points.At(255, 0, 255), Points.At(255, 127, 0), Points.At(0, 255, 255),
        Points.At(64, 64, 64), Points.At(192, 192, 192),
    ];

    private readonly Dictionary<string, Level> byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Level> added = [];

    public int Added => added.Count;

    public Level Writable(string name)
    {
        Level level = byName[name];
        string? fault = level.IsLocked ? "locked. Unlock" : level.IsFrozen ? "frozen. Thaw" : null;
        return fault is null
            ? level
            : throw new RefusalException($"Level {level.Name} is {fault} it in the Level Manager.");
    }

    public void Provide(Record[] wanted)
    {
        Levels levels = file.Levels;
        levels.IncludeHidden = true;
        foreach (Level level in levels)
        {
            byName[level.Name] = level;
        }

        foreach (Record missing in wanted.Where(level => !byName.ContainsKey(level.Text(0))))
        {
            Level level = byName[missing.Text(0)] = file.AddNewLevel(missing.Text(0));
            added.Add(level);
            Point3d colour = Points.At(missing.Number(1), missing.Number(2), missing.Number(3));
            level.ElementColor = Array.IndexOf(Palette, Palette.OrderBy(known => known.Minus(colour).Length()).First());
        }

        if (added.Count > 0)
        {
            levels.Rewrite();
        }
    }

    /// <summary>Takes back the levels that were added.</summary>
    public void Withdraw()
    {
        if (added.Count > 0)
        {
            added.ForEach(file.DeleteLevel);
            file.Levels.Rewrite();
        }
    }
}
