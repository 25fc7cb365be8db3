using FpsoLayout.Core.Input;

namespace FpsoLayout.Cli;

/// <summary>Ends a command with <see cref="ExitCode.BadInput"/> and these problems.</summary>
internal sealed class BadInputException(IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    public BadInputException(string file, string cause, string remedy)
        : this([new Problem(new Place(file), cause, remedy)])
    {
    }

    public IReadOnlyList<Problem> Problems => problems;
}
