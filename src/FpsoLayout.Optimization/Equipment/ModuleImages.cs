namespace FpsoLayout.Optimization.Equipment;

/// <summary>A module's layout flipped end for end and side for side, and whether its rules allow that.</summary>
internal static class ModuleImages
{
    /// <summary>The layout itself, and flipped in y, in x and in both.</summary>
    public static IEnumerable<Layout> Of(Layout module) =>
        Enumerable.Range(0, 4).Select(flips => Flipped(module, flips));

    /// <param name="flips"><see cref="Poses.FlipX"/>, <see cref="Poses.FlipY"/> or both.</param>
    public static Layout Flipped(Layout module, int flips) =>
        flips == 0 ? module : module.With(item => Flipped(item.Position!, module.Modules[0], flips)) with
        {
            Modules = [Flipped(module.Modules[0], flips)],
        };

    /// <summary>The module with its stairs flipped.</summary>
    public static ModulePlacement Flipped(ModulePlacement module, int flips)
    {
        Point3 Image(Point3 centre)
        {
            ItemPosition image = Flipped(new ItemPosition(centre.X, centre.Y, 0, default), module, flips);
            return new Point3(image.X, image.Y, 0);
        }

        return module.Stairs is { } stairs && flips != 0
            ? module with { Stairs = new Stairs([.. stairs.Centres.Select(Image).OrderBy(centre => centre.X)]) }
            : module;
    }

    public static ItemPosition Flipped(ItemPosition position, ModulePlacement module, int flips) => new(
        (flips & Poses.FlipX) == 0 ? position.X : Math.Round(module.Length - position.X, 6),
        (flips & Poses.FlipY) == 0 ? position.Y : Math.Round(module.Width - position.Y, 6),
        position.Deck,
        Poses.OrientationOf(Poses.Of(position.Orientation) ^ flips));

    /// <summary>
    /// The sides that a plant allows a module; only one of them if each layout there has as good an image on the other.
    /// </summary>
    public static Side[] SidesToTry(ProjectModel plant, Project module)
    {
        if (plant.Project.Hull is null)
        {
            return [Side.Port];
        }

        Side? given = plant.On<Berth>(module.Modules[0].Id).Max(berth => berth.Side);
        return given is null && !new ProjectModel(module).ChangesSidesFreely
            ? [Side.Port, Side.Starboard]
            : [given ?? Side.Port];
    }

    /// <summary>The judge's verdict on a one-module project's layout on a side of the rack.</summary>
    public static Verdict Check(Project module, Layout layout, Side side)
    {
        ModulePlacement placed = layout.Modules[0];
        var onHull = new Layout([placed with { Side = side, X = placed.Length / 2 }], layout.Equipment);
        return Judge.Check(module with { Hull = new Hull(0, 0), Pipes = [] }, onHull);
    }

    public static int Number(int flips, Side side) => flips + (4 * (int)side);

    /// <summary>
    /// A bit for the <see cref="Number"/> of each valid image of a layout, which is itself valid on some side.
    /// </summary>
    public static int Valid(ProjectModel module, Layout layout)
    {
        if (module.MirrorsFreely)
        {
            return 0xFF;
        }

        // The judge is asked only where the rules' symmetries leave a doubt.
        (bool reverses, bool changesSides) = (module.ReversesFreely, module.ChangesSidesFreely);
        bool sidesDiffer = module.Anchors.HasFlag(Anchors.RackEdge);
        var known = new Dictionary<(int, Side), bool>();
        bool IsValid(int flips, Side side)
        {
            (flips, side) = side == Side.Port ? (flips, side)
                : changesSides ? (flips ^ Poses.FlipY, Side.Port)
                : (flips, sidesDiffer ? side : Side.Port);
            flips &= reverses ? ~Poses.FlipX : ~0;
            return known.TryGetValue((flips, side), out bool isValid)
                ? isValid
                : known[(flips, side)] =
                    (flips == 0 && !sidesDiffer) || Check(module.Project, Flipped(layout, flips), side).IsValid;
        }

        return Poses.Mask(number => IsValid(number & 3, (Side)(number >> 2)));
    }

    /// <summary>What a plant's layout says of one module's items; null if it placed none of them there.</summary>
    public static Layout? PartOf(Layout plant, Project module)
    {
        Module home = module.Modules[0];
        var placed = plant.Equipment.Where(item => item.Module == home.Id && item.Position is not null)
            .DistinctBy(item => item.Id).ToDictionary(item => item.Id);
        ItemPlacement[] items =
            [.. module.Equipment.Select(item => placed.GetValueOrDefault(item.Id)).OfType<ItemPlacement>()];
        ModulePlacement? was = plant.Modules.FirstOrDefault(earlier => earlier.Id == home.Id);
        var size = new ModulePlacement(home.Id, was?.Length ?? 0, was?.Width ?? home.Width) { Stairs = was?.Stairs };
        return items.Length == 0 ? null : new Layout([size], items);
    }
}
