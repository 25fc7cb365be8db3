namespace FpsoLayout.Optimization.WholePlant;

/// <summary>A draft after a move.</summary>
/// <param name="Modules">Those whose contents, layout or place the move has changed.</param>
/// <param name="NeedsNewOrder">Whether the modules' order should be searched again, and not only kept.</param>
internal sealed record PlantChange(Layout Draft, int[] Modules, bool NeedsNewOrder = false)
{
    /// <summary>
    /// The same change made to a plant that another thread has bettered meanwhile. Null if that thread moved an item
    /// into or out of one of the changed modules.
    /// </summary>
    /// <param name="before">The plant that the move started from.</param>
    public Layout? CarriedOver(Layout before, Layout newest)
    {
        var changed = Modules.Select(module => before.Modules[module].Id).ToHashSet();
        var items = new ItemPlacement[newest.Equipment.Count];
        for (int item = 0; item < items.Length; item++)
        {
            (string was, string now) = (before.Equipment[item].Module, newest.Equipment[item].Module);
            bool isChanged = changed.Contains(was) || changed.Contains(now);
            if (isChanged && was != now)
            {
                return null;
            }

            items[item] = isChanged ? Draft.Equipment[item] : newest.Equipment[item];
        }

        ModulePlacement Placed(ModulePlacement now, int module)
        {
            double slid = now.X - before.Modules[module].X ?? 0;
            return changed.Contains(now.Id) ? Draft.Modules[module] with { X = Draft.Modules[module].X + slid } : now;
        }

        return new Layout([.. newest.Modules.Select(Placed)], items);
    }
}
