using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>The metres of one pipe that the cost model prices.</summary>
/// <param name="Lift">How far its end is above its start; zero if it falls, or an end is no item.</param>
public readonly record struct PipeSpan(double Level, double Upright, double Lift)
{
    public double Length => Level + Upright;

    /// <summary>The pipe and pumping parts.</summary>
    public LayoutCost CostAt(PipeRates rates) => new(
        Pipe: rates.PerMetre * Length, Pumping: (rates.PumpingPerMetre * Level) + (rates.LiftPerMetre * Lift));

    internal static PipeSpan Of(PlacedPlant plant, Pipe pipe, PipeModel model)
    {
        End from = End.Of(plant, pipe.From, pipe.FromNozzle), to = End.Of(plant, pipe.To, pipe.ToNozzle);
        if (from.Point is { } start && to.Point is { } end && ReferenceEquals(from.Module, to.Module))
        {
            Point3 run = end - start;
            return new PipeSpan(Math.Abs(run.X) + Math.Abs(run.Y), Math.Abs(run.Z), Math.Max(0, run.Z));
        }

        if (plant.IsRack(pipe.From) || plant.IsRack(pipe.To))
        {
            return ByTheRack(plant, from, to, alongAndAcross: 0);
        }

        if (!plant.IsOnHull || !from.HasPlace || !to.HasPlace || (from.Module ?? to.Module) is null)
        {
            return default;
        }

        if (model == PipeModel.Centres)
        {
            (from, to) = (from.AsCentre, to.AsCentre);
        }

        double along = ReferenceEquals(from.Module, to.Module) ? 0 : Math.Abs(from.HullX - to.HullX);
        double halfRack = plant.Project.Hull!.RackWidth / 2;
        return ByTheRack(plant, from, to, along + Math.Abs(from.HullY(halfRack) - to.HullY(halfRack)));
    }

    /// <summary>Where along the hull a pipe's end is; null if it has no place.</summary>
    internal static double? HullX(PlacedPlant plant, string id, string? nozzle) =>
        End.Of(plant, id, nozzle) is { HasPlace: true } end ? end.HullX : null;

    private static PipeSpan ByTheRack(PlacedPlant plant, End from, End to, double alongAndAcross)
    {
        double rise = to.Point?.Z - from.Point?.Z ?? 0;
        double upright = plant.Project.Hull?.RackElevation is { } elevation
            ? from.HeightFrom(elevation) + to.HeightFrom(elevation)
            : Math.Abs(rise);
        return new PipeSpan(from.Leg + alongAndAcross + to.Leg, upright, Math.Max(0, rise));
    }

    /// <param name="Module">Null for the rack, a structure, or a module that was left empty.</param>
    /// <param name="Point">In the module's frame; null unless the end is an item.</param>
    private readonly record struct End(PlacedModule? Module, Point3? Point, Structure? Structure)
    {
        public bool HasPlace => Module is not null || Structure is not null;

        public End AsCentre => this with { Point = null };

        public double Leg => Point is { } point ? Math.Abs(point.Y - Module!.RackEdge) : 0;

        public double HullX => Structure?.X ?? Module!.Origin.X + (Point?.X ?? (Module.Placement.Length / 2));

        public static End Of(PlacedPlant plant, string id, string? nozzle) =>
            new(plant.FindModule(plant.ModuleOf(id)), plant.FindItem(id)?.PipeEnd(nozzle), plant.FindStructure(id));

        /// <summary>Of the structure's centre, or of the module's rack edge.</summary>
        public double HullY(double halfRack) => Structure?.Y ?? (Module!.Side == Side.Port ? halfRack : -halfRack);

        public double HeightFrom(double elevation) => Point is { } point ? Math.Abs(point.Z - elevation) : 0;
    }
}
