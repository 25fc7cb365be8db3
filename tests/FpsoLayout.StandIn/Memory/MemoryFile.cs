using System.Collections;
using Bentley.Interop.MicroStationDGN;

namespace FpsoLayout.StandIn.Memory;

internal sealed class MemoryLevel(string name) : Level
{
    public string Name => name;

    public int ElementColor { get; set; }

    public bool IsLocked { get; set; }

    public bool IsHidden { get; set; }
}

/// <summary>A design file with its level table and its active model.</summary>
internal sealed class MemoryFile(string fullName) : DesignFile, Levels
{
    public string FullName => fullName;

    public MemoryModel Model { get; set; } = new();

    public List<MemoryLevel> AllLevels { get; } = [new("Default")];

    public Levels Levels => this;

    public bool IncludeHidden { get; set; }

    private IEnumerable<MemoryLevel> Listed => AllLevels.Where(level => IncludeHidden || !level.IsHidden);

    public Level this[object indexOrName] => Listed.FirstOrDefault(level => IsNamed(level, (string)indexOrName))
        ?? throw new ComFailure($"There is no level {indexOrName}.");

    public Level AddNewLevel(string name)
    {
        if (AllLevels.Any(level => IsNamed(level, name)) || name.IndexOfAny([.. "&*|\\/.<>\"'?,="]) >= 0)
        {
            throw new ComFailure($"The level name {name} is taken or is not allowed.");
        }

        AllLevels.Add(new MemoryLevel(name));
        return AllLevels[^1];
    }

    public IEnumerator GetEnumerator() => Listed.GetEnumerator();

    public void Rewrite()
    {
    }

    private static bool IsNamed(MemoryLevel level, string name) => level.Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}
