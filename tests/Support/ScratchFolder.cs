namespace FpsoLayout.Testing;

/// <summary>A temporary folder, named with a space and an accent as users' folders are.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("fpso módulo ").FullName;

    public string File(string name) => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        System.IO.File.WriteAllText(File(name), text);
        return File(name);
    }

    public string Copy(string source)
    {
        string copy = File(Path.GetFileName(source));
        System.IO.File.WriteAllBytes(copy, System.IO.File.ReadAllBytes(source));
        return copy;
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
