using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Tests.Input;

public class ProjectBuilderTests
{
    [Theory]
    [InlineData("'length': 4, 'width': 2", "'length': 0, 'width': 2", "item P: length is 0. It must be positive")]
    [InlineData("'length': 4, 'width': 2", "'length': 40000, 'width': 2", "Distances are in metres.")]
    [InlineData("'weight': 3,", "'weight': '3 t',", "item P: weight is \"3 t\". It must be a number")]
    [InlineData("'weight': 3,", "'weight': -3,", "item P: weight is -3. It must be at least 0.")]
    [InlineData("'weight': 3,", "", "item P: \"weight\" is missing")]
    [InlineData(
        "'mirrorable': false", "'mirorable': false", "unknown field \"mirorable\". Did you mean \"mirrorable\"?")]
    [InlineData("'mirrorable': false", "'mirrorable': 'no'", "It must be true or false.")]
    [InlineData("'id': 'gas'", "'id': ' SUCTION '", "duplicate id \"SUCTION\", first used in test.json, line")]
    [InlineData("'module': 'A'", "'module': 'F'", "F is a given footprint, without decks")]
    [InlineData("'module': 'A'", "'module': 'Q'", "unknown module \"Q\" in module. Use one of: A, B, F.")]
    [InlineData("'fromNozzle': 'out'", "'fromNozzle': 'uot'", "V has no nozzle \"uot\". Did you mean \"out\"?")]
    [InlineData("'to': 'K'", "'to': 'K', 'toNozzle': 'N1'", "K has no nozzle \"N1\". It has none")]
    [InlineData("'costPerMetre': 7", "'size': 6, 'class': 'B2'", "costs.pipePrices has no price for size 6, class B2")]
    [InlineData("'width': 8, 'deckHeight': 5", "'width': 8", "module B: it has neither a length nor a deckHeight")]
    [InlineData(
        "'width': 8, 'deckHeight': 5",
        "'width': 8, 'deckHeight': 5, 'length': 9",
        "module B: it has both a length and a deckHeight")]
    [InlineData("'maxDecks': 3", "'maxDecks': 2.5", "It must be a whole number.")]
    [InlineData("'alpha': 0.25", "'alpha': 1.5", "hull: alpha is 1.5. It must be at most 1.")]
    [InlineData("'clearance': {'horizontal': 1, 'vertical': 0.5},", "", "\"clearance\" is missing")]
    [InlineData("'rules'", "'formatVersion': 2, 'rules'", "format 2 is newer than this release")]
    [InlineData(
        "'rules'", "'drawing': {'levels': {'EQ': 'FPSO-EQUIPMNET'}}, 'rules'", "Did you mean \"FPSO-EQUIPMENT\"?")]
    [InlineData("'width': 8,", "'width': 8, 'widths': [8, 9],", "module B: it has both a width and widths")]
    [InlineData("'width': 8,", "'widths': [],", "widths is empty")]
    [InlineData("'width': 8,", "'widths': [8, -1],", "widths is -1. It must be positive")]
    [InlineData("'maxLength': 25", "'maxLength': 25, 'lengths': [30]", "all its lengths are over its maxLength")]
    [InlineData("'length': 8}", "'length': 8, 'lengths': [8]}", "module F: it has both a length and lengths")]
    [InlineData("'id': 'gas'", "'id': 'gas', 'branchOf': 'releif'", "Did you mean \"relief\"?")]
    [InlineData("'id': 'gas'", "'id': 'gas', 'branchOf': 'GAS'", "pipe gas: it is a branch of itself")]
    [InlineData("'to': 'K'", "'to': 'rack', 'toNozzle': 'N1'", "rack has no nozzle")]
    public void Build_OneFault_GivesOneErrorWithItsPlace(string sound, string faulty, string message) =>
        AssertOneError(Changed(sound, faulty), message);

    [Theory]
    [InlineData("'type': 'forAft', 'items': 'P'", "unknown rule \"forAft\". Did you mean \"foreAft\"?")]
    [InlineData("'type': 'foreAft', 'items': []", "items is empty")]
    [InlineData("'type': 'foreAft', 'items': 'A'", "It is a module; name equipment here.")]
    [InlineData("'type': 'foreAft', 'items': 'P', 'others': 'V'", "foreAft takes no \"others\"")]
    [InlineData("'type': 'notAbove', 'items': 'P'", "\"others\" is missing")]
    [InlineData("'type': 'apart', 'items': 'P'", "apart names only P")]
    [InlineData("'type': 'side', 'items': 'A', 'side': 'starbord'", "Did you mean \"starboard\"?")]
    [InlineData("'type': 'aftOf', 'items': 'A', 'others': ['A', 'B']", "a module cannot lie aft of itself")]
    [InlineData("'type': 'deck', 'items': 'P'", "the rule gives no deck")]
    [InlineData("'type': 'deck', 'items': 'P', 'min': 2, 'max': 1", "\"min\" is above \"max\"")]
    [InlineData("'type': 'pin', 'items': 'P'", "the pin keeps nothing")]
    [InlineData("'type': 'pin', 'items': 'P', 'rotation': 45", "Use 0, 90, 180 or 270.")]
    [InlineData("'type': 'pin', 'items': 'P', 'side': 'port'", "an item has no side")]
    [InlineData("'type': 'pin', 'items': 'A', 'deck': 1", "a module has no y, deck, rotation or mirrored")]
    [InlineData("'type': 'foreAft', 'items': 'Q-*'", "\"Q-*\" in items fits no equipment")]
    [InlineData("'type': 'foreAft', 'items': 'type:pomp'", "Did you mean \"pump\"?")]
    [InlineData("'type': 'side', 'items': 'type:pump', 'side': 'port'", "\"type:pump\" names equipment")]
    [InlineData("'type': 'attached', 'items': ['P', 'K'], 'others': 'V', 'x': 0, 'y': 3", "2 under \"items\" and 1")]
    [InlineData("'type': 'attached', 'items': ['P', 'K'], 'others': ['K', 'P'], 'x': 0, 'y': 3", "attached to itself")]
    [InlineData(
        "'type': 'minDrop', 'items': 'V', 'others': 'P', 'toNozzle': 'out', 'distance': 3", "P has no nozzle \"out\"")]
    [InlineData("'type': 'reserved', 'items': 'A'", "the zone has no size")]
    [InlineData("'type': 'reserved', 'items': 'A', 'y': 9, 'width': 2", "the zone reaches beyond the 10 m width of A")]
    [InlineData("'type': 'reserved', 'items': 'A', 'width': 2, 'decks': [3]", "A has only decks 0 to 2")]
    [InlineData("'type': 'reserved', 'items': 'F', 'width': 2", "F is a given footprint")]
    public void Build_FaultyRule_GivesOneErrorWithItsPlace(string rule, string message) =>
        AssertOneError(Changed("RULES", $"{{{rule}}}"), message);

    [Theory]
    [InlineData("'x': 2, 'y': 1", "'x': 6, 'y': 1", "it is 4 m outside its item", "P")]
    [InlineData("'x': 2, 'y': 1", "'x': 600, 'y': 1", "item P nozzle in: it is 598 m outside its item", "p")]
    [InlineData("'costPerMetre': 7", "'costPerMetre': 7, 'size': 50", "For DN 50 write 2.", "g*")]
    [InlineData("'costPerMetre': 7", "'costPerMetre': 7, 'size': 150", "in inches. For DN 150 write 6.", "gas")]
    [InlineData("'costPerMetre': 7", "'costPerMetre': 7, 'diameter': 6", "pipe gas: diameter is 6 m", "gas")]
    [InlineData("'weight': 3,", "'weight': 3000,", "weighs 3000 t, more than its box in solid steel", "*")]
    [InlineData("'horizontal': 1,", "'horizontal': 1500,", "clearance: horizontal is 1500 m", "clearance")]
    [InlineData("'width': 8, 'deckHeight': 5", "'width': 8, 'deckHeight': 5000", "B: deckHeight is 5000 m", "B")]
    [InlineData("RULES", "{'type': 'centred', 'items': 'A', 'distance': 750}", "distance is 750 m", "A")]
    public void Build_UnlikelyFigure_OpensButStopsASearchUntilConfirmed(
        string sound, string odd, string message, string owner)
    {
        var problems = new Problems();

        Assert.NotNull(ProjectBuilder.Build(Changed(sound, odd), problems));
        Problem refusal = Assert.Single(problems.All);
        Assert.True(refusal.StopsSearch);
        Assert.Contains(message, refusal.ToString());

        DraftRecord confirming = ProjectText.Draft($"{{'confirmed': ['{owner}']}}");
        Project project = ProjectText.Build(DraftMerge.Merge(Changed(sound, odd), confirming, new Problems()));
        Assert.Equal([owner], ProjectText.Build(ProjectDraft.Of(project)).Confirmed);
    }

    [Theory]
    [InlineData("P-101", "P-101B", true)]
    [InlineData("P-101A/B", "p-101b", true)]
    [InlineData("P-101A/B", "P-101C", false)]
    [InlineData("P-101A-C", "P-101B", true)]
    [InlineData("P-101A-C", "P-101D", false)]
    [InlineData("P-107/108", "P-108", true)]
    [InlineData(@"SKID\*", @"SKID\7", true)]
    [InlineData("FAN-A/B", "FAN-B", true)]
    [InlineData("P-10", "P-101", false)]
    [InlineData("PUM", "PUMP", false)]
    [InlineData("TG-*", "tg-4A", true)]
    public void Fits_Pattern_NamesItsUnitsAlone(string pattern, string id, bool fits) =>
        Assert.Equal(fits, IdPattern.Fits(pattern, id));

    [Theory]
    [InlineData("P-1A-C", "P-1A P-1B P-1C")]
    [InlineData("P-1A/C", "P-1A P-1B P-1C")]
    [InlineData("p-1a/b", "P-1A P-1B")]
    [InlineData("P-2A/C", "P-2A P-2C")]
    [InlineData("P-2A-C", "")]
    [InlineData("P-1C/D", "")]
    [InlineData("P-2", "P-2A P-2C")]
    public void Among_ParallelUnits_AreReadAsInListsAndMustAllBeThere(string pattern, string named) =>
        Assert.Equal(named, string.Join(' ', new IdPattern(pattern).Among(["P-1A", "P-1B", "P-1C", "P-2A", "P-2C"])));

    [Theory]
    [InlineData("'to': 'F'", "'to': 'RACK'", "rack", true)]
    [InlineData("'F'", "'rack'", "rack", false)]
    public void Build_PipeToRack_EndsAtTheRackUnlessThatIsAnId(string sound, string changed, string end, bool isRack)
    {
        Project project = ProjectText.Build(Changed(sound, changed));

        Assert.Equal((end, isRack), (project.Pipes[2].To, project.IsRack(project.Pipes[2].To)));
    }

    [Fact]
    public void Build_WidthsFromAnotherInput_AreTheChoicesForTheWidth()
    {
        DraftRecord companion = ProjectText.Draft("{'modules': [{'id': 'B', 'widths': [9, 8]}]}", "companion.json");

        Module module = ProjectText.Build(DraftMerge.Merge(Changed("RULES", ""), companion, new Problems())).Modules[1];

        Assert.Equal([8, 9], module.Widths);
        Assert.Equal(9, module.Width);
    }

    [Fact]
    public void Build_SeveralFaults_ReportsThemAllAtOnce()
    {
        var problems = new Problems();

        Assert.Null(ProjectBuilder.Build(Changed("'height': 2", "'height': -2"), problems));
        Assert.Equal(["item P: height is -2", "item K: height is -2"], problems.All.Select(problem => problem.Cause));
    }

    [Fact]
    public void Build_ItemWithAModulesId_IsADuplicate() =>
        AssertOneError(
            Changed("'id': 'K'", "'id': 'K', 'length': 1, 'width': 1, 'height': 1, 'weight': 1}, {'id': 'f'"),
            "duplicate id \"f\"");

    [Fact]
    public void Build_FieldLikeNoKnownOne_OpensButStopsASearch()
    {
        var problems = new Problems();

        Assert.NotNull(
            ProjectBuilder.Build(
                Changed("'weight': 3,", "'weight': 3, 'vendor': 'Acme', '$note': 'kept quiet',"), problems));
        Assert.Equal("item P: unknown field \"vendor\"", Assert.Single(problems.All).Cause);
        Assert.True(problems.All[0].StopsSearch);
    }

    [Fact]
    public void Build_ReferencesInAnotherCase_ComeBackAsDefined()
    {
        Pipe pipe = ProjectText.Build(
            Changed("'from': 'V', 'fromNozzle': 'out'", "'FROM': ' v ', 'fromNozzle': 'OUT'")).Pipes[0];

        Assert.Equal(("V", "out"), (pipe.From, pipe.FromNozzle));
    }

    [Theory]
    [InlineData("'size': 6, 'class': 'b2'", 30)]
    [InlineData("'size': 6, 'class': 'Z9'", 20)]
    [InlineData("'size': 6, 'class': 'B2', 'costPerMetre': 7", 7)]
    public void Build_LineWithSizeAndClass_TakesTheClosestListedPrice(string fields, double cost)
    {
        DraftRecord prices = ProjectText.Draft("""
            {'costs': {'pipePrices': [{'size': 6, 'costPerMetre': 20}, {'size': 6, 'class': 'B2', 'costPerMetre': 30}]}}
            """);

        Assert.Equal(
            cost,
            ProjectText.Build(DraftMerge.Merge(Changed("'costPerMetre': 7", fields), prices, new Problems()))
                .Pipes[1].CostPerMetre);
    }

    [Fact]
    public void Build_PipeWeightInKilograms_IsRefused() => AssertOneError(
        Changed("'costs': {", "'costs': {'pipePrices': [{'size': 2, 'costPerMetre': 1, 'weightPerMetre': 5.4}], "),
        "Give tonnes a metre");

    private static DraftRecord Changed(string sound, string faulty) =>
        ProjectText.Draft(SmallPlant.Json.Replace(sound, faulty).Replace("RULES", ""));

    private static void AssertOneError(DraftRecord draft, string message)
    {
        var problems = new Problems();

        Assert.Null(ProjectBuilder.Build(draft, problems));
        Problem error = Assert.Single(problems.All);
        Assert.Contains(message, error.ToString());
        Assert.Equal("test.json", error.Place.File);
    }
}
