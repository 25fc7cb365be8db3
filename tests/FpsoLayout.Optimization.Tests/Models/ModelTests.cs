using System.Text.RegularExpressions;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests.Models;

/// <summary>Holds the recipe for adding a rule in docs/design/architecture.md.</summary>
public sealed class ModelTests
{
    [Fact]
    public void Optimiser_OutsideTheTranslationAndTheMip_NamesNoKindOfRule()
    {
        IEnumerable<string> kinds = RandomProjects.KindsOfRule.Select(kind => kind.Name);

        Assert.Equal(
            ["Models/ExtraRules.cs", "Models/Translation.cs"],
            FilesThatName([.. kinds]).Where(file => !file.StartsWith("Mip/", StringComparison.Ordinal)));
    }

    [Fact]
    public void Mip_AsAnOracle_ReadsNoLimit() => Assert.DoesNotContain(
        FilesThatName(nameof(ProjectModel), nameof(Translation), nameof(ItemLimits), nameof(Limit)),
        file => file.StartsWith("Mip/", StringComparison.Ordinal));

    [Fact]
    public void Limits_OfEveryKindOfRule_NameItAndOnlyWhatItNames()
    {
        IEnumerable<Project> projects = Enumerable.Range(1, 60)
            .SelectMany(seed => new[] { RandomProjects.TinyPlant(seed), RandomProjects.TinyShip(seed) });
        Limit[] limits = [.. projects.SelectMany(project => new ProjectModel(project).Limits)];

        Assert.Empty(RandomProjects.KindsOfRule.Except(limits.Select(limit => limit.Rule.GetType())));
        Assert.All(limits, limit => Assert.Empty(limit.Ids.Except(limit.Rule.Named)));
    }

    [Fact]
    public void Of_PinOnAnItemAndItsModule_KeepsOnlyWhatLiesWithin()
    {
        Project plant = Samples.Plant(Samples.Item("A", 2, 2), Samples.Item("B", 2, 2, "N")) with
        {
            Rules = [new PinRule { Items = ["M", "A", "B"], X = 5 }, new SideRule(Side.Port) { Items = ["M"] }],
        };

        Assert.Equal(["A"], Assert.Single(ModuleProject.Of(plant, "M", ["A"]).Rules).Items);
    }

    [Fact]
    public void Symmetries_ThatTheModelClaims_KeepAValidLayoutValid()
    {
        HashSet<(bool, bool)> seen = [];
        Trials.ForSeeds(100, seed =>
        {
            (Project plant, Layout planted) = PlantedPlants.Of(seed, items: 2, modules: 1);
            Project module = ModuleProject.Of(plant, "M1", planted);
            Layout layout = ModuleImages.PartOf(planted, module)!;
            Side? side = planted.Modules[0].Side ?? Side.Port;
            var model = new ProjectModel(module);

            seen.Add((model.MirrorsFreely, model.ChangesSidesFreely));
            Assert.All(
                model.MirrorsFreely ? ModuleImages.Of(layout) : [],
                image => Assert.Empty(ModuleImages.Check(module, image, side.Value).Violations));
            Assert.All(
                model.ChangesSidesFreely ? [ModuleImages.Flipped(layout, Poses.FlipY)] : Array.Empty<Layout>(),
                image => Assert.Empty(ModuleImages.Check(module, image, side.Opposite()!.Value).Violations));
        });
        Assert.Equal(3, seen.Count);
    }

    private static IEnumerable<string> FilesThatName(params string[] types)
    {
        string root = Repository.File("src/FpsoLayout.Optimization");
        return Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), $@"\b({string.Join('|', types)})\b"))
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Order(StringComparer.Ordinal);
    }
}
