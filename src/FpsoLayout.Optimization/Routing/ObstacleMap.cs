using System.Runtime.InteropServices;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Finds the obstacles near a box. A plant is long and narrow, so slices along x are index enough.</summary>
internal sealed class ObstacleMap(double plantLength)
{
    private const int MostSlices = 1024;
    private const double ThinnestSlice = 4;

    private readonly double sliceLength = Math.Max(ThinnestSlice, plantLength / MostSlices);
    private readonly List<Obstacle>?[] slices = new List<Obstacle>?[MostSlices];

    public void Add(Obstacle obstacle)
    {
        for (int slice = SliceAt(obstacle.Box.Min.X); slice <= SliceAt(obstacle.Box.Max.X); slice++)
        {
            (slices[slice] ??= []).Add(obstacle);
        }
    }

    /// <summary>Removes the pipe's pieces from the slices that a box spans.</summary>
    public void Remove(PipeJob owner, Box span)
    {
        for (int slice = SliceAt(span.Min.X); slice <= SliceAt(span.Max.X); slice++)
        {
            slices[slice]?.RemoveAll(obstacle => obstacle.Owner == owner);
        }
    }

    /// <summary>Adds each obstacle that touches the box to <paramref name="found"/>, once.</summary>
    public void Collect(Box box, List<Obstacle> found)
    {
        (Point3 min, Point3 max) = box;
        for (int first = SliceAt(min.X), slice = first; slice <= SliceAt(max.X); slice++)
        {
            foreach (Obstacle obstacle in CollectionsMarshal.AsSpan(slices[slice]))
            {
                (Point3 low, Point3 high) = obstacle.Box;
                if (low.Z <= max.Z && high.Z >= min.Z && low.Y <= max.Y && high.Y >= min.Y && low.X <= max.X && high.X >= min.X
                    && (slice == first || slice == SliceAt(low.X)))
                {
                    found.Add(obstacle);
                }
            }
        }
    }

    private int SliceAt(double x) => (int)Math.Clamp(x / sliceLength, 0, MostSlices - 1);
}
