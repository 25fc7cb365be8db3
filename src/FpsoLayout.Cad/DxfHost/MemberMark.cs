using FpsoLayout.Dxf;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>The mark on what a generated block holds, by which its pieces are known if it is exploded.</summary>
/// <param name="Key">As in the block's own <see cref="Stamp"/>.</param>
internal sealed record MemberMark(int Run, string Key)
{
    public static MemberMark? From(ExtendedData data) =>
        data is { Integers: [>= Stamp.Format, int run], Texts: [var key] } ? new MemberMark(run, key) : null;

    public ExtendedData ToData() => new(Stamp.Application, [Stamp.Format, Run], [Key], []);
}
