namespace FpsoLayout.Optimization.Mip;

/// <summary>A mixed-integer model would be past its limits. The message gives the cause and the remedy.</summary>
public sealed class ModelTooLargeException : NotSupportedException
{
    internal ModelTooLargeException(string cause, string remedy)
        : base($"The mixed-integer model is too large: {cause}. "
            + $"{remedy}, or use the default engine and export no model.")
    {
    }
}
