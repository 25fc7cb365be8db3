namespace FpsoLayout.Files;

/// <summary>
/// The largest input that is read. Each is far above a real plant's need; docs/files.md and docs/lists.md state them.
/// </summary>
internal static class Limits
{
    public const int FileMegabytes = 32;

    public const int FileBytes = FileMegabytes << 20;

    public const int JsonDepth = 16;

    public const int JsonValues = 2_000_000;

    public const int UnpackedMegabytes = 128;

    public const long UnpackedBytes = UnpackedMegabytes << 20;

    public const int Sheets = 1_000;

    /// <summary>As many as Excel has.</summary>
    public const int Columns = 16_384;

    public const int XmlDepth = 64;

    public const int Cells = 2_000_000;

    /// <summary>Rows with content, in one sheet.</summary>
    public const int Rows = 100_000;
}
