namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>The text that names a bare shape or a module: its id, and on further lines perhaps its name and its weight.</summary>
internal sealed record Caption(string Id, string? Name = null, string? Weight = null)
{
    public static Caption Of(Found text)
    {
        string[] lines = text.Element.Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string? weight = lines.Skip(1).FirstOrDefault(TypedWeight.HasUnit);
        string name = string.Join(' ', lines.Skip(1).Where(line => line != weight));
        return new Caption(lines.FirstOrDefault(""), name.Length == 0 ? null : name, weight);
    }
}
