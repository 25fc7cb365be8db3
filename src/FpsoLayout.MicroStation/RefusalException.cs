namespace FpsoLayout.MicroStation;

/// <summary>A command cannot go on. The message gives the user the cause and the remedy.</summary>
internal sealed class RefusalException(string message) : Exception(message);
