using System.Text.Json;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cli;

internal static class JsonPoints
{
    /// <summary>As <c>[x, y, z]</c>.</summary>
    public static void WritePoint(this Utf8JsonWriter json, string name, Point3 point)
    {
        json.WriteStartArray(name);
        json.WriteNumberValue(point.X + 0.0);
        json.WriteNumberValue(point.Y + 0.0);
        json.WriteNumberValue(point.Z + 0.0);
        json.WriteEndArray();
    }
}
