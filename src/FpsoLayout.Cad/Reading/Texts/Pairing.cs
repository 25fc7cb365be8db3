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

    /// <summary>The best claims win. An owner left without a text then takes one from an owner that has a second choice.</summary>
    public Pairing(IEnumerable<Claim<T>> claims)
    {
        List<Claim<T>> bestFirst = [.. claims.OrderBy(claim => Math.Round(claim.Cost / SameCost)).ThenBy(claim => claim.TieBreak)];
        (byOwner, byText) = (bestFirst.ToLookup(claim => claim.Owner), bestFirst.ToLookup(claim => claim.Text));
        foreach (Claim<T> claim in bestFirst.Where(claim => !ofOwner.ContainsKey(claim.Owner) && !ofText.ContainsKey(claim.Text)))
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
    }

    public Found? TextOf(T owner) => ofOwner.GetValueOrDefault(owner)?.Text;

    public bool IsTaken(Found text) => ofText.ContainsKey(text);

    /// <summary>Another owner that could as well have this owner's text, having none or in exchange for its own.</summary>
    public T? Rival(T owner)
    {
        Claim<T> held = ofOwner[owner];
        bool SuitsAsWell(Claim<T> rival) => ofOwner.TryGetValue(rival.Owner, out Claim<T>? other)
            ? byText[other.Text].Any(swap => swap.Owner == owner && swap.Cost + rival.Cost < held.Cost + other.Cost + SameCost)
            : rival.Cost < held.Cost + SameCost;

        return byText[held.Text].FirstOrDefault(rival => rival.Owner != owner && SuitsAsWell(rival))?.Owner;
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
