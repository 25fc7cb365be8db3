using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>Tells whether a block is an item, a part of one, or a group of several.</summary>
internal sealed class BlockRoles(Findings findings)
{
    private readonly DrawingConvention convention = findings.Convention;

    /// <summary>Blocks are often inserted on whatever level is current. What they hold then says what they are.</summary>
    public string? ImpliedLevel(SnapshotElement block)
    {
        bool ShowsOn(params string[] levels) => Holds(block, member => levels.Contains(convention.LevelOf(member)));
        return HasTag(block) && ShowsOn(EquipmentLevel, NozzleLevel) ? EquipmentLevel
            : convention.Has(block, NozzleAttribute) && ShowsOn(NozzleLevel) ? NozzleLevel
            : null;
    }

    /// <summary>Whether a block only gathers other input, as when a whole module is inserted as one.</summary>
    public bool IsGroup(SnapshotElement block, string? level) => level switch
    {
        null => true,
        _ when block.Members.Count == 0 => false,
        PipeLevel => Holds(block, member => member.Kind == ElementKind.Text),
        _ when convention.Has(block, TagAttribute) || convention.Has(block, NozzleAttribute) => false,
        ModuleLevel => !convention.Has(block, ModuleAttribute) && !findings.ModuleNames.IsListed(block),
        NozzleLevel => Holds(block, member => convention.Has(member, NozzleAttribute)),
        _ => !findings.ItemNames.IsListed(block) && (Holds(block, IsOtherInput) || HoldsSeveralTags(block)),
    };

    /// <summary>A block that may have a tag of its own is a whole item.</summary>
    public bool MayBeAPart(Shape shape) => shape.Source.Element is var element
        && (element.Kind != ElementKind.Block
            || !(HasTag(element) || BlockNames.LooksLikeATag(element) || element.Attributes.Count + shape.Texts.Count > 0));

    private static bool Holds(SnapshotElement block, Func<SnapshotElement, bool> wanted) =>
        block.Members.Any(member => wanted(member) || Holds(member, wanted));

    private bool HasTag(SnapshotElement block) =>
        convention.Has(block, TagAttribute) || findings.ItemNames.IdOf(block) is not null;

    private bool IsOtherInput(SnapshotElement member) => convention.LevelOf(member) switch
    {
        PipeLevel or ModuleLevel => true,
        NozzleLevel => false,
        _ => convention.Has(member, TagAttribute) || findings.ItemNames.IsListed(member),
    };

    private bool HoldsSeveralTags(SnapshotElement block) => block.Members
        .Where(member => member.Kind == ElementKind.Text && convention.LevelOf(member) == EquipmentLevel)
        .Select(text => findings.KnownItem(Caption.Of(text.Text).Id)).OfType<object>().Distinct().Skip(1).Any();
}
