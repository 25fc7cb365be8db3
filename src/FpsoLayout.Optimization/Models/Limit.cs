using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>One thing that a rule asks, in the few terms that the searches know.</summary>
/// <param name="Ids">The items and modules that it names.</param>
internal abstract record Limit(Rule Rule, string[] Ids);

/// <summary>The items share a module.</summary>
internal sealed record Grouping(Rule Rule, string[] Ids) : Limit(Rule, Ids);

/// <summary>The two items are in different modules.</summary>
internal sealed record Parting(Rule Rule, string A, string B) : Limit(Rule, [A, B]);
