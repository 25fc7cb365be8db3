using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Finds the shapes that a text lies in or points at, and how well it suits each.</summary>
internal sealed class Footprints(IEnumerable<Shape> shapes, Findings findings)
{
    /// <summary>More than height ever adds to the cost of a claim, and less than anything else does.</summary>
    public const double AnyHeight = 500;

    private const double OnTheEdge = 1e-3;

    /// <summary>Metres by which an arrow may stop short of its shape.</summary>
    private const double ArrowReach = 0.25;

    /// <summary>A rank of likelihood outweighs the other two together.</summary>
    private const double RankCost = 1e4, FlatCost = 5e3, BetweenPartsCost = 1e3;

    private readonly PlanIndex<Shape> index = new(shapes, shape => shape.Box.Extent);

    public IEnumerable<Shape> Round(Point3 point) => Within(point, OnTheEdge);

    public IEnumerable<Shape> PointedAt(Point3 arrow)
    {
        Shape[] near = [.. Within(arrow, ArrowReach)];
        double least = near.Select(shape => shape.Box.PlanDistanceTo(arrow)).DefaultIfEmpty().Min();
        return near.Where(shape => shape.Box.PlanDistanceTo(arrow) <= least + OnTheEdge);
    }

    /// <summary>The best first.</summary>
    public List<Claim<Shape>> ClaimsOf(Found text)
    {
        IEnumerable<Claim<Shape>> claims = text.Targets.Count == 0
            ? Round(findings.At(text)).Select(shape => Claim(shape, text, findings.At(text)))
            : from arrow in text.Targets.Select(target => target * findings.MetresPerUnit)
              from shape in PointedAt(arrow)
              select Claim(shape, text, arrow);
        return [.. claims.OrderBy(claim => claim.Cost).DistinctBy(claim => claim.Owner)];
    }

    public Claim<Shape> Claim(Shape shape, Found text, Point3 at)
    {
        Box extent = shape.Box.Extent;
        double offLevel = Math.Max(0, Math.Max(extent.Min.Z - at.Z, at.Z - extent.Max.Z));

        // An outline drawn round a solid, such as its plinth, must not take the solid's tag.
        double flat = shape.Box.Size.Z < OnTheEdge ? FlatCost : 0;
        bool isBetweenParts = shape.Parts.Count > 0 && shape.Parts.All(part => part.Box.PlanDistanceTo(at) > OnTheEdge);
        double cost = ((int)Caption.Of(text).Likelihood(findings) * RankCost) + flat + offLevel;
        double offCentre = (at - shape.Box.Base).InPlan().Length();
        return new Claim<Shape>(shape, text, isBetweenParts ? cost + BetweenPartsCost : cost, offCentre);
    }

    private IEnumerable<Shape> Within(Point3 point, double reach) =>
        index.Near(point, reach).Where(shape => shape.Box.PlanDistanceTo(point) <= reach);
}
