using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Dxf.Drafting;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>The frame and the title block. The boxes that a person signs are left empty.</summary>
internal sealed class TitleBlock(Verdict verdict, DateOnly? date)
{
    private const double TallRow = 14, Row = 11, RevisionRow = 6;

    public const double Height = (2 * TallRow) + (2 * Row) + (3 * RevisionRow);

    /// <param name="number">Of the sheet among those of its drawing, from 1.</param>
    public void Draw(Sheet sheet, Subject subject, int number, int count)
    {
        DrawFrame(sheet);
        Point3 corner = sheet.Paper.Column.Min;
        void Boxes(double height, double lettering, params (string Name, string Value, double Width)[] fields)
        {
            double left = corner.X;
            foreach ((string name, string value, double width) in fields)
            {
                sheet.Rectangle(Pens.Title, new Box(At(left, corner.Y), At(left + width, corner.Y + height)));
                sheet.Text(Pens.Title, name, At(left + 1.5, corner.Y + height - 2.2), Small);
                sheet.FittedText(Pens.Title, value, At(left + 3, corner.Y + ((height - 3) / 2)), lettering, width - 5);
                left += width;
            }

            corner += At(0, height);
        }

        Boxes(
            Row,
            Large,
            ("DRAWING No.", subject.Number, 70),
            ("SHEET", $"{Figures.Plain(number)} OF {Figures.Plain(count)}", 40),
            ("SCALE", $"1:{Figures.Plain(sheet.Scale)}", 40),
            ("SIZE", sheet.Paper.Name, 30),
            ("UNITS", "m, t", 40),
            ("REV.", "", 30));
        Boxes(
            Row,
            Large,
            ("DRAWN", "FpsoLayout", 40),
            ("DATE", date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? "", 40),
            ("CHECKED", "", 50),
            ("APPROVED", "", 50),
            ("STATUS", verdict.IsValid ? "FOR REVIEW" : "NOT VALID", 70));
        Boxes(TallRow, Heading, ("DOCUMENT", "GENERAL ARRANGEMENT", 100), ("TITLE", subject.Title, 150));
        Boxes(TallRow, Heading, ("PROJECT", verdict.Plant!.Project.Name, 180), ("OWNER", "", 70));
        foreach (bool isHeading in (bool[])[true, false, false])
        {
            (string Name, double Width)[] revision =
                [("REV.", 20), ("DATE", 30), ("DESCRIPTION", 110), ("DRAWN", 30), ("CHECKED", 30), ("APPROVED", 30)];
            Boxes(RevisionRow, Small, [.. revision.Select(field => (isHeading ? field.Name : "", "", field.Width))]);
        }
    }

    /// <summary>The trimmed edge, and the frame with its grid of fields about 50 mm long.</summary>
    private static void DrawFrame(Sheet sheet)
    {
        const string Letters = "ABCDEFGHJKLMNPQRSTUV";
        const double Band = 5;
        Box frame = sheet.Paper.Frame;
        sheet.Rectangle(Pens.Title, new Box(default, At(sheet.Paper.Width, sheet.Paper.Height)));
        sheet.Rectangle(Pens.Title, frame.Grown(Band));
        sheet.Rectangle(Pens.Frame, frame);
        sheet.Line(Pens.Title, sheet.Paper.Column.Min, sheet.Paper.Field.Max);

        void Fields(Point3 start, Point3 length, Point3 outward, Func<int, string> nameOf)
        {
            int count = 2 * (int)Math.Round(Math.Abs(length.X + length.Y) / 100);
            for (int i = 0; i < count; i++)
            {
                Point3 from = start + (length * ((double)i / count)), middle = from + (length * (0.5 / count));
                sheet.Line(Pens.Title, from, from + outward);
                sheet.Text(Pens.Title, nameOf(i), middle + (outward * 0.5), Normal, Alignment.Centre);
            }
        }

        Point3 topLeft = At(frame.Min.X, frame.Max.Y), across = At(frame.Size.X, 0), down = At(0, -frame.Size.Y);
        Fields(topLeft, across, At(0, Band), i => Figures.Plain(i + 1));
        Fields(frame.Min, across, At(0, -Band), i => Figures.Plain(i + 1));
        Fields(topLeft, down, At(-Band, 0), i => Letters[i..(i + 1)]);
        Fields(frame.Max, down, At(Band, 0), i => Letters[i..(i + 1)]);
    }
}
