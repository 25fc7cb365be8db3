using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>Tells whether a block is an item, a part of one, or a group of several.</summary>
internal sealed class BlockRoles(Findings findings)
{
    private readonly DrawingConvention convention = findings.Convention;

    /// <summary>Blocks are often inserted on whatever level is current. What they hold tells their role.</summary>
    public string? ImpliedLevel(SnapshotElement block)
    {
        bool ShowsOn(params string[] levels) => Holds(block, member => levels.Contains(convention.LevelOf(member)));
        bool isItem = convention.Has(block, TagAttribute)
            ? ShowsOn(EquipmentLevel, NozzleLevel)
            : HasListedName(block) && ShowsOn(EquipmentLevel) && !Holds(block, IsCaption);
        return isItem ? EquipmentLevel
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
        ModuleLevel => !convention.Has(block, ModuleAttribute) && !IsOutlineOfListedModule(block),
        NozzleLevel => Holds(block, member => convention.Has(member, NozzleAttribute)),
        _ => Holds(block, IsOtherInput) || (!findings.ItemNames.IsListed(block) && HoldsListedItems(block)),
    };

    /// <summary>A block that may have a tag of its own is a whole item.</summary>
    public bool MayBeAPart(Shape shape)
    {
        SnapshotElement element = shape.Source.Element;
        bool hasWords = element.Attributes.Count > 0 || shape.Texts.Count > 0;
        return !hasWords && !HasListedName(element) && !BlockNames.LooksLikeATag(element);
    }

    private static bool Holds(SnapshotElement block, Func<SnapshotElement, bool> wanted) =>
        block.Members.Any(member => wanted(member) || Holds(member, wanted));

    private bool HasListedName(SnapshotElement block) => findings.ItemNames.IdOf(block) is not null;

    private bool IsCaption(SnapshotElement member) =>
        member.Kind == ElementKind.Text && convention.LevelOf(member) == EquipmentLevel;

    private bool IsOtherInput(SnapshotElement member) => convention.LevelOf(member) is var level
        && (level is PipeLevel or ModuleLevel || (level != NozzleLevel && convention.Has(member, TagAttribute)));

    private bool IsOutlineOfListedModule(SnapshotElement block) => findings.ModuleNames.IsListed(block)
        && block.Members.All(member => member.Kind == ElementKind.Curve && convention.LevelOf(member) == ModuleLevel);

    private bool HoldsListedItems(SnapshotElement block)
    {
        IEnumerable<string> captions = block.Members.Where(IsCaption).Select(text => Caption.Of(text.Text).Id);
        int listed = captions.Select(findings.KnownItem).OfType<DraftRecord>().Distinct().Count();
        return listed > 1 || Holds(block, findings.ItemNames.IsListed);
    }
}
