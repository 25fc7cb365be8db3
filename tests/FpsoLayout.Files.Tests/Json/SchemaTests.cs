using System.Text.Json;
using System.Text.Json.Nodes;
using FpsoLayout.Core.Input;
using Json.Schema;

namespace FpsoLayout.Files.Tests.Json;

public sealed class SchemaTests
{
    private static bool HoldsRecords(JsonNode node) => node is JsonArray list && list[0] is JsonObject;

    private static readonly string ProjectText = File.ReadAllText(Repository.File("docs/schema/project.schema.json"));
    private static readonly string LayoutText = File.ReadAllText(Repository.File("docs/schema/layout.schema.json"));
    private static readonly JsonSchema Project = JsonSchema.FromText(ProjectText);
    private static readonly JsonSchema Layout = JsonSchema.FromText(LayoutText);

    [Fact]
    public void Project_SamplesAndCompanions_AreValid()
    {
        string[] files =
        [
            .. Directory.GetFiles(Repository.File("cad-templates"), "*.json", SearchOption.AllDirectories),
            Drafts.Fixture("every-field.json"),
        ];

        Assert.Contains(files, file => file.EndsWith(".fpso.json", StringComparison.Ordinal));
        Assert.All(files, file => Assert.True(Accepts(Project, JsonNode.Parse(File.ReadAllText(file))!), file));
    }

    /// <summary>The builder lists the fields and the rules that it knows when it meets one that it does not.</summary>
    [Fact]
    public void Project_FieldsAndRules_AreThoseOfTheBuilder()
    {
        JsonNode sample = JsonNode.Parse(Drafts.EveryField)!, schema = JsonNode.Parse(ProjectText)!;
        sample["unsettled"] = "It would stop the sample's other tests.";
        string[] written = Sorted(Descendants(sample).OfType<JsonObject>().Where(node => !IsMapping(node))
            .SelectMany(node => node.Select(field => field.Key)));
        foreach (JsonObject record in Descendants(sample).OfType<JsonObject>()
            .Where(node => !IsMapping(node)).ToArray())
        {
            record["qqqqqqqq"] = 1;
            Assert.False(Accepts(Project, sample), record.GetPath());
            record.Remove("qqqqqqqq");
        }

        Array.ForEach(
            [.. Descendants(sample).OfType<JsonObject>().Where(node => !IsMapping(node))],
            record => record["qqqqqqqq"] = 1);
        sample["rules"]!.AsArray().Add(new JsonObject { ["type"] = "qqqqqqqq" });
        string[] Listed(string lead) =>
            Sorted(Faults(sample).Select(fault => fault.Remedy)
                .Where(remedy => remedy.Contains(lead, StringComparison.Ordinal))
            .SelectMany(remedy => remedy.Split(": ")[1].Split('.')[0].Split(", ")));

        Assert.Equal(Listed("The fields are"), PropertyNames(schema));
        Assert.Equal(Listed("The fields are"), written);
        JsonArray types = schema["$defs"]!["rule"]!["properties"]!["type"]!["enum"]!.AsArray();
        Assert.Equal(Listed("Use one of"), Sorted(types.Select(type => (string)type!)));
    }

    [Fact]
    public void Project_EachValueAtAndPastItsLimits_IsJudgedAsTheBuilderJudgesIt()
    {
        string[] probes =
        [
            "-2e12", "-10001", "-1", "0", "0.001", "0.5", "2", "11", "29", "30", "31", "201", "10000", "10001", "2e12",
            "true", "\"a\"",
        ];
        JsonNode sample = JsonNode.Parse(Drafts.EveryField)!;
        foreach (JsonNode value in Descendants(sample).OfType<JsonValue>().ToArray())
        {
            // Sections are validated alone, which is quicker, and which a companion file must allow.
            JsonNode record = Ancestors(value)
                .Last(node => node != sample && (node is JsonObject || node.Parent == sample && !HoldsRecords(node)));
            JsonNode current = value;
            foreach (JsonNode probe in probes.Select(probe => JsonNode.Parse(probe)!))
            {
                current.ReplaceWith(probe);
                current = probe;
                Problem[] errors = [.. Faults(sample).Where(fault => fault.IsError)];
                if (errors.Length == 0
                    || errors.Any(error => error.Remedy.StartsWith("It must be", StringComparison.Ordinal)))
                {
                    Assert.True(
                        Accepts(Project, Alone(record == value ? probe : record)) == (errors.Length == 0),
                        $"{probe.GetPath()} = {probe}");
                }
            }

            current.ReplaceWith(value);
        }
    }

    [Fact]
    public void Layout_Fields_AreThoseThatAreWritten()
    {
        JsonNode written = JsonNode.Parse(LayoutJsonTests.EveryField)!;
        var project = new Core.Projects.Project { Costs = new(1), Modules = [] };
        JsonNode revisable = JsonNode.Parse(LayoutJson.ToText(new([], []), project, kept: ["V-1"]))!;
        (written["madeFor"], written["kept"]) = (revisable["madeFor"]!.DeepClone(), revisable["kept"]!.DeepClone());

        Assert.True(Accepts(Layout, written));
        Assert.Equal(
            Sorted(Descendants(written).OfType<JsonObject>().SelectMany(node => node.Select(field => field.Key))),
            PropertyNames(JsonNode.Parse(LayoutText)!));
    }

    [Theory]
    [InlineData("""{"modules": [], "equipment": [{"id": "V", "module": "M"}], "later": 1}""", true)]
    [InlineData("""{"modules": [], "equipment": [{"id": "V", "module": "M", "x": 1}]}""", false)]
    [InlineData("""{"modules": [{"id": "M", "width": 1}]}""", false)]
    [InlineData("""{"equipment": []}""", false)]
    [InlineData("""{"formatVersion": 2, "modules": []}""", false)]
    public void Layout_WhatTheReaderNeeds_IsRequired(string json, bool isValid)
    {
        Assert.Equal(isValid, Accepts(Layout, JsonNode.Parse(json)!));
        Assert.Equal(isValid, LayoutJson.Parse(json, "layout.json", new Problems()) is not null);
    }

    private static bool Accepts(JsonSchema schema, JsonNode document) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(document)).IsValid;

    private static IReadOnlyList<Problem> Faults(JsonNode project)
    {
        var problems = new Problems();
        ProjectBuilder.Build(Drafts.Parse(project.ToJsonString()), problems);
        return problems.All;
    }

    /// <summary>A project of nothing but this section, or this entry of a list.</summary>
    private static JsonObject Alone(JsonNode part) => part.Parent is JsonArray list
        ? new JsonObject { [list.GetPropertyName()] = new JsonArray(part.DeepClone()) }
        : new JsonObject { [part.GetPropertyName()] = part.DeepClone() };

    private static bool IsMapping(JsonNode node) => node.GetPath()
        is "$.drawing.levels" or "$.drawing.attributes" or "$.lists.headings" or "$.lists.ends" or "$.lists.statuses"
        or "$.lists.incompleteItems" or "$.lists.phases";

    private static string[] PropertyNames(JsonNode schema) =>
        Sorted(Descendants(schema).OfType<JsonObject>().Select(node => node["properties"]).OfType<JsonObject>()
            .SelectMany(node => node.Select(field => field.Key)));

    private static string[] Sorted(IEnumerable<string> names) => [.. names.Distinct().Order(StringComparer.Ordinal)];

    private static IEnumerable<JsonNode> Ancestors(JsonNode? node) =>
        node is null ? [] : Ancestors(node.Parent).Prepend(node);

    private static IEnumerable<JsonNode> Descendants(JsonNode? node) => node switch
    {
        JsonObject record => record.SelectMany(field => Descendants(field.Value)).Prepend(node),
        JsonArray list => list.SelectMany(Descendants).Prepend(node),
        _ => [node!],
    };
}
