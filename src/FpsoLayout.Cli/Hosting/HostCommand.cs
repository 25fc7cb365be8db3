using System.CommandLine;
using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cli.Commands;
using FpsoLayout.Cli.Commands.Options;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core.Input;
using FpsoLayout.Files;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Hosting;

/// <summary>
/// The engine's end of the exchange with a CAD plugin. Progress goes to standard output, and all else into the reply.
/// </summary>
internal sealed class HostCommand : CliCommand
{
    private const int MostProblems = 100;

    private readonly Argument<string> requestFile, replyFile;

    public HostCommand()
        : base(
            "host",
            "Answer a request from a CAD plugin. The plugins run this themselves.",
            "host request.txt reply.txt")
    {
        requestFile = this.AddFile(
            "REQUEST", "The command and a snapshot of the drawing, as docs/exchange.md describes.");
        replyFile = this.AddFile("REPLY", "Where to write the messages and the scene to draw.");
    }

    public override ExitCode Run(ParseResult given, Terminal terminal, CancellationToken cancellation)
    {
        string request = given.GetRequiredValue(requestFile), path = given.GetRequiredValue(replyFile);
        string text = File.Exists(request)
            ? File.ReadAllText(request)
            : throw new BadInputException(request, "there is no such file", "Check its name and folder.");
        new OutputFiles([request]).Prepare(path);

        var problems = new Problems();
        using var details = new StringWriter();
        (HostReply reply, ExitCode code) = HostRequest.Parse(text, request, problems) is { } asked
            ? Attempt(new HostSession(asked, new Terminal(details, terminal.Output), problems), problems, cancellation)
            : (new HostReply(), ExitCode.BadInput);
        string result = $"{reply.Result}\n{details}".Trim();
        HostReply whole = reply with { Problems = Shortened(problems), Result = result.Length > 0 ? result : null };
        SafeFile.WriteText(path, whole.ToText());
        return code;
    }

    private static (HostReply Reply, ExitCode Code) Attempt(
        HostSession session, Problems problems, CancellationToken cancellation)
    {
        try
        {
            HostReply reply = session.Answer(cancellation);
            return (reply, problems.HasErrors ? ExitCode.NoValidLayout : ExitCode.Done);
        }
        catch (BadInputException refusal)
        {
            refusal.Problems.ToList().ForEach(problems.Add);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            problems.Error(Place.Nowhere, failure.Message.TrimEnd('.'), "");
        }

        return (new HostReply(), ExitCode.BadInput);
    }

    /// <summary>A message centre keeps only so many lines.</summary>
    private static List<Problem> Shortened(Problems problems)
    {
        static IEnumerable<Problem> FirstFew(IGrouping<bool, Problem> kind)
        {
            int more = kind.Count() - MostProblems;
            var rest = new Problem(Place.Nowhere, $"and {more} more", "", kind.Key);
            return more > 0 ? kind.Take(MostProblems).Append(rest) : kind;
        }

        // A refusal is first noted as a warning, and then thrown as an error.
        IEnumerable<Problem> once = problems.All.OrderBy(problem => !problem.IsError)
            .DistinctBy(problem => problem.BeforeSearch());
        return [.. once.GroupBy(problem => problem.IsError).OrderBy(kind => kind.Key).SelectMany(FirstFew)];
    }
}
