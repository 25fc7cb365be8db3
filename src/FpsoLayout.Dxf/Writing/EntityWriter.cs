using System.Text;
using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tags;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Writes entities with the tags, in the order, that AutoCAD insists on.</summary>
/// <param name="owner">The block record of the space or block that they go in.</param>
/// <param name="layerName">Gives the name under which a layer is in the file.</param>
internal sealed class EntityWriter(
    DxfFile file, TagWriter tags, Handles handles, ulong owner, Func<string, string> layerName)
{
    /// <summary>From 2013 a solid needs binary data and its schema in a section of their own.</summary>
    public static bool TakesSolids(DxfFile file) => file.Version is >= DxfVersion.R2000 and < DxfVersion.R2013;

    public void Write(NewEntity entity, ulong handle, ExtendedData? data)
    {
        var head = new Head(layerName(entity.Layer), handle, data);
        switch (entity)
        {
            case NewBox box:
                Box(head, box);
                break;
            case NewPolyline line:
                Polyline(head, line);
                break;
            case NewPoint point:
                Start("POINT", head).Subclass("AcDbPoint").Point(10, point.Position);
                End(head);
                break;
            case NewText text:
                CentredText(Start("TEXT", head), text with { Text = text.Text.ReplaceLineEndings(" ") })
                    .Subclass("AcDbText").Number(73, 2);
                End(head);
                break;
            case NewInsert insert:
                Insert(head, insert);
                break;
        }
    }

    public void WriteDefinition(AttributeText attribute)
    {
        string tag = SymbolNames.LegalTag(attribute.Tag);
        var head = new Head(layerName(attribute.Value.Layer), handles.Next(), null);
        CentredText(Start("ATTDEF", head), attribute.Value with { Text = "" })
            .Subclass("AcDbAttributeDefinition").Text(3, tag).Text(2, tag)
            .Number(70, attribute.IsVisible ? 0 : 1).Number(74, 2);
    }

    private static TagWriter CentredText(TagWriter tags, NewText text) => tags
        .Subclass("AcDbText").Point(10, text.Position).Number(40, text.Height).Text(1, PlainText.Quote(text.Text))
        .Number(50, text.Rotation).Number(72, 1).Point(11, text.Position);

    private TagWriter Start(string type, Head head) =>
        tags.Head(type, head.Handle, owner).Subclass("AcDbEntity").Text(8, head.Layer);

    private TagWriter StartPart(string type, Head parent) =>
        tags.Head(type, handles.Next(), parent.Handle).Subclass("AcDbEntity").Text(8, parent.Layer);

    private void End(Head head)
    {
        if (head.Data is not { } data)
        {
            return;
        }

        tags.Text(GroupCode.Application, data.Application);
        data.Integers.ToList().ForEach(integer => tags.Number(1071, integer));
        data.Texts.ToList().ForEach(text => tags.Text(1000, text));
        data.Points.ToList().ForEach(point => tags.Point(1010, point));
    }

    private void Box(Head head, NewBox box)
    {
        var prism = new Prism(box.Box, box.Openings);
        if (!box.IsSolid || !TakesSolids(file) || prism.IsFlat)
        {
            Polyface(head, prism.MeshFaces(box.Tiles));
            return;
        }

        Start("3DSOLID", head).Subclass("AcDbModelerGeometry").Number(70, 1);
        List<string> lines = SatWriter.Lines(prism.Lumps());

        // An A is enciphered as a caret, on which readers of binary files disagree. There is one in a remark in the
        // header, and one in the last line, which AutoCAD itself leaves out.
        var written = file.Scanner.IsBinary ? lines.SkipLast(1).Select(line => line.Replace("ACIS", "acis")) : lines;
        foreach (string line in written)
        {
            tags.Text(1, Encoding.ASCII.GetString([.. line.Select(c => SatReader.Cipher((byte)c))]));
        }

        if (file.Version >= DxfVersion.R2007)
        {
            tags.Subclass("AcDb3dSolid").Text(350, "0");
        }

        End(head);
    }

    private void Polyface(Head head, List<(Vec[] Corners, bool HasEdges)> faces)
    {
        Dictionary<Vec, int> numbers = faces.SelectMany(face => face.Corners).Distinct().Index()
            .ToDictionary(v => v.Item, v => v.Index + 1);
        if (Math.Max(numbers.Count, faces.Count) > short.MaxValue)
        {
            throw new DxfException(
                "a floor has more openings than a mesh can hold",
                "Split the module, or draw solids in a DXF of 2000 to 2010.");
        }

        StartPolyline(head, "AcDbPolyFaceMesh", 64).Number(71, numbers.Count).Number(72, faces.Count);
        End(head);
        foreach (Vec vertex in numbers.OrderBy(pair => pair.Value).Select(pair => pair.Key))
        {
            StartPart("VERTEX", head).Subclass("AcDbVertex").Subclass("AcDbPolyFaceMeshVertex")
                .Point(10, vertex).Number(70, 192);
        }

        foreach ((Vec[] corners, bool hasEdges) in faces)
        {
            StartPart("VERTEX", head).Subclass("AcDbFaceRecord").Point(10, default).Number(70, 128);
            for (int i = 0; i < corners.Length; i++)
            {
                tags.Number(71 + i, hasEdges ? numbers[corners[i]] : -numbers[corners[i]]);
            }
        }

        StartPart("SEQEND", head);
    }

    private void Polyline(Head head, NewPolyline line)
    {
        if (line.IsClosed && file.Version >= DxfVersion.R2000 && line.Points.All(point => point.Z == line.Points[0].Z))
        {
            Start("LWPOLYLINE", head).Subclass("AcDbPolyline")
                .Number(90, line.Points.Count).Number(70, 1).Number(38, line.Points[0].Z);
            line.Points.ToList().ForEach(point => tags.Number(10, point.X).Number(20, point.Y));
            End(head);
            return;
        }

        StartPolyline(head, "AcDb3dPolyline", line.IsClosed ? 9 : 8);
        End(head);
        foreach (Vec point in line.Points)
        {
            StartPart("VERTEX", head).Subclass("AcDbVertex").Subclass("AcDb3dPolylineVertex")
                .Point(10, point).Number(70, 32);
        }

        StartPart("SEQEND", head);
    }

    private TagWriter StartPolyline(Head head, string subclass, int flags) =>
        Start("POLYLINE", head).Subclass(subclass).Number(66, 1).Point(10, default).Number(70, flags);

    private void Insert(Head head, NewInsert insert)
    {
        Start("INSERT", head).Subclass("AcDbBlockReference");
        (insert.Attributes.Count > 0 ? tags.Number(66, 1) : tags).Text(2, insert.Block).Point(10, insert.Position);
        End(head);
        foreach ((string tag, NewText value, bool isVisible) in insert.Attributes)
        {
            CentredText(StartPart("ATTRIB", head), value with { Position = insert.Position + value.Position })
                .Subclass("AcDbAttribute").Text(2, SymbolNames.LegalTag(tag))
                .Number(70, isVisible ? 0 : 1).Number(74, 2);
        }

        if (insert.Attributes.Count > 0)
        {
            StartPart("SEQEND", head);
        }
    }

    private sealed record Head(string Layer, ulong Handle, ExtendedData? Data);
}
