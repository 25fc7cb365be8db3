using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Entities;

/// <summary>Leaders: where their arrows point, and what they say.</summary>
internal static class LeaderReader
{
    private const int EndOfContext = 301, StartOfLeader = 302, Words = 304, BlockAttribute = 302, Annotation = 340;

    public static bool IsMultileader(Record record) => record.Type is "MULTILEADER" or "MLEADER";

    /// <summary>A LEADER runs from its arrow to its text, which is an entity of its own.</summary>
    public static void Leader(Record record, Entity entity)
    {
        for (int i = record.Find(10); i >= 0; i = record.Find(10, i + 1))
        {
            entity.Shape.Add(record.PointAt(i));
        }

        if (entity.Shape.Points is [var arrow, .., var tail])
        {
            (entity.Targets, entity.Anchor) = ([arrow], tail);
        }
    }

    /// <summary>The handle of a LEADER's text; zero if it names none.</summary>
    public static ulong AnnotationOf(Record leader) => leader.Reference(Annotation);

    /// <summary>A multileader holds its own text. Each of its lines starts at an arrow.</summary>
    public static EntityKind Multileader(Record record, Entity entity)
    {
        List<Vec> arrows = [];
        bool isArrowNext = false;
        for (int i = 0, end = ContextEnd(record); i < end; i++)
        {
            if (record[i].Code == Words)
            {
                isArrowNext = StartsLine(record, i);
            }
            else if (record[i].Code is 10 or 12 or 15)
            {
                Vec point = record.PointAt(i);
                entity.Shape.Add(point);
                arrows.AddRange(isArrowNext ? [point] : []);
                isArrowNext = false;
            }
        }

        entity.Targets = arrows;
        return EntityKind.Text;
    }

    /// <summary>A multileader's formatted text, or else the attributes of its balloon, one to a line.</summary>
    public static string TextOf(Record record)
    {
        int end = ContextEnd(record), text = record.Find(Words), leader = record.Find(StartOfLeader);
        if (text >= 0 && text < end && (leader < 0 || text < leader) && !StartsLine(record, text))
        {
            return record.TextAt(text);
        }

        IEnumerable<int> attributes = Enumerable.Range(end, record.Count - end)
            .Where(i => record[i].Code == BlockAttribute);
        return string.Join(@"\P", attributes.Select(record.TextAt));
    }

    private static int ContextEnd(Record record) => record.Find(EndOfContext) is >= 0 and int end ? end : record.Count;

    private static bool StartsLine(Record record, int i) => record.ValueAt(i).StartsWith("LEADER_LINE{"u8);
}
