namespace FpsoLayout.Testing;

/// <summary>Finds the checkout's files, and other people's data in the folder "shared" beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string File(string relativePath) => Path.GetFullPath(Path.Combine(Root, relativePath));

    public static string Sample(string name) => File(Path.Combine("cad-templates", "samples", name));

    /// <summary>Skips the calling test, which must be skippable, when the data is absent.</summary>
    public static string Shared(string relativePath)
    {
        string path = File(Path.Combine("..", "shared", relativePath));
        Skip.IfNot(Path.Exists(path), $"../shared/{relativePath} is absent.");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!System.IO.File.Exists(Path.Combine(folder.FullName, "FpsoLayout.Cad.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        }

        return folder.FullName;
    }
}
