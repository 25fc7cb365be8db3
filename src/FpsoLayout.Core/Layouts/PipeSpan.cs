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

        if (!plant.IsOnHull || from.Module is null || to.Module is null)
        {
            return default;
        }

        if (model == PipeModel.Centres)
        {
            (from, to) = (new End(from.Module, Point: null), new End(to.Module, Point: null));
        }

        double along = ReferenceEquals(from.Module, to.Module) ? 0 : Math.Abs(from.HullX - to.HullX);
        double across = from.Module!.Side == to.Module!.Side ? 0 : plant.Project.Hull!.RackWidth;
        return ByTheRack(plant, from, to, along + across);
    }

    private static PipeSpan ByTheRack(PlacedPlant plant, End from, End to, double alongAndAcross)
    {
        double rise = to.Point?.Z - from.Point?.Z ?? 0;
        double upright = plant.Project.Hull?.RackElevation is { } elevation
            ? from.HeightFrom(elevation) + to.HeightFrom(elevation)
            : Math.Abs(rise);
        return new PipeSpan(from.Leg + alongAndAcross + to.Leg, upright, Math.Max(0, rise));
    }

    /// <param name="Module">Null for the rack, or a module that was left empty.</param>
    /// <param name="Point">In the module's frame; null unless the end is an item.</param>
    private readonly record struct End(PlacedModule? Module, Point3? Point)
    {
        public double Leg => Point is { } point ? Math.Abs(point.Y - Module!.RackEdge) : 0;

        public double HullX => Module!.Origin.X + (Point?.X ?? (Module.Placement.Length / 2));

        public static End Of(PlacedPlant plant, string id, string? nozzle) =>
            new(plant.FindModule(plant.ModuleOf(id)), plant.FindItem(id)?.PipeEnd(nozzle));

        public double HeightFrom(double elevation) => Point is { } point ? Math.Abs(point.Z - elevation) : 0;
    }
}
