using FpsoLayout.Core.Input;

namespace FpsoLayout.Core.Tests.Input;

public class WordsTests
{
    [Theory]
    [InlineData("P-210A", "P-201A")]
    [InlineData("p201a", "P-201A")]
    [InlineData("heigth", "height")]
    [InlineData("compressor", null)]
    [InlineData("y", null)]
    public void Nearest_TypedWord_IsFoundOnlyIfItIsASlip(string typed, string? nearest) =>
        Assert.Equal(nearest, Words.Nearest(typed, ["x", "P-201A", "V-305", "height"]));
}
