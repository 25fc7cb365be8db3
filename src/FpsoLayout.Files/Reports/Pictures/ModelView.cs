using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The 3D view's frame and controls, which model.js brings to life.</summary>
internal static class ModelView
{
    public static Markup Draw(JudgedLayout layout)
    {
        List<PlacedModule> built = [.. layout.Plant.Modules.Where(module => module.Items.Count > 0)];
        bool isOneModule = layout.Plant is { IsOnHull: false, Modules.Count: 1 } && built.Count == 1;
        var html = new Markup();
        html.Add($"<figure class=\"model\"><div class=\"controls\">");
        html.Add($"<select aria-label=\"Module to show\"{(isOneModule || built.Count == 0 ? " hidden" : "")}>");
        html.AddVerbatim(isOneModule ? "" : "<option value=\"\">Whole plant</option>");
        foreach (PlacedModule module in built)
        {
            html.Add($"<option value=\"{layout.KeyOf(module.Id)}\" data-decks=\"{Floor.CountOf(module)}\" ");
            html.Add($"data-deck-height=\"{Figures.Plain(module.Module.DeckHeight)}\">{module.Id}</option>");
        }

        int decks = built.Select(Floor.CountOf).DefaultIfEmpty().Max();
        html.Add($"</select><select aria-label=\"Deck to show\"{(decks > 1 ? "" : " hidden")}>");
        html.Add($"<option value=\"\">All decks</option>");
        for (int deck = 0; deck < decks; deck++)
        {
            html.Add($"<option value=\"{deck}\">Deck {deck}</option>");
        }

        html.Add($"""
            </select><button value="in" aria-label="Zoom in">+</button>
            <button value="out" aria-label="Zoom out">−</button>
            <button value="reset">Reset</button><button value="full">Full screen</button>
            <span>Drag to turn, with Shift to move.</span></div>
            <div class="stage"><canvas tabindex="0" role="img" aria-label="The layout in three dimensions">
            The 3D view needs scripts.</canvas><svg></svg><p class="tip" hidden><b></b><span></span></p></div>
            {ModelShapes.Of(layout)}</figure>
            """);
        return html;
    }
}
