namespace FpsoLayout.Files;

/// <summary>The largest input that is read. Each is far above a real plant's need; docs/files.md and docs/lists.md state them.</summary>
internal static class Limits
{
    public const int FileMegabytes = 32;

    public const int FileBytes = FileMegabytes << 20;

    public const int JsonDepth = 16;

    public const int JsonValues = 2_000_000;
}
