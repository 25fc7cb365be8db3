using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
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

    /// <summary>Each drawing's sheets are in a row, below those of the drawing before.</summary>
    internal static List<FlatSheet> SheetsOf(Project project, Layout layout, DateOnly? date)
    {
        Verdict verdict = Judge.Check(project, layout);
        if (verdict.Plant is null || layout.IsPartitionOnly)
        {
            string cause = verdict.Plant is null ? verdict.Violations[0] : "its equipment has no positions yet";
            throw new ArgumentException($"The layout cannot be drawn: {cause}.", nameof(layout));
        }

        List<FlatSheet> placed = [];
        double top = 0;
        foreach (Subject subject in Subject.AllOf(verdict.Plant))
        {
            List<Sheet> sheets = Draw(subject, verdict);
            (Paper paper, double metres) = (sheets[0].Paper, 1 / sheets[0].MillimetresPerMetre);
            double bottom = Math.Floor(top - (paper.Height * metres));
            foreach ((int index, Sheet sheet) in sheets.Index())
            {
                new TitleBlock(verdict, date).Draw(sheet, subject, index + 1, sheets.Count);
                string name = FormattableString.Invariant($"{subject.Number}-{index + 1}");
                Point3 origin = At(Math.Ceiling(index * (paper.Width + Gap) * metres), bottom);
                placed.Add(new FlatSheet(name, ToVec(At(paper.Width, paper.Height)), ToVec(origin), sheet.Scale, sheet.Marks));
            }

            top = bottom - (Gap * metres);
        }

        return placed;
    }

    private static List<Sheet> Draw(Subject subject, Verdict verdict)
    {
        var plan = SheetPlan.For(subject.Views(0));
        List<Sheet> sheets = [.. Enumerable.Range(0, plan.SheetCount).Select(_ => new Sheet(plan.Paper, plan.Scale))];
        foreach ((View view, (int sheet, Point3 corner)) in subject.Views(Viewport.Overhang * plan.Scale / 1000).Zip(plan.Places))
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
            DrawLists(subject, sheet, new Box(field.Min with { X = left }, field.Max with { X = left + Paper.ColumnWidth }));
        }

        DrawLists(subject, sheet, AboveTitleBlock(plan.Paper));
        return sheet;
    }

    private static Box AboveTitleBlock(Paper paper) => paper.Column with { Min = paper.Column.Min + At(0, TitleBlock.Height) };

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
