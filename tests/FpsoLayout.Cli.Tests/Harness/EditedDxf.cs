using System.Globalization;
using System.Text;

namespace FpsoLayout.Cli.Tests.Harness;

/// <summary>Moves what is in a DXF as a CAD program would, by its tags and without the product's own reader.</summary>
internal sealed class EditedDxf
{
    private readonly List<List<string[]>> records = [];

    public EditedDxf(string path)
    {
        foreach (string[] tag in File.ReadAllLines(path, Encoding.Latin1).Chunk(2))
        {
            if ((tag[0] = tag[0].Trim()) == "0")
            {
                records.Add([]);
            }

            records[^1].Add(tag);
        }
    }

    /// <summary>Of each module's outline, in the project's order.</summary>
    public (double X, double Y)[] Corners =>
        [.. Outlines.Select(outline => (Number(outline, "10"), Number(outline, "20")))];

    private IEnumerable<List<string[]>> Entities => records.SkipWhile(record => Text(record, "2") != "ENTITIES");

    private IEnumerable<List<string[]>> Outlines => Entities.Where(record => Text(record, "8") == "FPSO-LAYOUT-MODULE");

    public static void Edit(string path, Action<EditedDxf> change)
    {
        var drawing = new EditedDxf(path);
        change(drawing);
        File.WriteAllLines(path, drawing.records.SelectMany(record => record).SelectMany(tag => tag), Encoding.Latin1);
    }

    public int Count(string type, string code, string start) =>
        records.Count(record => record[0][1] == type && Text(record, code).StartsWith(start, StringComparison.Ordinal));

    /// <summary>The centre of an item's base.</summary>
    public (double X, double Y, double Z) PlaceOf(string id) =>
        (Number(Item(id), "10"), Number(Item(id), "20"), Number(Item(id), "30"));

    public void Put(string id, double x, double y, double z) =>
        Move(id, x - PlaceOf(id).X, y - PlaceOf(id).Y, z - PlaceOf(id).Z);

    public void Move(string id, double x, double y = 0, double z = 0) => Move(Item(id), x, y, z);

    public void MoveOutline(int module, double x, double y) => Move(Outlines.ElementAt(module), x, y, 0);

    public void MoveAll(double x, double y) => Entities
        .Where(record => Text(record, "8").StartsWith("FPSO-LAYOUT-", StringComparison.Ordinal))
        .ToList().ForEach(record => Move(record, x, y, 0));

    /// <param name="code">5 for its handle, 8 its layer, 41 to 43 its scales and 50 its angle.</param>
    public void Set(string id, string code, object value)
    {
        List<string[]> insert = Item(id);
        string[] tag = [code, string.Create(CultureInfo.InvariantCulture, $"{value}")];
        int at = insert.FindIndex(old => old[0] == code || old[0] == "1001");
        insert.RemoveAll(old => old[0] == code);
        insert.Insert(at, tag);
    }

    /// <summary>The copy comes after the original, with handles of its own.</summary>
    public void Copy(string id, double x)
    {
        int at = records.IndexOf(Item(id));
        List<List<string[]>> copy = [.. records.GetRange(at, 3).Select(record =>
            record.ConvertAll<string[]>(tag => [tag[0], tag[0] == "5" ? "AB" + tag[1] : tag[1]]))];
        copy.Skip(1).ToList().ForEach(part => part.Find(tag => tag[0] == "330")![1] = Text(copy[0], "5"));
        Move(copy[0], x, 0, 0);
        records.InsertRange(at + 3, copy);
    }

    public void Erase(string id) => records.RemoveRange(records.IndexOf(Item(id)), 3);

    private static string Text(List<string[]> record, string code) => record.Find(tag => tag[0] == code)?[1] ?? "";

    private static double Number(List<string[]> record, string code) =>
        Math.Round(double.Parse(Text(record, code), CultureInfo.InvariantCulture), 6);

    private static void Move(List<string[]> record, double x, double y, double z)
    {
        Dictionary<string, double> shifts = new() { ["10"] = x, ["11"] = x, ["20"] = y, ["21"] = y, ["30"] = z };
        foreach (string[] tag in record.Where(tag => shifts.ContainsKey(tag[0])))
        {
            double moved = double.Parse(tag[1], CultureInfo.InvariantCulture) + shifts[tag[0]];
            tag[1] = moved.ToString(CultureInfo.InvariantCulture);
        }
    }

    private List<string[]> Item(string id) => Entities.Zip(Entities.Skip(1)).First(pair =>
        Text(pair.First, "8").StartsWith("FPSO-LAYOUT-EQUIP-D", StringComparison.Ordinal)
        && Text(pair.Second, "2") == "TAG" && Text(pair.Second, "1") == id).First;
}
