using System.Collections;

namespace FpsoLayout.StandIn;

internal sealed class MemoryLevel(string name) : Level
{
    public string Name => name;

    public int ElementColor { get; set; }

    public bool IsLocked { get; set; }

    public bool IsFrozen { get; set; }

    public bool IsHidden { get; set; }
}

/// <summary>A design file with its level table, its Item Types and its active model.</summary>
internal sealed class MemoryFile : DesignFile, Levels, Settings
{
    public MemoryFile(string fullName) => (FullName, Level) = (fullName, AllLevels[0]);

    public string FullName { get; }

    public MemoryModel Model { get; } = new();

    public List<MemoryLevel> AllLevels { get; } = [new("Default")];

    public MemoryItemTypes ItemTypes { get; } = new("");

    public ItemTypeLibraries ItemTypeLibraries => ItemTypes;

    public Levels Levels => this;

    public bool IncludeHidden { get; set; }

    /// <summary>The active level.</summary>
    public Level Level
    {
        get;
        set => field = value.IsFrozen ? throw new ComFailure("A frozen level cannot be made active.") : value;
    }

    public Level AddNewLevel(string name)
    {
        bool isTaken = AllLevels.Any(level => level.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (isTaken || name.IndexOfAny([.. "&*|\\/.<>\"'?,="]) >= 0)
        {
            throw new ComFailure($"The level name {name} is taken or is not allowed.");
        }

        AllLevels.Add(new MemoryLevel(name));
        return AllLevels[^1];
    }

    public void DeleteLevel(Level level)
    {
        if (level == Level || Model.Elements.Any(element => element.ShownLevel == level))
        {
            throw new ComFailure($"Level {level.Name} is active or in use.");
        }

        AllLevels.Remove((MemoryLevel)level);
    }

    public IEnumerator GetEnumerator() => AllLevels.Where(level => IncludeHidden || !level.IsHidden).GetEnumerator();

    public void Rewrite()
    {
    }
}
