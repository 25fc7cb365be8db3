using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Searching;

/// <summary>Which search translates each kind of rule. One that none does is an error, never ignored.</summary>
internal static class RuleKinds
{
    /// <summary>The rules that one stage has to keep. A pin or a distance may bear on items or on modules.</summary>
    public static IEnumerable<Rule> RulesOf(Project project, Stage stage) => project.Rules.Where(rule => rule switch
    {
        TogetherRule or ApartRule => stage == Stage.Partition,
        ForeAftRule or NotAboveRule or DeckRule or TopmostRule or MinDropRule => stage == Stage.Equipment,
        ServiceSpaceRule or ReservedRule or AlikeRule or CentredRule => stage == Stage.Equipment,
        SideRule or ForemostRule or AftOfRule or WithinRule or BalancedRule => stage == Stage.Modules,
        PinRule or MinDistanceRule => stage is Stage.Equipment or Stage.Modules,
        _ => throw Unknown(rule),
    });

    public static NotSupportedException Unknown(Rule rule) =>
        new($"The search does not know the rule \"{rule.Type}\".");
}
