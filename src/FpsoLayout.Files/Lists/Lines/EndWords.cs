using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;

namespace FpsoLayout.Files.Lists.Lines;

/// <summary>The words and tags by which line lists name headers, valves and the open air.</summary>
internal static partial class EndWords
{
    /// <summary>A header, a plant-wide system or the plant's limit, all of which are reached by the rack.</summary>
    public static bool IsHeader(string text) => Header().IsMatch(Spaced(text)) && !Machine().IsMatch(Spaced(text));

    /// <summary>Whether it is one line along the rack, unlike "overboard" or the flare's tower.</summary>
    public static bool RunsAlongRack(string text) =>
        AlongRack().IsMatch(Spaced(text)) && HeaderName(text).Length > 0 && InlineTags(text).Length == 0;

    /// <summary>What "HP FLARE HEADER" and "to HP flare" have in common.</summary>
    public static string HeaderName(string text) => string.Concat(
        Spelling.Words(RoundHeaderName().Replace(Spaced(text.Split('(')[0]), "")).Select(word => word.TrimEnd('s')));

    public static bool IsOpenEnd(string text) => OpenEnd().IsMatch(Spaced(text));

    /// <summary>The tag of a valve, an instrument or a fitting in the text, or each of those of PSV-1A/B.</summary>
    public static string[] InlineTags(string text) =>
    [
        .. (TagRange.Of(text)?.Units ?? [text]).Select(unit => Inline().Match(Spelling.Plain(unit).ToUpperInvariant()))
            .Where(tag => tag.Success).Select(tag => KnownIds.Loose(tag.Value)),
    ];

    /// <summary>Whether it names something in a line by a word, such as "tee".</summary>
    public static bool IsFitting(string text) => Fitting().IsMatch(Spaced(text));

    /// <summary>Such as P-101. With two letters and four digits it is as likely a line.</summary>
    public static bool IsEquipmentTag(string word) => EquipmentTag().IsMatch(word);

    private static string Spaced(string text) => string.Join(' ', Spelling.Words(text));

    [GeneratedRegex("""
        \b(?:(?:hp|lp)?flares?|drains?|drainage|overboard|over\ board|ovbd|obd|o\ b|sea|seawater|headers?|hdr|manifold
          |(?:pipe\ ?)?rack|battery\ limits?|b\ l|bl|osbl|tie\ ?in|tp|caisson|risers?|turret|swivel|slops?
          |cargo\ tanks?|ring\ ?main|main$|network|distribution|system|supply|return|utility|utilities|blow\ ?down
          |(?:instrument|plant|service)\ air|nitrogen|fuel\ gas|fire\ ?water|(?:cooling|heating)\ (?:water|medium)
          |(?:hp|lp|cold)\ vent|vent\ stack|off\ ?loading|(?:export\ )?pipeline
          |tocha|drenos?|drenagem|mar|coletor|rede|limite\ de\ bateria|sistema)\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Header();

    [GeneratedRegex(@"\b(?:headers?|hdr|coletor|ring ?main)\b|(?:flare|tocha|drains?|supply|return)(?: system)?$")]
    private static partial Regex AlongRack();

    [GeneratedRegex(@"\b(?:to|from|the|headers?|hdr|system|coletor|sistema|de|do|da|para)\b")]
    private static partial Regex RoundHeaderName();

    /// <summary>A "drain pump" is an item that the equipment list lacks, and no header.</summary>
    [GeneratedRegex(
        @"\b(?:pump|compressor|heater|cooler|exchanger|filter|separator|scrubber|skid|package|bomba)s?\b" +
        @"(?!.*\b(?:header|hdr|manifold|drains?|system)\b)")]
    private static partial Regex Machine();

    [GeneratedRegex(
        @"\b(?:atm|atmos|atmosphere|atmosfera|safe (?:location|area)|vent|grade|cap|capped|blind|blank|plug|hose" +
        @"|dead end|sample)\b")]
    private static partial Regex OpenEnd();

    [GeneratedRegex("""
        (?<![A-Z0-9])(?:[0-9]{1,4}-?)?
        (?:[A-Z]{1,3}V|[FPTLA](?:E|T|I|IT|IC|O|G|QI|QIT|SE)|RO|RD|SP|ST|STR|SB|TP|TIE|TEE|RED|NODE|JN?)
        [ -]?[0-9][0-9A-Z]*(?:-[0-9A-Z]+)*(?:\ [A-Z]\b)?
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Inline();

    [GeneratedRegex(
        @"\b(?:valve|valvula|tee|reducer|reducao|orifice|strainer|spec break|flange|junction|node|tie ?in|meter)\b")]
    private static partial Regex Fitting();

    [GeneratedRegex(@"^(?:[A-Z]-?[0-9]+|[A-Z]{2,3}-?[0-9]{1,3})[A-Z]?$", RegexOptions.IgnoreCase)]
    private static partial Regex EquipmentTag();
}
