using System.Text;
using FpsoLayout.Files;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow.Writing;

/// <summary>The files that a command writes, none of which may be one that it reads.</summary>
internal sealed class OutputFiles(IEnumerable<string> inputs)
{
    private readonly IReadOnlyList<string> spared = InputFiles.WithCompanions(inputs);
    private readonly List<(string Path, Task Writing)> started = [];

    /// <summary>The files that are safely on the disk.</summary>
    public IReadOnlyList<string> Written =>
        [.. started.Where(file => file.Writing.IsCompletedSuccessfully).Select(file => file.Path)];

    /// <summary>AutoCAD and BricsCAD keep plant.bak for plant.dwg, so that name is not ours to take.</summary>
    public static string BackupOf(string path) => path + ".bak";

    /// <summary>
    /// Makes the folders and tries each file, so that a long search is not lost to an output that cannot be written.
    /// </summary>
    public void Prepare(params IReadOnlyList<string> paths)
    {
        if (paths.FirstOrDefault(path => spared.Any(input => InputFiles.AreSame(path, input))) is { } clash)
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
    public void Start(string path, Action<Stream> write, bool keepBackup = false)
    {
        void Write() => SafeFile.Write(path, write, keepBackup ? BackupOf(path) : null);
        started.Add((path, Task.Factory.StartNew(Write, TaskCreationOptions.LongRunning)));
    }

    public void Start(string path, Func<string> text, bool keepBackup = false) =>
        Start(path, stream => stream.Write(Encoding.UTF8.GetBytes(text())), keepBackup);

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
}
