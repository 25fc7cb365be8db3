using FpsoLayout.Core.Input;

namespace FpsoLayout.Workflow;

/// <summary>The input cannot be used, for these reasons.</summary>
internal sealed class BadInputException(IReadOnlyList<Problem> problems) : Exception(string.Join(Environment.NewLine, problems))
{
    public BadInputException(string file, string cause, string remedy)
        : this([new Problem(new Place(file), cause, remedy)])
    {
    }

    public IReadOnlyList<Problem> Problems => problems;
}
