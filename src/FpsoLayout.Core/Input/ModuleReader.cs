using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Input;

/// <summary>Reads one entry of a project's modules.</summary>
internal static class ModuleReader
{
    public static Module? Read(FieldReader fields, Dictionary<string, Place> ids)
    {
        string? id = Register.NewId(fields, ids);
        double? width = (fields.Has("widths") ? fields : fields.Required).Size("width");
        IReadOnlyList<double> widths = fields.Sizes("widths");
        var module = new Module(id ?? "", widths.Count > 0 ? widths.Max() : width ?? FieldReader.LongestDistance)
        {
            Name = fields.Text("name"),
            Widths = widths,
            Length = fields.Size("length"),
            Weight = fields.Amount("weight") ?? 0,
            DeckHeight = fields.Size("deckHeight") ?? 0,
            MaxLength = fields.Size("maxLength"),
            Lengths = fields.Sizes("lengths"),
            MaxDecks = fields.Whole("maxDecks", 1, FieldReader.MostDecks) ?? Module.DefaultMaxDecks,
            MaxWeight = fields.Amount("maxWeight"),
            MaxLiftWeight = fields.Amount("maxLiftWeight"),
            Height = fields.Size("height"),
        };
        CheckKind(fields, module);
        CheckChoices(fields, module, width);
        fields.ReportUnknownFields();
        return id is null ? null : module;
    }

    private static void CheckKind(FieldReader fields, Module module)
    {
        if (fields.Has("length") == fields.Has("deckHeight"))
        {
            fields.Error(
                null,
                $"it has {(fields.Has("length") ? "both a length and" : "neither a length nor")} a deckHeight",
                "Give a length for a fixed footprint, "
                    + "or a deckHeight (and maxLength) to have equipment laid out in it.");
        }
        else if (fields.Has("length") && module.Lengths.Count > 0)
        {
            fields.Error(
                "lengths",
                "it has both a length and lengths",
                "Keep the length for a fixed footprint, or the lengths and a deckHeight to have one chosen.");
        }
        else if (module is { IsLaidOut: true, Height: not null })
        {
            fields.Refuse("only a given footprint has a height", "Limit a module's height by its maxDecks.");
        }
    }

    private static void CheckChoices(FieldReader fields, Module module, double? width)
    {
        // A drawing's rectangle always has a width, so widths from another input are the choices for it.
        if (width is { } drawn && module.Widths.Count > 0)
        {
            if (fields.PlaceOf("width")!.File == fields.PlaceOf("widths")!.File)
            {
                fields.Error("widths", "it has both a width and widths", "Keep one of the two.");
            }
            else if (!module.Widths.Any(choice => Math.Abs(choice - drawn) <= Tolerances.Length))
            {
                fields.WarnAt(
                    "widths",
                    $"its width of {Figures.Metres(drawn)} in {fields.PlaceOf("width")} is not among its widths",
                    "One of the widths is chosen. Add that width to them, or remove them to keep it.");
            }
        }

        if (module is { Lengths: [var shortest, ..], MaxLength: { } most }
            && shortest > most + Tolerances.Length + Tolerances.Rounding)
        {
            fields.Error(
                "lengths",
                $"all its lengths are over its maxLength of {Figures.Metres(most)}",
                "Add a shorter length, or raise maxLength.");
        }
    }
}
