using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Finds other layouts of one module of a solved plant, and sets each into the plant.</summary>
internal sealed class ModuleAlternatives
{
    private const int ShortRunsEach = 20, ShortRun = 8, StepsForOrder = 20;

    private readonly PlantIndex index;
    private readonly Layout plant;
    private readonly Project module;
    private readonly Surroundings around;
    private readonly SearchRun run;
    private readonly SeededRandom random;

    public ModuleAlternatives(Project project, Layout plant, string moduleId, SearchRun run)
    {
        (this.plant, this.run) = (plant, run);
        index = new PlantIndex(new ProjectModel(project));
        random = new SeededRandom(run.Seed, 0);
        module = ModuleProject.Of(project, moduleId, plant);
        around = new ModuleSurroundings(index, plant, index.ModuleIndex(moduleId)).With(LengthPricing.Marginal);
    }

    /// <summary>
    /// Plants that really differ in the module, best first. The solved one is among them unless a like one is cheaper.
    /// </summary>
    public IEnumerable<Layout> Cheapest(int count)
    {
        JudgedPlant solved = index.Adopt(plant)!;
        var plants = new Dictionary<Layout, JudgedPlant> { [ModuleImages.PartOf(plant, module)!] = solved };
        foreach (Layout layout in Candidates(plants.Keys.Single(), count))
        {
            var order = new HullOrder(index, random, run.Overtime());
            Layout draft = index.With(solved.Layout, layout);
            if ((order.Slid(draft) ?? order.Rearranged(draft, StepsForOrder)) is { } other)
            {
                plants[layout] = other;
            }
        }

        double Rank(JudgedPlant each) => each == solved ? each.Objective * (1 - StageResult.ProofGap) : each.Objective;
        return Variations.Distinct(module, plants.Keys.OrderBy(layout => Rank(plants[layout]))).Take(count)
            .Select(layout => plants[layout] == solved ? plant : Recorded(plants[layout]));
    }

    private IEnumerable<Layout> Candidates(Layout best, int count)
    {
        // Searches cut short end in different good layouts, which no forced change of one item may lead to.
        SearchRun shortRuns = run.Part(0.5);
        for (int tried = 0; tried < ShortRunsEach * count && !shortRuns.IsOver; tried++)
        {
            SearchRun part = shortRuns.Part(1);
            if (EquipmentSearch.Improve(module, around, null, ShortRun / 2, afresh: true, random, part) is { } layout)
            {
                yield return layout;
            }
        }

        Project[] variations = [.. Variations.Of(module, best).Take(3 * count)];
        for (int k = 0; k < variations.Length && !run.IsOver; k++)
        {
            SearchRun part = run.Part(1.0 / (variations.Length - k));
            if (EquipmentSearch.Solve(variations[k], around, best, part).Best is { } layout)
            {
                yield return layout;
            }
        }
    }

    /// <summary>
    /// No search ended in this layout, so it claims no proof and is never taken for a finished search.
    /// </summary>
    private Layout Recorded(JudgedPlant other)
    {
        string id = module.Modules[0].Id;
        Layout layout = Preferences.Unmirrored(index.Project, other.Layout, item => item.Module == id);

        if (plant.Searches.FirstOrDefault(search => search.Stage == Stage.Plant) is { } whole)
        {
            SearchRecord restated = whole.Restated(other.Objective, isOptimal: false);
            return layout with { Searches = PlantRecords.Of(index.Project, layout, restated, plant.Searches) };
        }

        double own = Judge.Check(index.Project, layout).ModuleCosts[id].Total;
        SearchRecord Own(SearchRecord search) => search.Module == id ? search.Restated(own, isOptimal: false) : search;
        return layout with { Searches = [.. plant.Searches.Select(Own)] };
    }
}
