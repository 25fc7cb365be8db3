using System.Globalization;

namespace FpsoLayout.Cli.Tests.Harness;

/// <summary>Lets a test act at the very point where the program says something, without any waiting.</summary>
internal sealed class LineTap(string phrase, Action act) : StringWriter(CultureInfo.InvariantCulture)
{
    public override void WriteLine(string? value)
    {
        base.WriteLine(value);
        if (value is not null && value.Contains(phrase, StringComparison.Ordinal))
        {
            act();
        }
    }
}
