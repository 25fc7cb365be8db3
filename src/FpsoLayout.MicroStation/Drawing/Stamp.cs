using System.Globalization;
using System.Text.RegularExpressions;
using Bentley.Interop.MicroStationDGN;
using FpsoLayout.Exchange;
using FpsoLayout.MicroStation.Reading;

namespace FpsoLayout.MicroStation.Drawing;

/// <summary>
/// The private mark on a generated element: format, the element's own id, its key, the number of its share of the
/// memory, its level, its look, and that share. Copying an element copies the mark but not the id, which is how a
/// user's copy is told from ours. Format 1 has no level and no look.
/// </summary>
/// <param name="figures">See <see cref="Appearance.Figures"/>. In metres; in format 1, in master units.</param>
internal sealed class Stamp(string[] fields, double[] figures, bool isCopy)
{
    private const string AppName = "FPSO_LAYOUT_DGN";
    private const string FirstFormat = "1", Format = "2";
    private const int IdField = 1, KeyField = 2, ShareField = 3, LevelField = 4, LookField = 5;
    public const double Millimetre = 1e-3;

    /// <summary>The drawing may be saved as DXF, which allows 255 characters a string and 16 kB an entity.</summary>
    private const int LongestString = 250, UsualShare = 32 * LongestString;

    private static readonly Regex LevelsOfFirstFormat = new(
        @"^FPSO-LAYOUT-(MODULE|RACK|NOZZLE|PIPE|PIPE-UNROUTED|LABEL|DIMENSION|SERVICE|RESERVED|(EQUIP|FLOOR)-D\d+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public bool IsCopy => isCopy;

    public bool IsOfFirstFormat => fields[0] == FirstFormat;

    public string Key => fields[KeyField];

    private string Id => Sortable(fields[IdField]);

    private string ShareNumber => Sortable(fields[ShareField]);

    private IEnumerable<string> Share => fields.Skip(IsOfFirstFormat ? ShareField + 1 : LookField + 1);

    /// <summary>Null for an element that was never generated.</summary>
    public static Stamp? Of(Element element)
    {
        if (!element.HasXData(AppName))
        {
            return null;
        }

        XDataObject data = element.GetXData1(AppName);
        object[] values = [.. Enumerable.Range(0, data.Count).Select(i => data.GetXDatum(i).Value)];
        string[] fields = [.. values.Where(value => value is not double).Select(value => value as string ?? "")];
        bool isWhole = fields.FirstOrDefault() switch
        {
            FirstFormat => fields.Length > ShareField,
            Format => fields.Length > LookField,
            _ => false,
        };
        return new Stamp(fields, [.. values.OfType<double>()], !isWhole || fields[IdField] != Text(element.ID64));
    }

    /// <summary>One stamp for each shape's element, with the memory shared out among the first of them.</summary>
    public static Stamp[] For(Record[] shapes, Element[] elements, string memory, double metresPerUnit)
    {
        string[] shares = memory.Cut(Math.Max(UsualShare, (memory.Length / Math.Max(1, shapes.Length)) + 1));
        return [.. shapes.Select((shape, i) =>
        {
            string[] share = (shares.ElementAtOrDefault(i) ?? "").Cut(LongestString);
            string key = Short(shape.Text(1)), look = Short(Appearance.Look(elements[i]));
            double[] metres = [.. Appearance.Figures(elements[i]).Select(figure => figure * metresPerUnit)];
            return new Stamp([Format, "", key, Text(i), shape.Text(0), look, .. share], metres, isCopy: false);
        })];
    }

    /// <summary>
    /// The newest of each share, since elements of earlier layouts may have been kept. If one that held a share was
    /// deleted, the engine finds the memory damaged.
    /// </summary>
    public static string MemoryOf(IEnumerable<Stamp> stamps) => string.Concat(stamps
        .OrderBy(stamp => stamp.ShareNumber + stamp.Id, StringComparer.Ordinal)
        .GroupBy(stamp => stamp.ShareNumber)
        .SelectMany(rivals => rivals.Last().Share).ToArray());

    public bool IsOnItsLevel(Element element) => IsItem(element) || ElementLevels.Of(element).All(IsItsLevel);

    /// <summary>A floor of several pieces is a cell too, and may have been put on an item's level.</summary>
    public bool IsItem(Element element) => figures.Length == 3 && Appearance.ItemOf(element) is not null;

    /// <summary>Of an item, whose figures are only its origin. Also true if it was scaled or mirrored.</summary>
    public bool IsTurnedOrOnAnotherDeck(Element element)
    {
        const double Askew = 1e-6;
        return IsItem(element)
            && (Cell.Of(element)!.Axes.Where((axis, i) => axis.Minus(Points.Axes[i]).Length() > Askew).Any()
                || !IsItsLevel(ElementLevels.Of(element).First()));
    }

    /// <summary>How far its first corner or its origin has moved, in master units.</summary>
    public Point3d Shift(Element element, double metresPerUnit)
    {
        double[] now = Appearance.Figures(element);
        double Along(int i) => i < figures.Length ? now[i] - (figures[i] / (IsOfFirstFormat ? 1 : metresPerUnit)) : 0;
        return Points.At(Along(0), Along(1), Along(2));
    }

    /// <summary>Whether it is as it was drawn, but for its <see cref="Shift"/>.</summary>
    public bool HasItsShape(Element element, double metresPerUnit)
    {
        Element back = element.Clone();
        Point3d shift = Shift(element, metresPerUnit).Times(-1);
        back.Move(ref shift);
        return !HasMoved(back, metresPerUnit);
    }

    /// <summary>Also true if it was resized or reshaped.</summary>
    public bool HasMoved(Element element, double metresPerUnit)
    {
        double metresPerFigure = IsOfFirstFormat ? metresPerUnit : 1;
        return Appearance.Figures(element).Take(figures.Length)
            .Where((now, i) => Math.Abs((now * metresPerUnit) - (figures[i] * metresPerFigure)) > Millimetre).Any();
    }

    /// <param name="labels">The words of the last layout's labels, which format 1 lacks; null if not known.</param>
    public bool LooksDifferent(Element element, string[]? labels) => IsOfFirstFormat
        ? Appearance.Words(element) is { } words && labels?.Contains(words) == false
        : Short(Appearance.Look(element)) != fields[LookField];

    /// <summary>The element must be in the model already, since only then has it an id.</summary>
    public void Apply(Element element)
    {
        XDataObject data = element.GetXData1(AppName);
        while (data.Count > 0)
        {
            data.DeleteEntry(0);
        }

        for (int i = 0; i < fields.Length; i++)
        {
            data.AppendXDatum(MsdXDatumType.String, i == IdField ? Text(element.ID64) : fields[i]);
        }

        foreach (double figure in figures)
        {
            data.AppendXDatum(MsdXDatumType.Real, figure);
        }

        element.SetXData1(AppName, data);
        element.Rewrite();
    }

    private bool IsItsLevel(Level level) => IsOfFirstFormat
        ? LevelsOfFirstFormat.IsMatch(level.Name)
        : level.Name.Equals(fields[LevelField], StringComparison.OrdinalIgnoreCase);

    private static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Sortable(string number) => number.PadLeft(20, '0');

    private static string Short(string text) => text.Cut(LongestString).FirstOrDefault() ?? "";
}
