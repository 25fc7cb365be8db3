namespace FpsoLayout.Dgn;

/// <summary>Bounds on time and memory, far above what real models need.</summary>
/// <param name="Bytes">Of the file, and of all that is unpacked from it.</param>
/// <param name="Elements">In the model and the file's tables.</param>
/// <param name="Depth">Of cells within cells.</param>
public sealed record DgnLimits(int Bytes, int Elements, int Depth);
