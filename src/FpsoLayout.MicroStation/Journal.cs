namespace FpsoLayout.MicroStation;

/// <summary>What the add-in has done and said, for the dialog and the diagnosis.</summary>
internal sealed class Journal
{
    private readonly List<string> messages = [];
    private bool hasFailed;

    public event Action? Changed;

    /// <summary>The latest command, as a key-in.</summary>
    public string Keyin { get; private set; } = "";

    public bool IsRunning { get; private set; }

    /// <summary>All that has been said since that command began.</summary>
    public string Messages => string.Join("\n", messages.ToArray());

    /// <summary>The errors of the latest command that had any.</summary>
    public string LastError { get; private set; } = "";

    /// <summary>The latest snapshot, as the engine got it.</summary>
    public string LastRead { get; set; } = "";

    public void Begin(string keyin)
    {
        Keyin = keyin;
        hasFailed = false;
        messages.Clear();
        Changed?.Invoke();
    }

    public void SetRunning(bool isRunning)
    {
        IsRunning = isRunning;
        Changed?.Invoke();
    }

    public void Add(string message, bool isError)
    {
        if (isError)
        {
            AddError(message);
        }

        messages.Add(message);
        Changed?.Invoke();
    }

    /// <summary>For what is of use to a developer but not to the user.</summary>
    public void AddError(string detail)
    {
        LastError = $"{(hasFailed ? LastError : Keyin)}\n{detail}";
        hasFailed = true;
    }
}
