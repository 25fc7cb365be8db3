using System.Text;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The files that a command writes, none of which may be one that it reads.</summary>
internal sealed class OutputFiles(IEnumerable<string> inputs)
{
    private readonly IReadOnlyList<string> spared = [.. inputs];
    private readonly List<(string Path, Task<IReadOnlyList<Backup>> Writing)> started = [];
    private readonly List<string> leftOver = [];

    /// <summary>The files that are safely on the disk.</summary>
    public IReadOnlyList<string> Written => [.. Done.Select(file => file.Path)];

    /// <summary>Where the files that they replaced are kept.</summary>
    public IReadOnlyList<Backup> Backups => [.. Done.SelectMany(file => file.Writing.Result)];

    /// <summary>Files that look like results of this run and are not, but are the user's to remove.</summary>
    public IReadOnlyList<string> LeftOver => leftOver;

    private IEnumerable<(string Path, Task<IReadOnlyList<Backup>> Writing)> Done =>
        started.Where(file => file.Writing.IsCompletedSuccessfully);

    /// <summary>
    /// Makes the folders and tries each file, so that a long search is not lost to an output that cannot be written.
    /// </summary>
    public void Prepare(params IReadOnlyList<string> paths)
    {
        if (paths.FirstOrDefault(IsInput) is { } clash)
        {
            throw new BadInputException(
                clash,
                "this is an input, and the result would overwrite it",
                "Choose another name or folder for the output.");
        }

        foreach (string path in paths)
        {
            CreateFolder(Path.GetDirectoryName(path));
            SafeFile.EnsureWritable(path);
        }
    }

    /// <summary>Writes in the background, beside the other files.</summary>
    /// <param name="keepPrevious">See <see cref="WriteTerms.KeepsPrevious"/>.</param>
    public void Start(string path, Action<Stream> write, bool keepPrevious = false)
    {
        IReadOnlyList<Backup> Write() => SafeFile.Write(path, write, new WriteTerms { KeepsPrevious = keepPrevious });
        started.Add((path, Task.Factory.StartNew(Write, TaskCreationOptions.LongRunning)));
    }

    public void Start(string path, Func<string> text, bool keepPrevious = false) =>
        Start(path, stream => stream.Write(Encoding.UTF8.GetBytes(text())), keepPrevious);

    /// <summary>Of these names, removes the results of an earlier run that this one does not replace.</summary>
    public void RemoveStale(IEnumerable<string> paths) => leftOver.AddRange(paths
        .Except(started.Select(file => file.Path))
        .Where(path => File.Exists(path) && !IsInput(path) && !SafeFile.RemoveIfOurs(path)));

    /// <summary>Waits for every file. One that fails does not stop the others, and is thrown afterwards.</summary>
    public void Finish()
    {
        Task all = Task.WhenAll(started.Select(file => file.Writing));
        all.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        if (all.Exception?.InnerExceptions is [_, _, ..] failures && failures.All(failure => failure is IOException))
        {
            IEnumerable<string> messages = failures.Select(failure => failure.Message);
            throw new IOException(string.Join('\n', messages), all.Exception);
        }

        all.GetAwaiter().GetResult();
    }

    private static void CreateFolder(string? folder)
    {
        try
        {
            Directory.CreateDirectory(string.IsNullOrEmpty(folder) ? "." : folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = File.Exists(folder) ? "a file has that name" : failure.Message.TrimEnd('.');
            throw new BadInputException(folder!, $"the folder cannot be created: {cause}", "Choose another folder.");
        }
    }

    private bool IsInput(string path) => spared.Any(input => InputFiles.AreSame(path, input));
}
