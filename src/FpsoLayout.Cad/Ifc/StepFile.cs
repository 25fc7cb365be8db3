using System.Collections;
using System.Globalization;
using System.Text;

namespace FpsoLayout.Cad.Ifc;

/// <summary>A value that is written as it is: a reference, a choice, or a value with its type.</summary>
internal readonly record struct Step(string Text)
{
    /// <summary>An attribute that the schema works out from others.</summary>
    public static Step Derived => new("*");

    public static Step Choice(string name) => new($".{name}.");

    public static Step Typed(string type, object value) => new($"{type.ToUpperInvariant()}({StepFile.Show(value)})");
}

/// <summary>Writes entities in the text form of ISO 10303-21, which is plain ASCII.</summary>
internal sealed class StepFile(TextWriter writer)
{
    private readonly Dictionary<string, Step> shared = [];
    private int count;

    public static string Show(object? value) => value switch
    {
        null => "$",
        Step step => step.Text,
        string text => Quoted(text),
        bool flag => flag ? ".T." : ".F.",
        int whole => whole.ToString(CultureInfo.InvariantCulture),
        double real => (Math.Round(real, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture),
        IEnumerable list => $"({string.Join(',', list.Cast<object?>().Select(Show))})",
        _ => throw new ArgumentException($"A {value.GetType().Name} has no form in a STEP file.", nameof(value)),
    };

    public void Begin(string schema, string view, string title, DateTime time)
    {
        string[] nobody = [""];
        string stamp = time.ToString("s", CultureInfo.InvariantCulture);
        writer.Write($"""
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('ViewDefinition [{view}]'),'2;1');
            FILE_NAME{Show(new object[] { title, stamp, nobody, nobody, "FpsoLayout", "FpsoLayout", "" })};
            FILE_SCHEMA(('{schema}'));
            ENDSEC;
            DATA;

            """.ReplaceLineEndings("\n"));
    }

    public void End() => writer.Write("ENDSEC;\nEND-ISO-10303-21;\n");

    /// <returns>The reference to it.</returns>
    public Step Add(string type, params object?[] attributes) => Write(type.ToUpperInvariant() + Show(attributes));

    /// <summary>As <see cref="Add"/>, but equal entities are written once.</summary>
    public Step Share(string type, params object?[] attributes)
    {
        string entity = type.ToUpperInvariant() + Show(attributes);
        return shared.TryGetValue(entity, out Step known) ? known : shared[entity] = Write(entity);
    }

    private static string Quoted(string text)
    {
        static string Escaped(Rune letter) => letter.Value switch
        {
            '\'' or '\\' => $"{letter}{letter}",
            < ' ' => " ",
            <= '~' => letter.ToString(),
            <= char.MaxValue => $@"\X2\{letter.Value:X4}\X0\",
            _ => $@"\X4\{letter.Value:X8}\X0\",
        };

        return $"'{string.Concat(text.EnumerateRunes().Select(Escaped))}'";
    }

    private Step Write(string entity)
    {
        var reference = new Step($"#{Show(++count)}");
        writer.Write($"{reference.Text}={entity};\n");
        return reference;
    }
}
