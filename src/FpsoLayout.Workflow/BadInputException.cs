using FpsoLayout.Core.Input;

namespace FpsoLayout.Workflow;

/// <summary>The input cannot be used. Each problem names the file, the place, the cause and the remedy.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems)) =>
        Problems = [.. problems.Select(problem => problem.BeforeSearch())];

    internal BadInputException(string file, string cause, string remedy)
        : this([new Problem(new Place(file), cause, remedy)])
    {
    }

    /// <summary>The errors, with the warnings found on the way.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
