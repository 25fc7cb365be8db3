using System.Runtime.InteropServices;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Finds the obstacles near a box. A plant is long and narrow, so slices along x are index enough.</summary>
internal sealed class ObstacleMap(double plantLength, UndoLog log)
{
    private const int MostSlices = 1024;
    private const double ThinnestSlice = 3;

    private readonly double sliceLength = Math.Max(ThinnestSlice, plantLength / MostSlices);

    /// <summary>By slice: all that passes through it, and what begins in it.</summary>
    private readonly List<Obstacle>?[] slices = new List<Obstacle>?[MostSlices];
    private readonly List<Obstacle>?[] begun = new List<Obstacle>?[MostSlices];
    private readonly Dictionary<object, Obstacle[]> byOwner = [];

    /// <summary>Replaces whatever the owner had on the map.</summary>
    public void Set(object owner, Obstacle[] obstacles)
    {
        Obstacle[] before = Of(owner);
        Replace(owner, obstacles);
        log.Record(() => Replace(owner, before));
    }

    public Obstacle[] Of(object owner) => byOwner.GetValueOrDefault(owner, []);

    /// <summary>Each obstacle that touches the box, once.</summary>
    public List<Obstacle> Touching(Box box)
    {
        var found = new List<Obstacle>();
        (Point3 min, Point3 max) = box;
        int first = SliceAt(min.X), last = SliceAt(max.X);
        for (int slice = first; slice <= last; slice++)
        {
            foreach (Obstacle obstacle in CollectionsMarshal.AsSpan(slice == first ? slices[slice] : begun[slice]))
            {
                (Point3 low, Point3 high) = obstacle.Box;
                bool touches = low.Y <= max.Y && high.Y >= min.Y && low.Z <= max.Z && high.Z >= min.Z
                    && low.X <= max.X && high.X >= min.X;
                if (touches)
                {
                    found.Add(obstacle);
                }
            }
        }

        return found;
    }

    private void Replace(object owner, Obstacle[] obstacles)
    {
        foreach (Obstacle old in Of(owner))
        {
            begun[SliceAt(old.Box.Min.X)]!.Remove(old);
            for (int slice = SliceAt(old.Box.Min.X); slice <= SliceAt(old.Box.Max.X); slice++)
            {
                slices[slice]!.Remove(old);
            }
        }

        byOwner[owner] = obstacles;
        foreach (Obstacle obstacle in obstacles)
        {
            (begun[SliceAt(obstacle.Box.Min.X)] ??= []).Add(obstacle);
            for (int slice = SliceAt(obstacle.Box.Min.X); slice <= SliceAt(obstacle.Box.Max.X); slice++)
            {
                (slices[slice] ??= []).Add(obstacle);
            }
        }
    }

    private int SliceAt(double x) => (int)Math.Clamp(x / sliceLength, 0, MostSlices - 1);
}
