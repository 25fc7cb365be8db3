using FpsoLayout.Core.Input;

namespace FpsoLayout.Files;

/// <summary>A fault after which a file cannot be read any further. Readers catch it and report its problem.</summary>
internal sealed class RefusedInputException(Place place, string cause, string remedy) : Exception(cause)
{
    public Problem Problem { get; } = new(place, cause, remedy);
}
