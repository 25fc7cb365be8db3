using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Conflicts;

/// <summary>One thing that the engineer asked for and could relax: a rule on one item or pair, or a limit.</summary>
/// <param name="Relax">Takes a limit out of a project; null for a rule.</param>
internal sealed record Demand(string Words, Rule? Rule = null, Func<Project, Project>? Relax = null)
{
    /// <summary>Whether it can be dropped only after the rules that name it.</summary>
    public bool IsNamedByRules { get; init; }

    public static IEnumerable<Demand> Rules(Project project) =>
        from whole in project.Rules
        from rule in PartsOf(whole, [.. new Translation(project).Of(whole)])
        select new Demand($"the rule {InWords(rule)}", rule);

    public static IEnumerable<Demand> OfModule(Project project)
    {
        Module module = project.Modules[0];
        foreach (Item item in project.Equipment.Where(item => !item.Mirrorable))
        {
            yield return OnItem(item.Id, $"{item.Id} may not be mirrored", same => same with { Mirrorable = true });
        }

        int plenty = Math.Min(FieldReader.MostDecks, module.MaxDecks + (2 * project.Equipment.Count));
        int moreDecks = Math.Max(module.MaxDecks + 1, plenty);
        yield return OnModules(
            $"the maxDecks of {module.Id}, {module.MaxDecks}", same => same with { MaxDecks = moreDecks });
        yield return new Demand($"the width of {module.Id}, {Figures.Metres(module.Width)}", Relax: Widened);
        if (module.MaxLength is { } most)
        {
            yield return OnModules(
                $"the maxLength of {module.Id}, {Figures.Metres(most)}", same => same with { MaxLength = null });
        }

        if (module.Lengths.Count > 0)
        {
            yield return OnModules($"the lengths of {module.Id}", same => same with { Lengths = [] });
        }

        if (project.Clearance.Edge > 0)
        {
            yield return new Demand(
                $"the edge clearance, {Figures.Metres(project.Clearance.Edge)}",
                Relax: same => same with { Clearance = same.Clearance with { Edge = 0 } });
        }

        if (project.Access is { } access)
        {
            yield return new Demand(
                $"the access, with its escape way of {Figures.Metres(access.Width)} and stairs to upper decks",
                Relax: same => same with { Access = null });
        }

        if (module.MaxLiftWeight is { } lift)
        {
            yield return OnModules(
                $"the maxLiftWeight of {module.Id}, {Figures.Tonnes(lift)}",
                same => same with { MaxLiftWeight = null });
        }

        foreach (Demand demand in OfShip(project.Hull))
        {
            yield return demand;
        }
    }

    public static IEnumerable<Demand> OfPartition(Project project)
    {
        foreach (Item item in project.Equipment.Where(item => item.Module is not null))
        {
            yield return OnItem(
                item.Id, $"{item.Id} is assigned to {item.Module}", same => same with { Module = null });
        }

        if (project.Modules.Any(module => module.MaxWeight is not null))
        {
            yield return OnModules("the modules' maxWeight", same => same with { MaxWeight = null });
        }

        if (project.Modules.Any(module => module.MaxLiftWeight is not null))
        {
            yield return OnModules("the modules' maxLiftWeight", same => same with { MaxLiftWeight = null });
        }

        foreach (Demand demand in OfShip(project.Hull))
        {
            yield return demand;
        }

        yield return new Demand(
            "the modules' width and maxLength",
            Relax: same => Changed(Widened(same), module => module with { MaxLength = null, Lengths = [] }));
    }

    public static IEnumerable<Demand> OfHull(Project project)
    {
        Hull hull = project.Hull!;
        IEnumerable<Demand> length = hull.MaxLength is { } most
            ? [OnHull($"the hull's maxLength, {Figures.Metres(most)}", same => same with { MaxLength = null })]
            : [];
        return length.Concat(OfShip(hull)).Concat(hull.Structures.Select(RoomFor));
    }

    private static IEnumerable<Demand> OfShip(Hull? hull)
    {
        if (hull?.Beam is { } beam)
        {
            yield return OnHull($"the hull's beam, {Figures.Metres(beam)}", same => same with { Beam = null });
        }

        if (hull?.FrameSpacing is { } bay)
        {
            yield return OnHull(
                $"the hull's frameSpacing, {Figures.Metres(bay)}", same => same with { FrameSpacing = null });
        }
    }

    /// <summary>While a rule names the structure it stays, and that rule stands for it.</summary>
    private static Demand RoomFor(Structure structure)
    {
        Project Without(Project project) => project.Rules.Any(rule => rule.Named.Contains(structure.Id))
            ? project
            : project with
            {
                Hull = project.Hull! with { Structures = [.. project.Hull.Structures.Except([structure])] },
                Pipes = [.. project.Pipes.Where(pipe => pipe.From != structure.Id && pipe.To != structure.Id)],
            };

        return new Demand($"the place of {structure.Id}", Relax: Without) { IsNamedByRules = true };
    }

    private static Demand OnHull(string words, Func<Hull, Hull> relax) =>
        new(words, Relax: project => project with { Hull = relax(project.Hull!) });

    /// <summary>A limit on a whole set is not the sum of those on its pairs.</summary>
    private static IEnumerable<Rule> PartsOf(Rule whole, Limit[] limits) =>
        limits.Any(limit => limit is Alignment or Heel) ? [whole]
        : limits.Any(limit => limit.Ids.Length > 1)
            ? whole.Pairs().Select(pair => whole with { Items = [pair.Item], Others = [pair.Other] })
            : whole.Items.Select(item => whole with { Items = [item] });

    /// <summary>Steel makes a wider module heavier, so one with a limit on its lift keeps its own widths too.</summary>
    private static Project Widened(Project project) => Changed(
        project with { Hull = project.Hull is { } hull ? hull with { Beam = null } : null },
        module => module with
        {
            Width = 10 * module.Width,
            Widths = module.MaxLiftWeight is null ? [] : [.. module.WidthChoices, 10 * module.Width],
        });

    private static Demand OnItem(string id, string words, Func<Item, Item> relax) =>
        new(words, Relax: project => project with
        {
            Equipment = [.. project.Equipment.Select(item => item.Id == id ? relax(item) : item)],
        });

    private static Demand OnModules(string words, Func<Module, Module> relax) =>
        new(words, Relax: project => Changed(project, relax));

    private static Project Changed(Project project, Func<Module, Module> change) =>
        project with { Modules = [.. project.Modules.Select(module => module.IsLaidOut ? change(module) : module)] };

    /// <summary>By the name that the user gave it.</summary>
    private static string InWords(Rule rule) => rule.StatedAs is { } stated && stated.Type != rule.Type
        ? $"{stated.Type} of {string.Join(", ", stated.Items)}, as {rule.Describe()}"
        : rule.Describe();
}
