using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Models;
using static FpsoLayout.Optimization.Tests.Mending.Rows;

namespace FpsoLayout.Optimization.Tests;

/// <summary>Rules of every kind that one small layout breaks.</summary>
internal static class BrokenRules
{
    public static IReadOnlyList<Rule> All { get; } =
    [
        new TogetherRule { Items = ["M0-0", "M1-0"] },
        new ApartRule { Items = ["M0-0", "M0-1"] },
        new ForeAftRule { Items = ["M0-1"] },
        new NotAboveRule { Items = ["M0-1"], Others = ["M0-0"] },
        new DeckRule(1, null) { Items = ["M0-0"] },
        new TopmostRule { Items = ["M0-0"] },
        new MinDropRule(2, null, null) { Items = ["M0-0"], Others = ["M0-1"] },
        new AlikeRule { Items = ["M0-0", "M0-1"] },
        new ServiceSpaceRule(new Box(new(-4, -1, 0), new(-2, 1, 2))) { Items = ["M0-0"] },
        new ReservedRule(0, 0) { Items = ["M0"], From = ZoneEdge.Rack, Width = 1.2 },
        new CentredRule(0.1) { Items = ["M0"] },
        new PinRule { Items = ["M0-0"], X = 9, Rotation = 180 },
        new PinRule { Items = ["M1"], X = 40 },
        new MinDistanceRule(7) { Items = ["M0-0", "M0-1"] },
        new MinDistanceRule(7) { Items = ["M0", "M1"] },
        new SideRule(Side.Starboard) { Items = ["M1"] },
        new ForemostRule(RuleScope.Hull) { Items = ["M0"] },
        new AftOfRule(RuleScope.Hull) { Items = ["M1"], Others = ["M0"] },
        new WithinRule(2) { Items = ["M0"], Others = ["M1"] },
        new BalancedRule(0.5) { Items = ["M0", "M1"] },
        new AttachedRule(5, 0) { Items = ["M0-1"], Others = ["M0-0"] },
        new OpenSkyRule { Items = ["M0-0"] },
        new ServiceSpaceRule(new Box(new(0, -0.5, 5), new(2, 0.5, 7))) { Items = ["M0-0"], ToEdge = true },
        new InReachRule { Items = ["M1"], Others = ["CRANE"] },
        new WithinRule(2) { Items = ["M1"], Others = ["CRANE"] },
        new MinDistanceRule(9) { Items = ["M0-1"], Others = ["M1"] },
        new MinDistanceRule(60) { Items = ["M1-0"], Others = ["CRANE"] },
    ];

    /// <summary>Two wide modules to port, of loose items. M0-1 lies athwartships on deck 1.</summary>
    public static (Project Project, Layout Layout) Breaking(Rule rule)
    {
        (Project project, Layout layout) = OnHull([4, 4], [4]);
        project = Changed(project, item => item with { Module = null }) with
        {
            Modules = [.. project.Modules.Select(module => module with { Width = 6, MaxDecks = 2 })],
            Hull = project.Hull! with { Structures = [new Structure("CRANE", 60, 15, 2, 2, 20) { Reach = 15 }] },
            Rules = [rule],
        };
        var athwart = new Orientation(90, false);
        return (project, layout.With(
            layout.Modules.Select(module => module with { Width = 6 }),
            [new ItemPlacement("M0-1", "M0", new ItemPosition(rule is OpenSkyRule ? 3 : 7, 3, 1, athwart))]));
    }
}
