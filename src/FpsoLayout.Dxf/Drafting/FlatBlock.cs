using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Drafting;

/// <summary>Writes the definition of a block that CAD names itself: a dimension's picture, or a paper space.</summary>
internal static class FlatBlock
{
    /// <param name="owner">Its block record.</param>
    public static void Write(Splice splice, Handles handles, string name, ulong owner, Action<TagWriter> writeMembers)
    {
        bool isAnonymous = name.StartsWith("*D", StringComparison.Ordinal);
        TagWriter tags = splice.AtEndOf("BLOCKS");
        TagWriter Start(string type) => tags.Head(type, handles.Next(), owner).Subclass("AcDbEntity").Text(8, "0");

        Start("BLOCK").Subclass("AcDbBlockBegin").Text(2, name).Number(70, isAnonymous ? 1 : 0).Point(10, default)
            .Text(3, name).Text(1, "");
        writeMembers(tags);
        Start("ENDBLK").Subclass("AcDbBlockEnd");
    }
}
