using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Promises;

public sealed class NoticeTests
{
    [Fact]
    public void Notices_EachPackageThatIsShipped_IsNamed()
    {
        string notices = File.ReadAllText(Repository.File("THIRD-PARTY-NOTICES.md"));
        string shipped = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "fpso-layout.deps.json"));
        string[] packages = [.. JObject.Parse(shipped)["libraries"]!.Children<JProperty>()
            .Where(library => (string?)library.Value["type"] == "package")
            .Select(library => library.Name.Split('/')[0].Split(".runtime.")[0])];

        Assert.Contains("PDFsharp", packages);
        Assert.All(packages, package => Assert.Contains(package, notices));
        Assert.DoesNotContain("PdfSharp.WPFonts", shipped);
    }
}
