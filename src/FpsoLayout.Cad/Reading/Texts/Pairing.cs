namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>A text that may belong to an owner: a shape, a nozzle or a pipe.</summary>
/// <param name="Cost">How badly it suits; costs that differ by less than a millimetre leave a doubt.</param>
/// <param name="TieBreak">Decides in a doubt.</param>
internal sealed record Claim<T>(T Owner, Found Text, double Cost, double TieBreak = 0);

/// <summary>Gives each owner one text, and each text one owner.</summary>
internal sealed class Pairing<T>
    where T : class
{
    private const double SameCost = 1e-3;
    private const int LongestShuffle = 32;

    private readonly Dictionary<T, Claim<T>> ofOwner = [];
    private readonly Dictionary<Found, Claim<T>> ofText = [];
    private readonly ILookup<T, Claim<T>> byOwner;
    private readonly ILookup<Found, Claim<T>> byText;

    /// <summary>
    /// The best claims win. An owner left without a text then takes one from an owner that has a second choice, and
    /// two owners exchange texts where that suits them better together.
    /// </summary>
    public Pairing(IEnumerable<Claim<T>> claims)
    {
        List<Claim<T>> bestFirst =
            [.. claims.OrderBy(claim => Math.Round(claim.Cost / SameCost)).ThenBy(claim => claim.TieBreak)];
        (byOwner, byText) = (bestFirst.ToLookup(claim => claim.Owner), bestFirst.ToLookup(claim => claim.Text));
        bool IsOpen(Claim<T> claim) => !ofOwner.ContainsKey(claim.Owner) && !ofText.ContainsKey(claim.Text);

        foreach (Claim<T> claim in bestFirst.Where(IsOpen))
        {
            ofOwner[claim.Owner] = ofText[claim.Text] = claim;
        }

        var tried = new HashSet<Found>();
        foreach (T owner in byOwner.Select(group => group.Key).Where(owner => !ofOwner.ContainsKey(owner)))
        {
            if (Shuffle(owner, tried, LongestShuffle))
            {
                tried = [];
            }
        }

        foreach (Claim<T> claim in bestFirst.Where(claim => ofText.ContainsKey(claim.Text)))
        {
            if (Exchange(claim) is (Claim<T> back, double gain, _) && gain > SameCost)
            {
                ofOwner[claim.Owner] = ofText[claim.Text] = claim;
                ofOwner[back.Owner] = ofText[back.Text] = back;
            }
        }
    }

    public Found? TextOf(T owner) => ofOwner.GetValueOrDefault(owner)?.Text;

    public bool IsTaken(Found text) => ofText.ContainsKey(text);

    /// <summary>
    /// Another owner that could as well have this owner's text, having none or in exchange for its own.
    /// </summary>
    /// <param name="slack">
    /// The part of the present cost by which the other way may be dearer and still leave a doubt.
    /// </param>
    public T? Rival(T owner, double slack = 0)
    {
        Claim<T> held = ofOwner[owner];
        bool SuitsAsWell(Claim<T> rival) => ofOwner.ContainsKey(rival.Owner)
            ? Exchange(rival) is (_, double gain, double present) && -gain < (slack * present) + SameCost
            : rival.Cost - held.Cost < (slack * held.Cost) + SameCost;

        return byText[held.Text].FirstOrDefault(rival => rival.Owner != owner && SuitsAsWell(rival))?.Owner;
    }

    /// <summary>
    /// What the holder of a claimed text would get in return, if it has a claim on the claimant's text.
    /// </summary>
    private (Claim<T> Back, double Gain, double PresentCost)? Exchange(Claim<T> claim)
    {
        Claim<T> held = ofText[claim.Text];
        return ofOwner.TryGetValue(claim.Owner, out Claim<T>? own)
            && byText[own.Text].FirstOrDefault(other => other.Owner == held.Owner) is { } back
            ? (back, held.Cost + own.Cost - claim.Cost - back.Cost, held.Cost + own.Cost)
            : null;
    }

    private bool Shuffle(T owner, HashSet<Found> tried, int depth)
    {
        foreach (Claim<T> claim in byOwner[owner].Where(claim => depth > 0 && tried.Add(claim.Text)))
        {
            if (!ofText.TryGetValue(claim.Text, out Claim<T>? holder) || Shuffle(holder.Owner, tried, depth - 1))
            {
                ofOwner[owner] = ofText[claim.Text] = claim;
                return true;
            }
        }

        return false;
    }
}
