namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>The drawings of checkers/dxf_forms.py, written by another library, also turned and far away.</summary>
public sealed class DrawnFormsTests(DrawnFormsTests.Forms forms) : IClassFixture<DrawnFormsTests.Forms>
{
    private const string Listed = "{'equipment': [{'id': 'V-1', 'height': 2}, {'id': 'V-2', 'height': 2}, "
        + "{'id': 'V-3', 'height': 2}]}";

    [SkippableTheory]
    [InlineData("solids_of_every_kind", "V-1 4 2 1.3")]
    [InlineData("solids_with_a_note", "V-1 4 2 1.3", "\"grout to suit\" on FPSO-EQUIPMENT is passed over")]
    [InlineData("solids_side_by_side", "V-1 4 2 1.3, V-2 4 2 1.3")]
    [InlineData("solids_on_two_decks", "V-1 4 2 1.3, V-2 5 2 2")]
    [InlineData("solids_on_one_skid", "V-1 3 1 1, V-2 3 1 1", "touches several shapes")]
    [InlineData("solids_stacked", "V-1 7 1.5 1.5, V-2 7 1.5 1.5")]
    [InlineData("solids_joined_by_a_duct", "V-1 5 2 3, V-2 5 2 3", "V-1 is measured with", "V-2 is measured with")]
    [InlineData("solids_near_a_round_one", "V-1 4 4 5", "it has no tag")]
    [InlineData("solid_on_a_deck", "V-1 30 10 3.1", "far larger than the parts")]
    [InlineData("solid_and_untagged_blocks", "V-1 6 2 3.3")]
    [InlineData("outline_with_heads", "V-1 8 2")]
    [InlineData("outline_with_dished_heads_and_centre_lines", "V-1 7 2")]
    [InlineData("outline_with_seams_in_mid_side", "V-1 8 2")]
    [InlineData("outline_that_overshoots_and_stops_short", "V-1 8 2")]
    [InlineData("outline_left_open", "V-1 6 2", "not part of a closed outline")]
    [InlineData("outlines_that_touch", "V-1 8 2")]
    [InlineData("outlines_with_a_common_wall", "V-1 4 2, V-2 5 2")]
    [InlineData("outlines_on_one_centre_line", "V-1 8 2, V-2 8 2, V-3 8 2")]
    [InlineData("wireframe", "V-1 4 2 3")]
    [InlineData("block_named_in_another_case", "V-1 4 2 3", "already named V-1")]
    [InlineData("block_named_with_a_prefix", "V-1 4 2 3", "is taken to be V-1", "\"V-2-7\" on FPSO-EQUIPMENT")]
    [InlineData("block_copied_and_labelled", "V-1 4 2 3, V-2 4 2 3")]
    [InlineData("block_copied_without_a_label", "V-1 4 2 3", "it has no tag", "it has no tag")]
    [InlineData("block_of_named_blocks", "V-1 4 2 3, V-2 4 2 3")]
    [InlineData("block_of_tagged_solids", "V-1 4 2 3, V-2 4 2 3")]
    [InlineData("block_unlisted_with_a_weight", "20-PA-001A 4 2 3", "by its name")]
    [InlineData("block_of_lines_and_an_arrowhead", "V-1 8 2")]
    [InlineData("multileaders_across_a_neighbour", "V-1 4 2 3, V-2 5 3 2")]
    [InlineData("leaders_with_linked_texts", "V-1 4 2 3, V-2 5 3 2")]
    [InlineData("leaders_with_loose_texts", "V-1 4 2 3, V-2 5 3 2")]
    [InlineData("leader_of_lines", "V-1 4 2")]
    [InlineData("custom_shell", "V-1 8 3 3")]
    [InlineData("custom_arcs_and_a_mesh", "V-1 8 3 3")]
    [InlineData("custom_thick_circle_under_a_matrix", "V-1 3 3 8")]
    [InlineData("custom_in_a_block", "V-1 8 3 3")]
    [InlineData("custom_without_graphics", "V-1 4 2 0.3", "item V-1 is measured without this")]
    [InlineData("custom_with_graphics_not_read", "V-1 8 3 3", "its box may be too small")]
    public void Read_Equipment_HasItsSizeAndJustTheseWarnings(string form, string items, params string[] warnings) =>
        Assert.All(forms.Read(form, Listed), read => Assert.Equal(items, read.Warns(warnings).Sizes("equipment")));

    [SkippableFact]
    public void Read_ModulesOfLinesWithCommonWallsAndADiagonal_AreToldApart() => Assert.All(
        forms.Read("modules_of_lines", "{}"),
        outcome => Assert.Equal("A 30 20, B 20 20, C 10 20, D 40 20", outcome.Quiet().Sizes("modules")));

    [SkippableFact]
    public void Read_LeadersToANozzleAndAPipeThatGoesToTheRack_NameThem() => Assert.All(
        forms.Read("leaders_to_a_nozzle_and_a_pipe", "{}"),
        outcome => Assert.Equal(
            ["{id: L-1, from: V-1, fromNozzle: N1, to: rack, costPerMetre: 26}"], outcome.Quiet().Records("pipes")));

    public sealed class Forms : IDisposable
    {
        private readonly ScratchFolder folder = new();
        private bool isWritten;

        public void Dispose() => folder.Dispose();

        internal Outcome[] Read(string form, string known)
        {
            if (!isWritten)
            {
                ProgramRun run = ExternalProgram.RunWithEzdxf(
                    "-B", Repository.File("tests/checkers/dxf_forms.py"), folder.File(""));
                Assert.True(isWritten = run.ExitCode == 0, run.Errors);
            }

            string[] files = [folder.File($"{form}.dxf"), folder.File($"{form}.turned.dxf")];
            return [.. files.Select(file => Outcome.OfFile(file, ProjectText.Draft(known)))];
        }
    }
}
