using System.Globalization;
using System.Text.RegularExpressions;

namespace FpsoLayout.Hosts.Tests.MicroStation;

/// <summary>
/// Configuration variables as Bentley's DgnPlatform source keeps them: a value for each level, of which the highest
/// counts. An append stores the whole list at the current level, and an include does not restore the level.
/// </summary>
internal sealed class ConfigurationLevels
{
    private const int Site = 2, WorkSpace = 3;

    private static readonly string[] Lists = ["MS_DGNAPPS", "MS_ADDINPATH", "MS_RIBBONXML"];

    private readonly Dictionary<string, string?[]> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly WindowsComputer computer;
    private readonly string[] levelNames;
    private int level;

    /// <summary>The site adds "Site" to each list, the user's file is read, and a WorkSpace adds "Piping".</summary>
    private ConfigurationLevels(WindowsComputer computer, string userFile, int userLevel, string[] levelNames)
    {
        (this.computer, this.levelNames) = (computer, levelNames);
        level = Site;
        Read(Lists.Select(name => $"{name} > Site"));
        level = userLevel;
        Read(File.ReadAllLines(userFile));
        Assert.Equal(userLevel, level);
        level = WorkSpace;
        Read(Lists.Select(name => $"{name} > Piping"));
    }

    public string? this[string name] => values[name].LastOrDefault(value => value is not null);

    public static ConfigurationLevels OfConnect(WindowsComputer computer, string userFile) =>
        new(computer, userFile, 6, ["System", "Application", "Organization", "WorkSpace", "WorkSet", "Role", "User"]);

    public static ConfigurationLevels OfV8i(WindowsComputer computer, string userFile) =>
        new(computer, userFile, 4, []);

    private void Read(IEnumerable<string> lines)
    {
        var conditions = new Stack<bool>();
        foreach (string line in lines.Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0))
        {
            string[] words = line.Replace("$(LOCALAPPDATA)", computer.Local, StringComparison.Ordinal).Split(' ', 2);
            switch (words[0])
            {
                case "%if":
                    conditions.Push(File.Exists(words[1]["exists (".Length..^1]));
                    break;
                case "%endif":
                    conditions.Pop();
                    break;
                case var _ when conditions.Contains(false):
                    break;
                case "%include":
                    Read(File.ReadAllLines(words[1]));
                    break;
                case "%level":
                    level = levelNames.IndexOf(words[1]) is >= 0 and var named
                        ? named
                        : int.Parse(words[1], CultureInfo.InvariantCulture);
                    break;
                default:
                    Define(Regex.Match(line, @"^(\w+)\s*([=>])\s*(.*)").Groups);
                    break;
            }
        }
    }

    private void Define(GroupCollection line)
    {
        Assert.True(line[0].Success);
        values.TryAdd(line[1].Value, new string?[7]);
        string?[] byLevel = values[line[1].Value];
        string? earlier =
            line[2].Value == ">" ? byLevel[..(level + 1)].LastOrDefault(value => value is not null) : null;
        byLevel[level] = earlier is null ? line[3].Value : $"{earlier};{line[3].Value}";
    }
}
