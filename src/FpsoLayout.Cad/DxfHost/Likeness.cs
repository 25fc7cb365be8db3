using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>Enough of a generated entity to tell that it was edited in place, whichever program saved it.</summary>
/// <param name="Words">A digest of a text's words, or the number of a block's members.</param>
/// <param name="Form">A box's size, the mean of a polyline's corners, or the upright of a text's letters.</param>
internal sealed record Likeness(int Words, Vec Form)
{
    public static Likeness Of(NewEntity entity) => entity switch
    {
        NewText text => OfWords(text.Text) with { Form = Upright((text.Height, text.Rotation)) },
        NewPolyline line => new(0, Mean(line.Points)),
        NewBox box => new(0, box.Extent.Size),
        NewInsert insert => new(insert.MemberCount, default),
        _ => new(0, default),
    };

    public static Likeness Of(ModelEntity entity, ModelSpace model, EntityPlacer placer) => entity.Kind switch
    {
        EntityKind.Text => OfWords(placer.Place(entity)[0].Text) with { Form = Upright(model.LetteringOf(entity)) },
        EntityKind.Curve => new(0, Mean(placer.Place(entity)[0].Points)),
        EntityKind.Body => new(0, entity.Bounds.Size),
        EntityKind.Insert => new(int.CreateSaturating(model.MemberCountOf(entity)), default),
        _ => new(0, default),
    };

    public static Likeness OfWords(string words)
    {
        byte[] digest = SHA256.HashData(Encoding.UTF8.GetBytes(words.ReplaceLineEndings(" ").Trim()));
        return new Likeness(BitConverter.ToInt32(digest), default);
    }

    private static Vec Upright((double Height, double Rotation) letters) =>
        new Vec(-double.SinPi(letters.Rotation / 180), double.CosPi(letters.Rotation / 180), 0) * letters.Height;

    private static Vec Mean(IEnumerable<Vec> points)
    {
        Vec[] corners = [.. points.Distinct()];
        return corners.Aggregate(default(Vec), (sum, corner) => sum + corner) * (1.0 / Math.Max(1, corners.Length));
    }
}
