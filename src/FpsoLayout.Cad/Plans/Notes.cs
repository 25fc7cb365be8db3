using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>What stands between the title block and the lists: scale bar, key plan, legend and notes.</summary>
internal static class Notes
{
    private const double Inset = 4, Pitch = 4.5;

    private static readonly (Pen Pen, string Meaning)[] Meanings =
    [
        (Pens.Equipment, "equipment"), (Pens.EquipmentBelow, "rises from a lower deck"),
        (Pens.EquipmentDistant, "equipment"), (Pens.Hidden, "hidden edge"),
        (Pens.Zone, "reserved zone or walkway"), (Pens.ServiceSpace, "service space"), (Pens.Pipe, "routed pipe"),
        (Pens.PipeHidden, "pipe under equipment"), (Pens.PipeSketched, "pipe, as estimated"),
        (Pens.PipeUnrouted, "pipe that could not be routed"), (Pens.Nozzle, "nozzle"),
        (Pens.NozzleAssumed, "nozzle, assumed"),
        (Pens.Gravity, "centre of gravity"), (Pens.Access, "escape way or stairs"),
        (Pens.Opening, "opening in the deck"), (Pens.StoolBelow, "stool under the deck"),
        (Pens.Reach, "reach of a crane"), (Pens.ShipFrame, "frame"),
    ];

    /// <summary>Draws from the bottom of the room up, after the views.</summary>
    /// <returns>The room that is left above.</returns>
    public static Box Draw(Sheet sheet, Box room, Verdict verdict, PlacedModule? module)
    {
        List<(Pen, string)> legend = [.. Meanings.Where(entry => sheet.Marks.Exists(mark => mark.Pen == entry.Pen))];
        PlacedPlant plant = verdict.Plant!;
        Point3 corner = room.Min + At(Inset, 0);
        corner += At(0, DrawScaleBar(sheet, corner));
        if (module is not null && plant.IsOnHull)
        {
            corner += At(0, DrawKeyPlan(sheet, corner, plant, module));
        }

        corner += At(0, DrawLegend(sheet, corner, legend));
        corner += At(0, DrawNotes(sheet, corner, [.. NotesOn(verdict, module)]));
        return room with { Min = room.Min with { Y = corner.Y } };
    }

    public static void DrawCentreOfGravity(Sheet sheet, Point3 centre)
    {
        sheet.Circle(Pens.Gravity, centre, 1.3);
        sheet.Line(Pens.Gravity, centre - At(2, 0), centre + At(2, 0));
        sheet.Line(Pens.Gravity, centre - At(0, 2), centre + At(0, 2));
    }

    /// <summary>A square, or a triangle if it is assumed.</summary>
    public static void DrawNozzle(Sheet sheet, Pen pen, Box dot)
    {
        if (pen == Pens.NozzleAssumed)
        {
            sheet.Line(pen, [dot.Min, dot.Min with { X = dot.Max.X }, dot.Centre with { Y = dot.Max.Y }, dot.Min]);
        }
        else
        {
            sheet.Rectangle(pen, dot);
        }
    }

    private static IEnumerable<string> NotesOn(Verdict verdict, PlacedModule? module)
    {
        PlacedPlant plant = verdict.Plant!;
        if (!verdict.IsValid)
        {
            int faults = verdict.Violations.Count;
            string others = faults > 1 ? $" The report lists all {faults} faults." : "";
            yield return $"THIS LAYOUT IS NOT VALID: {verdict.Violations[0]}.{others}";
        }

        yield return "Units are metres and tonnes. X runs forward, Y to port, and EL up from deck 0.";
        if (module is null)
        {
            yield return "X and Y are from the ringed datum, at the aft end of the rack's centre line. "
                + "Only the lines that leave a module are shown.";
        }
        else
        {
            Point3 datum = module.Origin;
            string onHull = plant.IsOnHull ? $", at X {Figure(datum.X)}, Y {Figure(datum.Y)} on the hull" : "";
            yield return $"Items are located by their centres from the ringed datum, the aft starboard corner{onHull}.";
            yield return "Equipment is drawn as its envelope. EL is its base. TURN is anticlockwise; M is mirrored.";
            yield return "A deck plan shows everything up to the next deck. A ringed pipe goes on to another deck.";
            yield return "Elevations tag only what can be seen.";
        }

        foreach (string note in ShipNotes(plant, module))
        {
            yield return note;
        }

        Weight weight = module is null ? Weight.Of(plant) : Weight.Of(module);
        if (weight.CentreOfGravity is { } centre && (module is not null || plant.IsOnHull))
        {
            string tonnes = Figures.Tonnes(Math.Round(weight.Tonnes, 1));
            yield return $"Equipment and any given module weight come to {tonnes}, "
                + $"centred at X {Figure(centre.X)}, Y {Figure(centre.Y)}, {Level(centre.Z)}.";
        }
    }

    private static IEnumerable<string> ShipNotes(PlacedPlant plant, PlacedModule? module)
    {
        if (Ship.Of(plant) is not null)
        {
            string frames = plant.Project.Hull!.FrameSpacing is { } bay
                ? $"Frames are {Figure(bay)} apart, from frame 0 at X 0 on the hull. "
                : "";
            yield return $"{frames}The stools, and the hull's depth and ends, are indicative only.";
        }

        if (module is not null && plant.Project.Access is { } access)
        {
            yield return $"The escape way is {Figure(access.Width)} wide, with {Figure(access.Headroom)} of headroom.";
        }

        if (module is not null && Schedules.LiftWeightOf(plant, module) is { } lift)
        {
            string most = module.Module.MaxLiftWeight is { } limit ? $", of {Figures.Tonnes(limit)} allowed" : "";
            yield return $"The module weighs {Figures.Tonnes(Math.Round(lift, 1))} to lift{most}.";
        }
    }

    /// <returns>The height taken, as from the methods below.</returns>
    private static double DrawScaleBar(Sheet sheet, Point3 corner)
    {
        const double Step = 20;
        const int Steps = 5;
        for (int i = 0; i <= Steps; i++)
        {
            Point3 foot = corner + At(2 + (i * Step), 3);
            sheet.Line(Pens.Note, foot, foot + At(0, 2.5));
            string metres = Figures.Plain(i * Step / sheet.MillimetresPerMetre);
            sheet.Text(Pens.Note, metres, foot + At(0, 5), Normal, Alignment.Centre);
        }

        sheet.Line(Pens.Deck, corner + At(2, 3), corner + At(2 + (Steps * Step), 3));
        string caption = $"METRES, 1:{Figures.Plain(sheet.Scale)} ON {sheet.Paper.Name}";
        sheet.Text(Pens.Note, caption, corner + At(14 + (Steps * Step), 4.5), Normal);
        return 13;
    }

    private static double DrawKeyPlan(Sheet sheet, Point3 corner, PlacedPlant plant, PlacedModule own)
    {
        Box all = plant.Modules.Aggregate(plant.Rack!.Value, (sum, module) => sum.Union(module.Footprint));
        var ship = Ship.Of(plant);
        List<Box> structures = [.. ship?.Structures.Select(structure => structure.Box) ?? []];
        all = all.Union(ship?.Extent ?? all);
        double scale = Math.Min(200 / all.Size.X, 40 / all.Size.Y), height = all.Size.Y * scale;
        Point3 origin = corner + At(2, 2) - (all.Min * scale);
        Box OnSheet(Box box) => new Box(box.Min * scale, box.Max * scale).Moved(origin);

        foreach (Box box in plant.Modules.Select(module => module.Footprint).Concat(structures))
        {
            sheet.Rectangle(Pens.Note, OnSheet(box));
        }

        if (ship is not null)
        {
            sheet.Line(Pens.Note, ship.Outline.Append(ship.Outline[0]).Select(point => origin + (point * scale)));
        }

        IReadOnlyList<Point3> corners = Flat.Corners(OnSheet(own.Footprint));
        sheet.Line(Pens.Note, corners[0], corners[2]);
        sheet.Line(Pens.Note, corners[1], corners[3]);
        sheet.Text(Pens.Note, "FWD", corner + At(6 + (all.Size.X * scale), 2 + (height / 2)), Normal);
        sheet.Text(Pens.Note, "KEY PLAN (NOT TO SCALE)", corner + At(0, height + 7), Large);
        return height + 13;
    }

    private static double DrawLegend(Sheet sheet, Point3 corner, List<(Pen Pen, string Meaning)> entries)
    {
        const int Across = 3;
        int rows = (entries.Count + Across - 1) / Across;
        foreach ((int index, (Pen pen, string meaning)) in entries.Index())
        {
            Point3 start = corner + At(2 + (80 * (index % Across)), Pitch * (rows - (index / Across) - 0.5));
            if (pen == Pens.Nozzle || pen == Pens.NozzleAssumed)
            {
                DrawNozzle(sheet, pen, Flat.Around(start + At(7, 0), 1.2, 1.2));
            }
            else if (pen == Pens.Gravity)
            {
                DrawCentreOfGravity(sheet, start + At(7, 0));
            }
            else
            {
                sheet.Line(pen, start, start + At(14, 0));
            }

            sheet.Text(Pens.Note, meaning, start + At(17, 0), Normal);
        }

        sheet.Text(Pens.Note, rows > 0 ? "LEGEND" : "", corner + At(0, (rows * Pitch) + 4), Large);
        return rows > 0 ? (rows * Pitch) + 10 : 0;
    }

    private static double DrawNotes(Sheet sheet, Point3 corner, List<string> notes)
    {
        const double Indent = 8;
        List<(string Number, string Text)> lines =
        [
            .. from note in notes.Index()
               from line in Schedule.Wrap(note.Item, Paper.ColumnWidth - (2 * Inset) - Indent).Index()
               select (line.Index == 0 ? $"{Figures.Plain(note.Index + 1)}." : "", line.Item),
        ];
        foreach ((int index, (string number, string text)) in lines.Index())
        {
            Point3 start = corner + At(2, Pitch * (lines.Count - index - 0.5));
            sheet.Text(Pens.Note, number, start, Normal);
            sheet.Text(Pens.Note, text, start + At(Indent - 2, 0), Normal);
        }

        sheet.Text(Pens.Note, "NOTES", corner + At(0, (lines.Count * Pitch) + 4), Large);
        return (lines.Count * Pitch) + 10;
    }
}
