using System.Text.Json.Nodes;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Optimization.Tests;

/// <summary>The judge against verify.py, which shares no code with it.</summary>
public partial class SecondOpinionTests
{
    /// <summary>Either side of the tolerance, and far past it.</summary>
    private static readonly double[] Nudges = [0.0009, -0.0009, 0.0011, -0.0011, 0.3, -0.3, 2, -2];

    [SkippableFact]
    public void Check_PlantedLayoutsAndNearMisses_AgreesWithVerifyPy()
    {
        string checker = Repository.Shared("tools/verify.py");
        Skip.IfNot(ExternalProgram.Works("python3", "--version"), "Python is not installed.");
        Case[] cases =
        [
            .. RandomProjects.Seeds(40).SelectMany(Cases),
            .. RandomProjects.Seeds(40).SelectMany(ShipCases),
            .. BrokenRules.All.Select(BrokenRules.Breaking).Select(one => new Case(0, one.Project, one.Layout)),
        ];
        using var folder = new ScratchFolder();
        string file = folder.Write("cases.json", $"[{string.Join(',', cases.Select(one => one.Json))}]");

        string script = Repository.File("tests/FpsoLayout.Optimization.Tests/second_opinion.py");
        ProgramRun run = ExternalProgram.Run("python3", script, checker, file);

        Assert.Equal("", run.Errors);
        string[] opinions = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(cases.Length, opinions.Length);
        Assert.All(Enumerable.Range(0, cases.Length), i => Compare(cases[i], JsonNode.Parse(opinions[i])!));
        Assert.InRange(cases.Count(one => one.Verdict.IsValid), cases.Length / 5, cases.Length * 4 / 5);

        // Each kind of rule must alone decide some case, or the two could differ on it unseen.
        IEnumerable<Type?> deciding = cases
            .Select(one => one.Verdict.Faults.Select(fault => fault.Rule?.GetType()).Distinct().ToArray())
            .Where(kinds => kinds.Length == 1).Select(kinds => kinds[0]);
        Assert.Empty(RandomProjects.KindsOfRule.Except(deciding));
        Assert.DoesNotContain(ShipFaults, kind => !cases.Any(one => IsDecidedBy(kind, one.Verdict)));
    }

    private static void Compare(Case one, JsonNode opinion)
    {
        Verdict verdict = one.Verdict;
        Assert.True(
            verdict.IsValid == (opinion["faults"]!.AsArray().Count == 0),
            $"Seed {one.Seed}: [{string.Join("; ", verdict.Violations)}] against {opinion["faults"]}");
        (string Name, double Value)[] figures =
        [
            ("objective", verdict.Objective!.Value),
            ("cut", verdict.Cut),
            .. verdict.Cost!.Parts.Select(part => (part.Name, part.Value)),
        ];
        Assert.All(figures, figure => Assert.Equal((double)opinion[figure.Name]!, figure.Value, tolerance: 0.01));
    }

    private static IEnumerable<Case> Cases(int seed)
    {
        (Project project, Layout layout) = PlantedPlants.Of(seed, items: 2 + (seed % 9), modules: 1 + (seed % 4));

        // verify.py does not hold a given footprint to its widths.
        project = project with
        {
            Modules = [.. project.Modules.Select(module => module.IsLaidOut ? module : module with { Widths = [] })],
        };
        var random = new Random(seed);
        Layout priced = Judge.Priced(project, layout);
        IEnumerable<Layout> layouts =
        [
            priced,
            priced with { Cost = LayoutCost.FromParts(PartsOf(priced.Cost!)), PipeModel = null },
            .. Enumerable.Range(0, 6).Select(_ => WithAnItemChanged(layout, random)),
            .. Enumerable.Range(0, 6).Select(_ => WithAModuleChanged(layout, random)),
        ];

        // Another plant's rules, as far as they name these items and modules, are mostly broken here.
        Project other = PlantedPlants.Of(seed + 36, items: 2 + (seed % 9), modules: 1 + (seed % 4)).Project;
        IEnumerable<Project> foreign =
            from rule in other.Rules
            let ruled = project with { Rules = [rule] }
            where !ProjectCheck.Problems(ruled).Any(problem => problem.IsError)
            select ruled;
        return
        [
            .. layouts.Select(one => new Case(seed, project, one)),
            .. foreign.Select(ruled => new Case(seed, ruled, layout)),
        ];
    }

    private static Func<string, double> PartsOf(LayoutCost cost) =>
        name => cost.Parts.Single(part => part.Name == name).Value;

    private static Layout WithAnItemChanged(Layout layout, Random random)
    {
        ItemPlacement item = layout.Equipment[random.Next(layout.Equipment.Count)];
        ItemPosition at = item.Position!;
        double nudge = Nudges[random.Next(Nudges.Length)];
        ItemPlacement changed = random.Next(6) switch
        {
            0 => item with { Position = at with { X = at.X + nudge } },
            1 => item with { Position = at with { Y = at.Y + nudge } },
            2 => item with { Position = at with { Deck = at.Deck + Math.Sign(nudge) } },
            3 => item with { Position = at with { Orientation = new(90 * random.Next(4), at.Orientation.Mirrored) } },
            4 => item with { Position = at with { Orientation = new(at.Orientation.Rotation, Mirrored: true) } },
            _ => item with { Module = layout.Equipment[0].Module },
        };
        bool emptiesAModule = layout.Equipment.Count(other => other.Module == item.Module) == 1
            && changed.Module != item.Module;
        ModulePlacement Left(ModulePlacement module) =>
            emptiesAModule && module.Id == item.Module ? new ModulePlacement(module.Id, 0, module.Width) : module;

        return new Layout(
            [.. layout.Modules.Select(Left)],
            [.. layout.Equipment.Select(other => other == item ? changed : other)]);
    }

    private static Layout WithAModuleChanged(Layout layout, Random random)
    {
        ModulePlacement[] placed = [.. layout.Modules.Where(module => module.Length > 2)];
        ModulePlacement module = placed.Length > 0 ? placed[random.Next(placed.Length)] : new("none", 0, 0);
        double nudge = Nudges[random.Next(Nudges.Length)];
        ModulePlacement changed = random.Next(4) switch
        {
            0 => module with { X = module.X + nudge },
            1 => module with { Length = module.Length + nudge },
            2 => module with { Width = module.Width + nudge },
            _ => module with { Side = module.Side == Side.Port ? Side.Starboard : module.Side },
        };
        return layout with { Modules = [.. layout.Modules.Select(other => other == module ? changed : other)] };
    }

    private sealed record Case(int Seed, Project Project, Layout Layout)
    {
        public Verdict Verdict { get; } = Judge.Check(Project, Layout);

        public string Json => $"[{ProjectJson.ToText(ProjectDraft.Of(Project))},{LayoutJson.ToText(Layout)}]";
    }
}
