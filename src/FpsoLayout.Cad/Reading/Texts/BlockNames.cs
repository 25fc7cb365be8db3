using System.Text.RegularExpressions;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Takes the name of a block as its tag, where nothing better names it.</summary>
/// <param name="ids">What the other inputs list.</param>
internal sealed partial class BlockNames(IEnumerable<string> ids)
{
    private const int MostWordsInATag = 6;

    /// <summary>So many digits after a tag are the element number that an exporter adds, and no part of it.</summary>
    private const int ShortestElementNumber = 5;

    private readonly HashSet<string> listed = new(ids, StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<string, string> byKey = ids.Distinct(StringComparer.OrdinalIgnoreCase).ToLookup(Key);
    private readonly Dictionary<string, string?> known = [];

    /// <summary>Whether the element is a block whose name is just a listed id.</summary>
    public bool IsListed(SnapshotElement element) =>
        element.Kind == ElementKind.Block && listed.Contains(element.Text.Trim());

    /// <summary>The one listed id that a block's name is or holds, as "EQ_V_101" holds V-101; or null.</summary>
    public string? IdOf(SnapshotElement element) =>
        element.Kind != ElementKind.Block ? null
        : known.TryGetValue(element.Text, out string? id) ? id
        : known[element.Text] = listed.TryGetValue(element.Text.Trim(), out id) ? id : HeldBy(element.Text);

    /// <summary>Names each block that has a listed name to itself, unless a text on it gives a listed id.</summary>
    public void NameListed(LevelInput input, Dictionary<Shape, string> tags, Findings findings)
    {
        var footprints = new Footprints(input.Shapes, findings);
        bool GivesListedId(Found text) => listed.Contains(Caption.Of(text).Id);
        HashSet<Shape> labelled =
        [
            .. input.Texts.Where(GivesListedId).SelectMany(footprints.ClaimsOf).Select(claim => claim.Owner),
            .. input.Shapes.Where(shape => shape.Texts.Exists(GivesListedId)),
        ];
        IEnumerable<string> inUse = tags.Values.Concat(input.Texts.Select(text => Caption.Of(text).Id));
        IEnumerable<Shape> unnamed = input.Shapes.Where(shape => !tags.ContainsKey(shape));
        foreach ((Shape shape, string id) in Unrivalled(unnamed, block => IsListed(block) ? IdOf(block) : null, inUse))
        {
            if (!labelled.Contains(shape))
            {
                tags[shape] = id;
            }
        }
    }

    /// <summary>Names the blocks that no text has named, and says so where the name is not just the id.</summary>
    public void NameTheRest(List<Shape> shapes, Dictionary<Shape, Caption> captions, Findings findings)
    {
        bool isNothingNamed = captions.Count == 0 && listed.Count == 0;
        bool IsSurelyAnItem(SnapshotElement block) =>
            isNothingNamed || findings.Convention.Has(block, DrawingConvention.WeightAttribute);
        string? Guess(SnapshotElement block) =>
            IdOf(block) ?? (LooksLikeATag(block) && IsSurelyAnItem(block) ? block.Text.Trim() : null);

        IEnumerable<Shape> unnamed = shapes.Where(shape => !captions.ContainsKey(shape));
        foreach ((Shape shape, string id) in Unrivalled(unnamed, Guess, captions.Values.Select(caption => caption.Id)))
        {
            captions[shape] = new Caption(id);
            if (!IsListed(shape.Source.Element))
            {
                findings.Problems.Warn(
                    shape.Source.Place,
                    $"the block \"{shape.Source.Element.Text}\" is taken to be {id} by its name",
                    "",
                    "a tag is taken from a block's name");
            }
        }
    }

    public static bool LooksLikeATag(SnapshotElement element) =>
        element.Kind == ElementKind.Block && Caption.HasFormOfATag(element.Text);

    /// <summary>Copies of one block have one name, which then tells none of them from the others.</summary>
    private static List<(Shape Shape, string Id)> Unrivalled(
        IEnumerable<Shape> shapes, Func<SnapshotElement, string?> idOf, IEnumerable<string> inUse)
    {
        HashSet<string> taken = new(inUse, StringComparer.OrdinalIgnoreCase);
        return
        [
            .. shapes.GroupBy(shape => idOf(shape.Source.Element), StringComparer.OrdinalIgnoreCase)
                .Where(alike => alike.Key is not null && !taken.Contains(alike.Key) && alike.Count() == 1)
                .Select(alike => (alike.First(), alike.Key!)),
        ];
    }

    /// <summary>Letters and figures apart, so that V_1, V1 and V-1 agree, and V-1-2 and V-12 do not.</summary>
    private static string Key(string text) =>
        string.Join(' ', Run().Matches(Spelling.Plain(text).ToUpperInvariant()).Select(run => run.Value));

    private string? HeldBy(string name)
    {
        string[] words = [.. Word().Matches(name).Select(word => word.Value)];
        for (int count = Math.Min(words.Length, MostWordsInATag); count > 0; count--)
        {
            // V-1-2 and P-101-A are other items, not longer names for V-1 and P-101.
            bool GoesOn(int next) => next < words.Length && words[next] is var word
                && (word.Length == 1 || (word.Length < ShortestElementNumber && word.All(char.IsDigit)));
            string[] held =
            [
                .. Enumerable.Range(0, words.Length - count + 1).Where(first => !GoesOn(first + count))
                    .SelectMany(first => byKey[Key(string.Join(' ', words, first, count))]).Distinct(),
            ];
            if (held.Length > 0)
            {
                return held is [var only] && (count == words.Length || only.Any(char.IsDigit)) ? only : null;
            }
        }

        return null;
    }

    [GeneratedRegex(@"\p{L}+|\p{N}+")]
    private static partial Regex Run();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
