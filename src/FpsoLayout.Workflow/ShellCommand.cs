namespace FpsoLayout.Workflow;

/// <summary>A command for the user to paste. A name is quoted so that no shell acts on it.</summary>
internal static class ShellCommand
{
    public static string Of(params IEnumerable<string> words) => "fpso-layout " + Words(words);

    public static string Words(params IEnumerable<string> words) => string.Join(' ', words.Select(Quoted));

    private static string Quoted(string word)
    {
        if (word.All(IsPlain))
        {
            return word;
        }

        bool isWindows = OperatingSystem.IsWindows();
        bool actsInDoubleQuotes = word.AsSpan().IndexOfAny("$`\"!") >= 0 || (!isWindows && word.Contains('\\'));
        return actsInDoubleQuotes
            ? $"'{word.Replace("'", isWindows ? "''" : @"'\''", StringComparison.Ordinal)}'"
            : $"\"{word}\"";
    }

    private static bool IsPlain(char c) =>
        char.IsLetterOrDigit(c) || c is '-' or '_' or '.' or ':' or '/' || c == Path.DirectorySeparatorChar;
}
