using System.Buffers;

namespace FpsoLayout.Dxf.Writing;

/// <summary>Collects bytes in chunks. An array that doubled as it grew would take four times their size.</summary>
internal sealed class ChunkedBuffer : IBufferWriter<byte>
{
    private const int ChunkSize = 1 << 18;

    private readonly List<ReadOnlyMemory<byte>> full = [];
    private readonly ArrayBufferWriter<byte> last = new();

    public bool IsEmpty => full.Count == 0 && last.WrittenCount == 0;

    public IEnumerable<ReadOnlyMemory<byte>> Chunks => full.Append(last.WrittenMemory);

    public Memory<byte> GetMemory(int sizeHint = 0) => last.GetMemory(sizeHint);

    public Span<byte> GetSpan(int sizeHint = 0) => last.GetSpan(sizeHint);

    public void Advance(int count)
    {
        last.Advance(count);
        if (last.WrittenCount >= ChunkSize)
        {
            full.Add(last.WrittenSpan.ToArray());
            last.ResetWrittenCount();
        }
    }
}
