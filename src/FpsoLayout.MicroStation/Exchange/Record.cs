using System.Globalization;

namespace FpsoLayout.Exchange;

/// <summary>
/// One line of an exchange file, with the lines indented beneath it. FpsoLayout.Cad compiles this folder too.
/// </summary>
internal sealed class Record(string name, string[] fields)
{
    public string Name => name;

    public string[] Fields => fields;

    public List<Record> Children { get; } = [];

    /// <summary>Adds a child and returns it. A value is a text, a number or an array of numbers.</summary>
    public Record Add(string childName, params object[] values)
    {
        var child = new Record(childName, values.SelectMany(FieldsOf).ToArray());
        Children.Add(child);
        return child;
    }

    public IEnumerable<Record> All(string childName) => Children.Where(child => child.Name == childName);

    public Record? Find(string childName) => All(childName).FirstOrDefault();

    public string Text(int index) =>
        index < fields.Length ? fields[index] : throw new FormatException($"\"{name}\" has too few fields");

    public double Number(int index) =>
        double.TryParse(Text(index), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && Math.Abs(number) <= double.MaxValue
            ? number
            : throw new FormatException($"\"{name}\" has \"{fields[index]}\" in place of a number");

    private static IEnumerable<string> FieldsOf(object value) => value switch
    {
        double[] numbers => numbers.Select(number => number.ToString("R", CultureInfo.InvariantCulture)),
        double number => FieldsOf(new[] { number }),
        _ => new[] { Convert.ToString(value, CultureInfo.InvariantCulture) ?? "" },
    };
}
