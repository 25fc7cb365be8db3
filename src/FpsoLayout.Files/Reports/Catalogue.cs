using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>Everything that a reader can search for and select: its tag, its facts, and what is joined to it.</summary>
internal static class Catalogue
{
    public static Markup Of(JudgedLayout layout)
    {
        Project project = layout.Project;
        var pipesAt = project.Pipes.SelectMany(pipe => (string[])[pipe.From, pipe.To], (pipe, end) => (pipe, end))
            .ToLookup(joint => joint.end, joint => layout.KeyOf(joint.pipe));
        string HomeOf(string id) => layout.KeyOf(layout.Plant.ModuleOf(id));
        object?[] Entry(string id, string facts) => [layout.KeyOf(id), id, facts, HomeOf(id), pipesAt[id]];
        object?[] Line(Pipe pipe)
        {
            string[] homes = [.. new[] { pipe.From, pipe.To }.Select(HomeOf).Where(IsModule).Distinct()];
            string[] ends = [layout.KeyOf(pipe.From), layout.KeyOf(pipe.To)];
            return [layout.KeyOf(pipe), pipe.Id, FactsOf(pipe), homes is [var only] ? only : "", ends];
        }

        return PageData.Of(
            "things",
            [
                .. project.Equipment.Select(item => Entry(item.Id, layout.FactsOf(item))),
                .. layout.Plant.Modules.Select(module => Entry(module.Id, FactsOf(module))),
                .. layout.Structures.Select(structure => Entry(structure.Id, FactsOf(structure))),
                .. project.Headers.Select(header => Entry(header.Id, FactsOf(header))),
                .. project.Pipes.Select(Line),
            ]);

        static bool IsModule(string key) => key.StartsWith('m');
    }

    public static string FactsOf(Item item, PlacedPlant plant) => Phrase.Facts(
        item.Name,
        plant.ModuleOf(item.Id) + (plant.FindItem(item.Id) is { } placed ? $", deck {placed.Position.Deck}" : ""),
        Phrase.Size(item.Length, item.Width, item.Height),
        Figures.Tonnes(item.Weight));

    public static string FactsOf(PlacedModule module) => Phrase.Facts(
        module.Module.Name,
        Phrase.Size(module.Placement.Length, module.Placement.Width),
        module.Side is { } side ? Words.Of(side) : null);

    public static string FactsOf(Structure structure) => Phrase.Facts(
        structure.Name,
        Phrase.Size(structure.Length, structure.Width, structure.Height),
        structure.Reach is { } reach ? $"reach {Figures.Metres(reach)}" : null);

    private static string FactsOf(PipeHeader header) =>
        Phrase.Facts("header", Phrase.Inches(header.Size), header.Class);

    private static string FactsOf(Pipe pipe) =>
        Phrase.Facts($"from {pipe.From} to {pipe.To}", Phrase.Inches(pipe.Size), pipe.Class);
}
