using System.Text.Json.Nodes;
using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Tests;

/// <summary>The values that the manifest of the public files expects. Cad's tests have those of geometry.</summary>
public sealed class ManifestTests
{
    [SkippableFact]
    public void Read_EachFile_HasItsModelsUnitsAndElements() => Assert.All(Samples.Readable(), sample =>
    {
        DgnModel first = Samples.Read(sample.Path);
        DgnModel[] models = [.. first.ModelNames.Select(name => Samples.Read(sample.Path, name))];
        Assert.Equal((int)sample.Figures["modelCount"]!, models.Length);
        Assert.Equal((string)sample.Figures["models"]![0]!["name"]!, first.Name);
        Assert.All(sample.Figures["models"]!.AsArray(), expected =>
        {
            DgnModel model = models.Single(model => model.Name == (string)expected!["name"]!);
            Assert.Equal((double)expected!["uorPerMetre"]!, model.StepsPerMetre, 2);
            Assert.Equal((double)expected["metresPerMaster"]!, model.MetresPerMasterUnit, 9);
            Assert.Equal((int)expected["topLevelElements"]!, model.Elements.Count);
        });
        Assert.Equal(
            (int)sample.Figures["sharedDefinitions"]!,
            first.Shared.Count(element => element.Type == ElementType.SharedCellDefinition));
        Assert.Equal(
            sample.Figures["types"]!.AsObject().ToDictionary(type => type.Key, type => (int)type.Value!),
            models.SelectMany(model => model.Graphics).SelectMany(element => element.WithDescendants())
                .CountBy(element => $"{(int)element.Type}").ToDictionary());
    });

    /// <summary>In two files the manifest counts the 202 levels of the border that they refer to.</summary>
    /// <remarks>GDAL's file puts its element 36 on a level that it does not list.</remarks>
    [SkippableFact]
    public void Levels_EachFile_AreItsOwnAndNotAReferences() => Assert.All(Samples.Readable(), sample =>
    {
        DgnModel last = Samples.Read(sample.Path, Samples.Read(sample.Path).ModelNames[^1]);
        int expected = (int)sample.Figures["levels"]!;

        Assert.Equal(expected, expected == 202 ? Assert.Single(last.References).Levels.Count : last.Levels.Count);
        Assert.InRange(last.Levels.Count, 1, 10);
        Assert.All(
            last.Elements.Where(element => element is { Id: not 36, IsHidden: false, Level.Length: > 0 }),
            element => Assert.Contains(element.Level, last.Levels.Values));
    });

    [SkippableFact]
    public void Read_TheFileThatMicroStationListed_GivesTheSame()
    {
        JsonNode expected = Samples.Expected("test_dgnv8");
        DgnModel model = Samples.Read(Samples.PathOf("test_dgnv8"));
        var byId = model.Elements.ToDictionary(element => $"{element.Id}");
        var shared = (Cell)byId[$"{expected["sharedCell"]!["id"]}"].Content;

        Assert.Equal(("my_model", default, "Default"), (model.Name, model.GlobalOrigin, model.Levels[64]));
        Assert.All(expected["texts"]!.AsObject(), text =>
            Assert.Equal((string)text.Value!, ((Text)byId[text.Key].Content).Words));
        Assert.Equal(("Named definition", new Xyz(0, 10_000, 20_000)), (shared.Name, shared.Axes.Origin));
        Assert.All(expected["rangeLowHighById"]!.AsObject(), range =>
        {
            (Xyz low, Xyz high) = byId[range.Key].Range ?? default;
            Assert.Equal(
                range.Value!.AsArray().Select(figure => (double)figure!),
                new[] { low.X, low.Y, low.Z, high.X, high.Y, high.Z }.Select(steps => steps / 10_000));
        });
    }

    [SkippableTheory]
    [InlineData("ExchangeDataBetweenExcelAndItemType", null)]
    [InlineData("SelectExample", "ItemType")]
    public void Properties_ItemTypes_AreThoseShown(string name, string? model) => Assert.All(
        from item in Samples.Expected(name).AsObject()
        from property in item.Value!.AsObject()
        select (Id: item.Key, Name: property.Key.Split('.')[^1], Value: (string?)property.Value),
        expected => Assert.Contains(
            (expected.Name, expected.Value),
            Samples.Read(Samples.PathOf(name), model).Elements
                .Single(element => $"{element.Id}" == expected.Id).Properties));

    [SkippableTheory]
    [InlineData("tags", null, "name", "Carole", 1)]
    [InlineData("drawing_with_3_block", null, "brk_1_service", "", 3)]
    [InlineData("drawing_with_block", null, "brk_1_service", "", 1)]
    [InlineData("drawing_faatitle_in_non_default_model", "ANSI D Sheet", "title1", "TITLE 1", 1)]
    public void Properties_Tags_AreOnTheirOwners(string file, string? model, string name, string value, int owners) =>
        Assert.Equal(
            owners,
            Samples.Read(Samples.PathOf(file), model).Elements
                .Count(element => element.Properties.Contains((name, value))));

    [SkippableFact]
    public void Content_TextsAndTextNodes_HaveTheirWordsAndLines() => Assert.Equal(
        Samples.Expected("drawing_with_block")["topLevelTexts"]!.AsArray().Select(text => (string)text!).Order(),
        Samples.Read(Samples.PathOf("drawing_with_block")).Elements.Select(element => element.Content).OfType<Text>()
            .Select(text => text.Words).Order());

    [SkippableFact]
    public void Content_ArcsOfImpossibleSize_AreUnreadableAndSpoilNothingElse() => Assert.Equal(
        [3329ul, 3337ul],
        Samples.Read(Samples.PathOf("ref4")).Elements.Where(element => element.Content is Unreadable)
            .Select(element => element.Id));

    [SkippableFact]
    public void Content_SharedCellsNamedInAnotherCase_FindTheirDefinitions()
    {
        string path = Samples.PathOf("4rtr-no-rce");
        static IEnumerable<DgnElement> WithMembers(DgnElement element) =>
            [element, .. (element.Content as Cell)?.Members.SelectMany(WithMembers) ?? []];
        DgnElement[] all =
            [.. Samples.Read(path).Elements.Concat(Samples.Read(path, "ansi d sheet").Elements)
                .SelectMany(WithMembers)];

        Assert.All(all.Where(element => element.IsCell), cell => Assert.IsType<Cell>(cell.Content));
        Assert.Equal(2, all.Count(element => element.Id is 1837 or 1838 && element.IsHidden));
    }

    [SkippableFact]
    public void References_ToAnotherFile_NameIt() =>
        Assert.Equal("tags.dgn", Assert.Single(Samples.Read(Samples.PathOf("AttachmentTestFile")).References).Name);

    [SkippableTheory]
    [InlineData("MasterA.dgn.i", "published i-model", "design file that it was made from")]
    [InlineData("palmaterialsmsj", "V7", "upgrade")]
    [InlineData("smalltest", "V7", "upgrade")]
    public void Read_PublishedOrV7File_IsRefusedWithTheRemedy(string name, string cause, string remedy)
    {
        string path = Samples.PathOf(name);

        var refusal = Assert.Throws<DgnException>(() => Samples.Read(path));

        Assert.Contains(cause, refusal.Message);
        Assert.Contains(remedy, refusal.Remedy);
    }
}
