using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Values;

/// <summary>The words by which lists say whether a row still counts.</summary>
internal static partial class StatusWords
{
    public static bool IsGone(string status) => Gone().IsMatch(Spaced(status)) && !Back().IsMatch(status);

    public static bool IsHeld(string status) => Held().IsMatch(Spaced(status));

    public static bool IsWanted(string status) => Wanted().IsMatch(Spaced(status));

    /// <summary>Whether a remark says that its whole row is deleted, and not just some part of the item.</summary>
    public static bool IsDeletion(string remark) =>
        SaysDeleted().IsMatch(Spelling.Plain(remark)) && !Back().IsMatch(remark);

    public static bool IsYes(string flag) => flag is "✓" or "✔" or "√"
        || Spelling.Key(flag) is "yes" or "y" or "true" or "sim" or "s" or "verdadeiro" or "x" or "1";

    public static bool IsNo(string flag) => Spelling.Key(flag) is "n" or "no" or "false" or "0" or "nao" or "falso";

    private static string Spaced(string status) => string.Join(' ', Spelling.Words(Excerpt.Of(status)));

    [GeneratedRegex(
        @"^\W*(?:(?:item|line|tag) )?(?:deleted|cancell?ed|void(?:ed)?|(?:cancelad|excluid|eliminad)[oa])" +
        @"(?:\W*$|\W+(?:in|at|on|per|as|by|rev|see|na|em)\b)",
        RegexOptions.IgnoreCase)]
    private static partial Regex SaysDeleted();

    [GeneratedRegex(
        @"\b(?:del|delete|deleted|cancel|cancell?ed|void|voided|remove|removed|demolish|demolished|demo|superseded" +
        @"|obsolete|abandoned|decommissioned|descoped|inactive|withdrawn|scrapped|dropped|warehouse|uninstalled" +
        @"|not (?:used|in use|required|reqd|needed|installed|in scope)|out of scope" +
        @"|(?:cancelad|excluid|eliminad|removid|desativad|obsolet)[oa])\b")]
    private static partial Regex Gone();

    [GeneratedRegex(@"\bre-?(?:instated|stored|added|inserted|introduced|inclu[ií]d[oa])\b", RegexOptions.IgnoreCase)]
    private static partial Regex Back();

    [GeneratedRegex(@"\b(?:hold|tbd|tba|suspended|suspenso)\b")]
    private static partial Regex Held();

    [GeneratedRegex(
        @"^(?!.*\b(?:not|no|nao)\b).*\b(?:new|existing|exist|active|live|current|approved|issued|if[acdhr]|af[cd]" +
        @"|firm|final|frozen|confirmed|certified|checked|released|valid|ok|prelim|preliminary|estimated?|draft|design" +
        @"|feed|proposed|planned|future|built|asbuilt|modified|revised|changed|unchanged|updated|added|relocated" +
        @"|reused|retained|duty|standby|stand by|spare|operating|running|in service|in use|in progress|installed" +
        @"|ordered|purchased|delivered|complete|completed|required|existente|preliminar|reserva" +
        @"|(?:nov|ativ|aprovad|emitid|confirmad|futur|revisad|modificad|instalad)[oa])\b")]
    private static partial Regex Wanted();
}
