using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad;

/// <summary>Says why a drawing's file cannot be opened, whatever its format.</summary>
internal static class DrawingFile
{
    /// <returns>Null, with an error, if the file is missing or may not be read.</returns>
    public static T? Open<T>(string path, string format, Problems problems, Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception e)
            when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException && !Path.Exists(path))
        {
            problems.Error(new Place(path), "there is no such file", "Check its name and folder.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            problems.Error(
                new Place(path),
                Directory.Exists(path)
                    ? "this is a folder, not a drawing"
                    : $"the file cannot be read ({e.Message.TrimEnd('.')})",
                $"Give a {format} file that you may read and that no other program has locked.");
        }

        return null;
    }
}
