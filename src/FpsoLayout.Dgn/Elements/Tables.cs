using FpsoLayout.Dgn.Properties;
using FpsoLayout.Dgn.Storage;

namespace FpsoLayout.Dgn.Elements;

/// <summary>What elements refer to: levels, definitions, tags, extended attributes and applications.</summary>
internal sealed class Tables
{
    private const int LevelTable = 1, ApplicationTable = 9;

    private readonly Dictionary<string, (StoredElement, DgnElement[])> definitions =
        new(StringComparer.OrdinalIgnoreCase);
    private readonly ILookup<ulong, StoredElement> levelsByOwner;

    /// <param name="shared">What the file holds outside its models.</param>
    public Tables(List<StoredElement> shared, List<StoredElement> graphics, ExtendedAttributes attributes)
    {
        IEnumerable<StoredElement> Numbered(int number) =>
            shared.Where(table => table.Type == ElementType.Table && table.Level == number);

        // The file keeps a copy of each reference's levels, in a table that names the attachment as its owner.
        levelsByOwner = Numbered(LevelTable).SelectMany(table => table.Children, (table, level) => (table, level))
            .ToLookup(entry => entry.table.Body.UInt64(40), entry => entry.level);
        foreach (StoredElement level in levelsByOwner[0])
        {
            Levels.TryAdd(level.Body.UInt32(32), level.Name);
        }

        foreach (StoredElement application in Numbered(ApplicationTable).SelectMany(table => table.Children))
        {
            Applications.TryAdd(application.Name, application.Id);
        }

        List<StoredElement> cells = shared.FindAll(element => element.Type == ElementType.SharedCellDefinition);
        cells.ForEach(cell => definitions.TryAdd(cell.Name, (cell, Graphics(cell.Children))));
        Tags = TagReader.ByOwner(shared, graphics.Concat(cells).SelectMany(element => element.WithDescendants()));
        Attributes = attributes;
    }

    public Dictionary<uint, string> Levels { get; } = [];

    public Dictionary<string, ulong> Applications { get; } = new(StringComparer.OrdinalIgnoreCase);

    public ILookup<ulong, (string Name, string? Value)> Tags { get; }

    public ExtendedAttributes Attributes { get; }

    public string[] LevelsOfReference(ulong attachment) => [.. levelsByOwner[attachment].Select(level => level.Name)];

    /// <summary>Every copy of a shared cell is given the same list of members.</summary>
    public (StoredElement Header, DgnElement[] Members)? Definition(string name) =>
        definitions.TryGetValue(name, out var definition) ? definition : null;

    public DgnElement[] Graphics(IEnumerable<StoredElement> elements) =>
        [.. elements.Where(element => element.IsGraphic).Select(element => new DgnElement(element, this))];
}
