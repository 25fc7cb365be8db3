using FpsoLayout.Cad.Pdf;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using FpsoLayout.Dxf.Geometry;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>A layout as framed 2D sheets: the hull plan, and each module's deck plans, elevations and lists.</summary>
public static class GeneralArrangement
{
    /// <summary>Millimetres between sheets.</summary>
    private const double Gap = 50;

    /// <summary>Writes a DXF in metres. The sheets of a layout that breaks a rule say so.</summary>
    /// <param name="date">For the title block; null leaves its box empty.</param>
    /// <exception cref="ArgumentException">The layout is not of this project, or is a partition alone.</exception>
    public static void Write(Project project, Layout layout, Stream output, DateOnly? date = null) =>
        FlatDrawing.Write(SheetsOf(project, layout, date), output);

    /// <summary>Writes the same sheets as a PDF, a page each.</summary>
    /// <inheritdoc cref="Write"/>
    public static void WritePdf(Project project, Layout layout, Stream output, DateOnly? date = null) =>
        PdfSheets.Write(SheetsOf(project, layout, date), project.Name, output);

    internal static List<FlatSheet> SheetsOf(Project project, Layout layout, DateOnly? date)
    {
        Verdict verdict = Drawable.Verdict(project, layout);
        var titleBlock = new TitleBlock(verdict, date);
        List<FlatSheet> all = [];
        foreach (Subject subject in Subject.AllOf(verdict.Plant!))
        {
            List<Sheet> sheets = Draw(subject, verdict);
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                titleBlock.Draw(sheet, subject, index + 1, sheets.Count);
                string name = FormattableString.Invariant($"{subject.Number}-{index + 1}");
                var size = new Vec(sheet.Paper.Width, sheet.Paper.Height, 0);
                all.Add(new FlatSheet(name, size, Origin: default, sheet.Scale, sheet.Marks) { Title = subject.Title });
            }
        }

        return [.. InRows(all)];
    }

    /// <summary>Sets the sheets in reading order, in rows of such a length that they all fit a screen.</summary>
    private static IEnumerable<FlatSheet> InRows(List<FlatSheet> sheets)
    {
        static Vec RoomFor(FlatSheet sheet) => (sheet.Size + new Vec(Gap, Gap, 0)) * (sheet.Scale / 1000.0);

        double longest = Math.Sqrt(2.5 * sheets.Select(RoomFor).Sum(room => room.X * room.Y));
        double left = 0, top = 0, nextTop = 0;
        foreach (FlatSheet sheet in sheets)
        {
            Vec room = RoomFor(sheet);
            if (left > 0 && left + room.X > longest)
            {
                (left, top) = (0, nextTop);
            }

            double bottom = Math.Floor(top - room.Y);
            yield return sheet with { Origin = new Vec(left, bottom, 0) };
            (left, nextTop) = (Math.Ceiling(left + room.X), Math.Min(nextTop, bottom));
        }
    }

    private static List<Sheet> Draw(Subject subject, Verdict verdict)
    {
        var plan = SheetPlan.For(subject.Views(0));
        List<Sheet> sheets = [.. Enumerable.Range(0, plan.SheetCount).Select(_ => new Sheet(plan.Paper, plan.Scale))];
        IReadOnlyList<View> views = subject.Views(Viewport.Overhang * plan.Scale / 1000);
        foreach ((View view, (int sheet, Point3 corner)) in views.Zip(plan.Places))
        {
            ViewDrawing.Draw(new Viewport(sheets[sheet], view, corner), subject.Module?.Id ?? "");
        }

        foreach (Sheet sheet in sheets)
        {
            DrawLists(subject, sheet, Notes.Draw(sheet, AboveTitleBlock(plan.Paper), verdict, subject.Module));
        }

        while (sheets.Count == 0 || subject.Lists.Any(schedule => !schedule.IsDone))
        {
            sheets.Add(SheetOfLists(subject, plan));
        }

        return sheets;
    }

    private static Sheet SheetOfLists(Subject subject, SheetPlan plan)
    {
        const double Gutter = 20;
        var sheet = new Sheet(plan.Paper, plan.Scale);
        Box field = plan.Paper.Field.Grown(-Gutter / 2);
        for (double left = field.Min.X; left + Paper.ColumnWidth <= field.Max.X; left += Paper.ColumnWidth + Gutter)
        {
            DrawLists(subject, sheet, new Box(At(left, field.Min.Y), At(left + Paper.ColumnWidth, field.Max.Y)));
        }

        DrawLists(subject, sheet, AboveTitleBlock(plan.Paper));
        return sheet;
    }

    private static Box AboveTitleBlock(Paper paper) =>
        paper.Column with { Min = paper.Column.Min + At(0, TitleBlock.Height) };

    private static void DrawLists(Subject subject, Sheet sheet, Box room)
    {
        foreach (Schedule schedule in subject.Lists)
        {
            room = schedule.DrawIn(sheet, room);
            if (!schedule.IsDone)
            {
                return;
            }
        }
    }
}
