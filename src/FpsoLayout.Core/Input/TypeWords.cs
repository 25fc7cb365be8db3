using System.Text.RegularExpressions;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>The usual words for the types of item, in English and Portuguese.</summary>
public static partial class TypeWords
{
    private static readonly Dictionary<string, ItemType?> Nouns = new (ItemType? Type, string Words)[]
    {
        (ItemType.AirCooler, "aircooler finfan"),
        (ItemType.Exchanger, "exchanger cooler intercooler aftercooler heater preheater condenser reboiler chiller hx "
            + "pche trocador permutador resfriador aquecedor"),
        (ItemType.Separator, "separator treater coalescer desalter fwko separador tratador"),
        (ItemType.Column, "column tower contactor absorber stripper deaerator coluna torre"),
        (ItemType.Vessel, "vessel drum scrubber tank accumulator pot degasser vaso tanque depurador"),
        (ItemType.Pump, "pump bomba"),
        (ItemType.Compressor, "compressor blower soprador"),
        (ItemType.Turbine, "turbine turbogenerator gtg turbina turbogerador"),
        (ItemType.Building, "building house room predio edificio sala"),
        (ItemType.Package, "package skid pacote"),
        (null, "motor driver panel filter strainer silencer painel filtro"),
    }.SelectMany(row => row.Words.Split(' '), (row, word) => KeyValuePair.Create(word, row.Type)).ToDictionary();

    /// <summary>Null for a text that names no type.</summary>
    public static ItemType? Parse(string text)
    {
        // What follows a comma or a preposition only describes: "pump for separator", "vaso do compressor".
        ItemType? type = Describing().Split(text).Select(NounsIn).FirstOrDefault(nouns => nouns.Count > 0) is { } head
            ? Of(head)
            : null;
        string words = string.Join(' ', Spelling.Words(text));
        return type is not (null or ItemType.Exchanger) ? type
            : AirCooled().IsMatch(words) ? ItemType.AirCooler
            : ShellAndTube().IsMatch(words) ? ItemType.Exchanger
            : type;
    }

    /// <summary>The type that a text which names none may be a slip for.</summary>
    public static string? Nearest(string text) => Words.Nearest(text, Enum.GetValues<ItemType>().Select(Words.Of));

    /// <summary>The last noun says what a thing is: a compressor suction scrubber is a vessel.</summary>
    private static ItemType? Of(List<(int At, ItemType? Type)> nouns) => nouns switch
    {
        [_, .., (_, ItemType.Package)] => Of(nouns[..^1]) ?? ItemType.Package,
        [.., (int at, ItemType.Separator or ItemType.Column) own, (int next, ItemType.Vessel)] when next == at + 1 =>
            own.Type,
        _ => nouns[^1].Type,
    };

    private static List<(int At, ItemType? Type)> NounsIn(string phrase)
    {
        string[] words = Spelling.Words(phrase);
        return
        [
            .. from word in words.Index()
               let noun = word.Item.TrimEnd('s')
               where Nouns.ContainsKey(noun) && words.ElementAtOrDefault(word.Index + 1) != "driven"
               select (word.Index, Nouns[noun]),
        ];
    }

    [GeneratedRegex(@"[,;:(]|\s(?:-|for|with|c/w|of|on|to|d[eoa]s?|para|com)\s", RegexOptions.IgnoreCase)]
    private static partial Regex Describing();

    [GeneratedRegex(@"\b(?:air (?:fin )?cool(?:ers?|ed)|fin fans?|a ar)\b")]
    private static partial Regex AirCooled();

    [GeneratedRegex(@"\b(?:shell (?:and )?tube|casco (?:e )?tubos?)\b")]
    private static partial Regex ShellAndTube();
}
