using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Removes entities with all that they own, and leaves no reference to them behind.</summary>
internal sealed class Removal(DxfFile file)
{
    private readonly Record record = new(file);

    /// <summary>For each record that is to go, the entity that it goes with.</summary>
    private readonly Dictionary<int, int> doomed = [];
    private readonly Dictionary<ulong, int> entityByHandle = [];

    /// <returns>
    /// The entities that stay because another record depends on them, each with a description of that record.
    /// </returns>
    public Dictionary<int, string> Remove(IEnumerable<int> entities, Splice splice) => Remove(
        entities.Select(entity => (entity, Enumerable.Range(entity, file.Records.After(entity) - entity))), splice);

    /// <param name="wholes">Each has records that go or stay together, and is known by the first.</param>
    public Dictionary<int, string> Remove(IEnumerable<(int Head, IEnumerable<int> Records)> wholes, Splice splice)
    {
        foreach ((int head, IEnumerable<int> records) in wholes)
        {
            records.ToList().ForEach(part => Doom(part, head));
        }

        Dictionary<int, string> kept = [];
        List<(int Entity, Tag Tag)> listings = [];
        if (entityByHandle.Count > 0)
        {
            DoomDependants();
            FindReferences(kept, listings);
        }

        listings.Where(listing => !kept.ContainsKey(listing.Entity)).ToList()
            .ForEach(listing => splice.Replace(listing.Tag));
        doomed.Where(pair => !kept.ContainsKey(pair.Value)).ToList().ForEach(pair => splice.Remove(pair.Key));
        return kept;
    }

    private void Doom(int index, int entity)
    {
        doomed[index] = entity;
        if (record.Load(index).Handle is not 0 and ulong handle)
        {
            entityByHandle.TryAdd(handle, entity);
        }
    }

    // Extension dictionaries, a solid's history and the like are the objects whose chain of owners leads to an entity.
    private void DoomDependants()
    {
        ILookup<ulong, int> owned = file.Records.In("OBJECTS").ToLookup(i => record.Load(i).Reference(GroupCode.Owner));
        var owners = new Queue<ulong>(entityByHandle.Keys);
        while (owners.TryDequeue(out ulong owner))
        {
            foreach (int dependant in owned[owner].Where(i => !doomed.ContainsKey(i)))
            {
                Doom(dependant, entityByHandle[owner]);
                if (record.Handle != 0)
                {
                    owners.Enqueue(record.Handle);
                }
            }
        }

        foreach (Record data in file.All("ACDSDATA", "ACDSRECORD"))
        {
            if (entityByHandle.TryGetValue(SolidStore.EntityOf(data), out int entity))
            {
                doomed[data.Index] = entity;
            }
        }
    }

    private void FindReferences(Dictionary<int, string> kept, List<(int Entity, Tag Tag)> listings)
    {
        for (int i = 0; i < file.Records.Last; i++)
        {
            string type = file.Records.TypeOf(i);
            if (type == "SECTION" || doomed.ContainsKey(i))
            {
                continue;
            }

            bool isBracketed = false;
            for (int position = file.Records.StartOf(i);
                position < file.Records.StartOf(i + 1) && file.Scanner.TryNext(ref position, out Tag tag);)
            {
                isBracketed = tag.Code == GroupCode.Bracket
                    ? file.Scanner.Value(tag).StartsWith((byte)'{')
                    : isBracketed;
                if (!GroupCode.IsReference(tag.Code)
                    || !entityByHandle.TryGetValue(file.Scanner.Handle(tag), out int entity))
                {
                    continue;
                }

                if (isBracketed || type is "GROUP" or "IDBUFFER" or "SORTENTSTABLE")
                {
                    listings.Add((entity, tag));
                    int next = position;
                    if (type == "SORTENTSTABLE" && file.Scanner.TryNext(ref next, out Tag order) && order.Code == 5)
                    {
                        listings.Add((entity, order));
                    }
                }
                else if (!kept.ContainsKey(entity))
                {
                    kept[entity] = $"{type} {Record.Show(record.Load(i).Handle)}".TrimEnd();
                }
            }
        }
    }
}
