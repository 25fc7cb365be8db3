using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>Works out what a drawing must remember to read back as the project whose layout is drawn in it.</summary>
internal sealed class InputsToRemember(LoadedProject input, IDrawing drawing, Snapshot snapshot)
{
    public RememberedInput Find()
    {
        InputSet inputs = input.Inputs;
        double? alpha = input.Project.Hull is null ? null : inputs.Alpha;
        if (input.Drawings is [var own, ..] && InputFiles.AreSame(own.Snapshot.File, drawing.Path))
        {
            return inputs.Given with { Alpha = alpha, HasDrawnEquipment = own.HasEquipment };
        }

        double? units = input.Options.MetresPerUnit ?? drawing.Recall(new Problems()).Input.MetresPerUnit;
        var none = new RememberedInput { Alpha = alpha, MetresPerUnit = units, Model = inputs.Given.Model };
        RememberedInput Of(IEnumerable<string> paths) => none.With(paths, new InputOptions(), drawing.Path);

        // A drawing that shows the same plant, such as a copy, is where the user will make the next change.
        string[] sources = [.. input.Drawings.Where(read => read.IsInput).Select(read => read.Snapshot.File)];
        IEnumerable<string> further = inputs.Files.Except(sources.Select(InputFiles.CompanionOf));
        bool hasCompanion = File.Exists(InputFiles.CompanionOf(drawing.Path));
        RememberedInput[] standingIn = [none, Of(further), Of(inputs.Files) with { SkipsCompanion = hasCompanion }];
        bool hasOwnInput = snapshot.Elements.Count > 0;
        if (inputs.Names.Count == 0)
        {
            return none;
        }

        return (hasOwnInput ? standingIn.Select(IfSameProject).FirstOrDefault(found => found is not null) : null)
            ?? Of([.. sources, .. inputs.Files]) with { SkipsCompanion = hasCompanion, SkipsLevels = hasOwnInput };
    }

    private RememberedInput? IfSameProject(RememberedInput candidate)
    {
        var problems = new Problems();
        var inputs = new InputSet([drawing.Path], new InputOptions { InPlaceOfMemory = candidate }, problems, drawing);
        return ProjectLoader.Merge(inputs, problems).Build(problems) is { } read
            && ChangeSummary.Changes(input.Project, read.Project).Count == 0
            ? inputs.Given with { HasDrawnEquipment = read.Drawings[0].HasEquipment }
            : null;
    }
}
