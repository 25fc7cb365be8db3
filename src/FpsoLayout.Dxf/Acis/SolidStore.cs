using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Acis;

/// <summary>Finds a solid's ACIS model: in the entity itself, or in the ACDSDATA section.</summary>
internal sealed class SolidStore(DxfFile file)
{
    private readonly Dictionary<int, int> claims = [];
    private Dictionary<ulong, int>? dataByEntity;

    /// <summary>The handle of the entity that an ACDSRECORD belongs to.</summary>
    public static ulong EntityOf(Record data) => data.Reference(320);

    public List<AcisRecord> Read(Record entity)
    {
        if (entity.Find(1) >= 0 && SatReader.TextOf(entity, file.Scanner.IsBinary) is { Length: > 0 } text)
        {
            return SatReader.Read(text);
        }

        // A model serves one entity, so that duplicate handles cannot have a large one parsed again and again.
        dataByEntity ??= FindData();
        return dataByEntity.TryGetValue(entity.Handle, out int data) && Claim(data, entity.Index)
            ? new SabReader(file.Load(data).Chunks(310)).Read()
            : throw DxfException.Damaged("its ACIS data is not in the file");
    }

    private bool Claim(int data, int entity) => claims.TryAdd(data, entity) || claims[data] == entity;

    private Dictionary<ulong, int> FindData()
    {
        var found = new Dictionary<ulong, int>();
        foreach (Record data in file.All("ACDSDATA", "ACDSRECORD"))
        {
            if (Enumerable.Range(0, data.Count).Any(i => data[i].Code == 2 && data.ValueAt(i).StartsWith("ASM_Data"u8)))
            {
                found[EntityOf(data)] = data.Index;
            }
        }

        return found;
    }
}
