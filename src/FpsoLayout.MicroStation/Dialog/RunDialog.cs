using System.Globalization;

namespace FpsoLayout.MicroStation.Dialog;

/// <summary>A number that the user may type, or leave blank for the engine's default.</summary>
/// <param name="word">Its name in a key-in.</param>
/// <param name="alternative">A word that may stand in place of the number.</param>
internal sealed class NumberOption(string word, string label, string? alternative = null)
{
    public string Label => label;

    public string Text { get; set; } = "";

    public bool IsBlank => Figure.Length == 0;

    /// <summary>Its range is the engine's to judge.</summary>
    public bool IsValid => Figure.Equals(alternative, StringComparison.OrdinalIgnoreCase)
        || double.TryParse(Figure, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    public string AsKeyedIn => $"{word}={Figure}";

    private string Figure => Text.Trim().Replace(',', '.');
}

/// <summary>All that the dialog for options, progress and Cancel knows and does. Its window only shows this.</summary>
internal sealed class RunDialog
{
    private static readonly string[] PipeWords = ["", "NOROUTE", "ROUTE", "POLISH"];

    private readonly Journal journal;
    private readonly Action<string, string> start;
    private readonly Action cancel;
    private string faults = "";

    /// <param name="start">Takes a command and its options.</param>
    public RunDialog(Journal journal, Action<string, string> start, Action cancel)
    {
        this.journal = journal;
        this.start = start;
        this.cancel = cancel;
        journal.Changed += () => ShowFaults("");
    }

    public event Action? Changed;

    public static string[] PipeChoices =>
        ["Plain; Update keeps routes", "Plain lines", "Routed", "Routed, then polished"];

    /// <summary>An index into <see cref="PipeChoices"/>.</summary>
    public int Pipes { get; set; }

    public NumberOption Time { get; } = new("TIME", "Time limit, seconds");

    public NumberOption Alpha { get; } = new("ALPHA", "Alpha, 0 to 1 or default", "default");

    public NumberOption Seed { get; } = new("SEED", "Seed");

    public NumberOption MinSaving { get; } = new("MINSAVING", "Least saving for Update, %");

    public NumberOption[] Numbers => [Time, Alpha, Seed, MinSaving];

    /// <summary>While a command runs, whoever started it, only Cancel can be pressed.</summary>
    public bool IsRunning => journal.IsRunning;

    /// <summary>What is wrong with the options; or else the latest command with its progress and result.</summary>
    public string Text => faults.Length > 0 ? faults
        : journal.Keyin.Length > 0 ? $"{journal.Keyin}\n{journal.Messages}"
        : "A box may be left blank.";

    public void Optimize() => Start("optimize", [Time, Alpha, Seed]);

    public void Update() => Start("update", Numbers);

    public void Report() => start("report", "");

    public void Cancel() => cancel();

    private void Start(string command, NumberOption[] numbers)
    {
        NumberOption[] given = [.. numbers.Where(number => !number.IsBlank)];
        string[] wrong = [.. given.Where(number => !number.IsValid)
            .Select(number => $"{number.Label}: \"{number.Text}\" is not a number. Type one, or leave it blank.")];
        ShowFaults(string.Join("\n", wrong));
        if (wrong.Length == 0)
        {
            string[] words = [PipeWords[Pipes], .. given.Select(number => number.AsKeyedIn)];
            start(command, string.Join(" ", words).Trim());
        }
    }

    private void ShowFaults(string text)
    {
        faults = text;
        Changed?.Invoke();
    }
}
