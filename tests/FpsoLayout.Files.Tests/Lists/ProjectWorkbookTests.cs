using ClosedXML.Excel;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class ProjectWorkbookTests : ListTest
{
    private static readonly string[] Names =
    [
        "M-1", "M-2", "V-1", "P-1", "N1", "N2", "L-1", "L-2", "A1", "EQ-3D", "PESO",
        "HP FLARE", "Aft crane", "Separator", "bundle pull", "Every rule and field",
    ];

    private static readonly string[] Optional =
    [
        "name", "module", "access", "weights", "drawing", "support", "pipePrices", "maxLength", "maxWeight",
        "class", "diameter", "fromNozzle", "scope", "decks", "noPockets", "min", "dryWeight", "phase",
    ];

    private static readonly string[] Awkward =
    [
        "=1+1", "+A", "@x", "'a", "''", "-", "N/A", "007", "1,5", "TRUE", "P-101A/B", "Total", "Tag",
        "a, b; c", "\"q\"", "6\"", "a\nb", "_x000D_", "#N/A", "<b>&", "é😀", "mm",
    ];

    [Theory]
    [InlineData("cad-templates/samples/p75.json")]
    [InlineData("cad-templates/samples/p76-m10.json")]
    [InlineData("tests/FpsoLayout.Files.Tests/Fixtures/every-field.json")]
    public void Write_Sample_ReadsBackWholeWithoutAWarning(string sample)
    {
        Project project = Drafts.Build(Drafts.Parse(File.ReadAllText(Repository.File(sample))));

        Assert.Equal(Drafts.Text(project), Drafts.Text(Drafts.Build(Read(Save(project)))));
        Assert.Equal("", Warnings);
    }

    [Fact]
    public void Write_AwkwardTextsAndFiguresInEveryRuleAndField_ReadBackWhole() =>
        Assert.All(Enumerable.Range(0, 32), seed =>
        {
            var problems = new Problems();
            Project project = Varied(new Random(seed));

            Project? again = ProjectBuilder.Build(Read(Save(project)), problems);

            Assert.Equal(Drafts.Text(project), again is null ? string.Join('\n', problems.All) : Drafts.Text(again));
        });

    [Fact]
    public void Write_TextThatBeginsWithEquals_StaysText()
    {
        using var workbook = new XLWorkbook(
            Save(Drafts.Build(Drafts.Parse(Drafts.EveryField.Replace("Separator", "=1+1", StringComparison.Ordinal)))));

        Assert.Equal("=1+1", workbook.Worksheet("Equipment").Cell("B2").GetText());
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    /// <summary>Release 1.1 wrote the workbook, and the project file from it.</summary>
    [Fact]
    public void Read_WorkbookOfRelease11_GivesWhatThatReleaseRead()
    {
        Project read = Drafts.Build(Read(Drafts.Fixture("lists/converted-1.1.xlsx")));
        Project stored = Drafts.Build(Drafts.Parse(File.ReadAllText(Drafts.Fixture("lists/converted-1.1.json"))));
        Assert.Equal((Drafts.Text(stored), ""), (Drafts.Text(read), Warnings));
    }

    [Fact]
    public void Write_UnsizedLinesIgnored_ReadsBack()
    {
        Project project = Drafts.Build(Drafts.Parse(Drafts.EveryField)) with
        {
            Lists = new ListSettings { IgnoresUnsizedLines = true },
        };
        Assert.True(Drafts.Build(Read(Save(project))).Lists.IgnoresUnsizedLines);
    }

    [Fact]
    public void Write_TextLongerThanACell_SaysSo()
    {
        Project project = Drafts.Build(Drafts.Parse(Drafts.EveryField)) with { Name = new string('a', 40_000) };

        Assert.Contains("more than a cell holds", Assert.Throws<IOException>(() => Save(project)).Message);
    }

    /// <summary>
    /// To renew the template, run "fpso-layout convert" from the fixture to cad-templates/plant.xlsx.
    /// </summary>
    [Fact]
    public void Write_TemplateProject_GivesTheTemplateWorkbook()
    {
        static string[] Cells(string path)
        {
            using var workbook = new XLWorkbook(path);
            return [.. workbook.Worksheets.SelectMany(
                sheet => sheet.CellsUsed(), (sheet, cell) => $"{sheet.Name}!{cell.Address}: {cell.GetString()}")];
        }

        Project project = Drafts.Build(Drafts.Parse(File.ReadAllText(Drafts.Fixture("template-workbook.json"))));

        Assert.Equal(Cells(Save(project)), Cells(Repository.File("cad-templates/plant.xlsx")));
    }

    /// <summary>
    /// The project with every field, under other names, with other figures, and without a few optional fields.
    /// </summary>
    private static Project Varied(Random random)
    {
        var names = new Dictionary<string, string>();
        foreach (string name in Names)
        {
            string text = random.Next(2) == 0
                ? Awkward[random.Next(Awkward.Length)]
                : random.GetString("aB1 ,;\"'/-.=é\t", random.Next(1, 7)).Trim();
            names[name] = text.Length == 0 || names.Values.Contains(text, StringComparer.OrdinalIgnoreCase)
                ? text + name
                : text;
        }

        string[] absent = random.GetItems(Optional, random.Next(5));
        double scale = Math.Min(1, 0.5 + random.NextDouble());
        DraftValue Vary(DraftValue value) => value switch
        {
            DraftRecord record => record.Fields.ExceptBy(absent, field => field.Key)
                .Aggregate(
                    new DraftRecord(record.Place),
                    (varied, field) => varied.Set(names.GetValueOrDefault(field.Key, field.Key), Vary(field.Value))),
            DraftList list => new DraftList(list.Entries.Select(Vary), list.Place),
            DraftText text => new DraftText(names.GetValueOrDefault(text.Value, text.Value), text.Place),
            DraftNumber number when !double.IsInteger(number.Value) =>
                new DraftNumber(number.Value * scale, number.Place),
            _ => value,
        };

        return ProjectBuilder.Build((DraftRecord)Vary(Drafts.Parse(Drafts.EveryField)), new Problems())!;
    }

    private string Save(Project project)
    {
        SafeFile.Write(Folder.File("plant.xlsx"), stream => ProjectWorkbook.Write(project, stream));
        return Folder.File("plant.xlsx");
    }
}
