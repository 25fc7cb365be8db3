using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dgn.Properties;
using FpsoLayout.Dgn.Storage;
using static System.FormattableString;

namespace FpsoLayout.Dgn;

/// <summary>Another model that is shown in this one.</summary>
/// <param name="Name">Its file or, if it is in the same file, its model.</param>
/// <param name="Levels">Its levels as they were when this file was saved; none if the file does not say.</param>
public sealed record DgnReference(ulong Id, string Name, IReadOnlyList<string> Levels);

/// <summary>One model of a V8 design file.</summary>
public sealed class DgnModel
{
    private const int HeaderStart = 4100, FileOfReference = 3, ModelOfReference = 21;

    private DgnModel(Container container, string? name, DgnLimits limits)
    {
        string usual = container.DefaultModelFolder();
        var models = container.ModelFolders()
            .OrderBy(folder => !folder.Equals(usual, StringComparison.OrdinalIgnoreCase))
            .Select(folder => (Folder: folder, Header: HeaderOf(container.ModelHeader(folder)))).ToList();
        ModelNames = models.ConvertAll(model => model.Header.Name);
        int chosen = models.FindIndex(
            model => name is null || model.Header.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        (string folder, StoredElement header) = chosen >= 0 ? models[chosen]
            : name is null ? throw DgnException.Damaged("it has no model")
            : throw new DgnException($"there is no model \"{name}\"", $"Name one of: {string.Join(", ", ModelNames)}.");
        Name = header.Name;
        MetresPerMasterUnit = header.Body.Double(88) / header.Body.Double(80);

        // The resolution is given per storage unit, which need not be the master unit.
        StepsPerMetre = header.Body.Double(224) * header.Body.Double(232) / header.Body.Double(240);
        GlobalOrigin = header.Body.Point(112);
        if (!(MetresPerMasterUnit is > 1e-20 and < 1e20 && StepsPerMetre is > 1e-20 and < 1e20))
        {
            throw DgnException.Damaged("its units are no lengths");
        }

        var store = new ElementStore(container, limits);
        (Shared, Graphics) = (store.Read("Dgn^Nm"), store.Read($"{folder}/Dgn^G"));
        var attributes =
            new ExtendedAttributes([.. container.Pages("Dgn^NmA"), .. container.Pages($"{folder}/Dgn^GA")]);
        var tables = new Tables(Shared, Graphics, attributes);
        (Levels, Elements) = (tables.Levels, tables.Graphics(Graphics));
        References =
        [
            .. from attachment in store.Read($"{folder}/Dgn^C")
               where attachment.Type == ElementType.ReferenceAttachment
               let file = attachment.String(FileOfReference)
               let shown = file.Length > 0 ? file : attachment.String(ModelOfReference)
               let target = shown.Length > 0 ? shown : ModelNames[0]
               where file.Length > 0 || !target.Equals(Name, StringComparison.OrdinalIgnoreCase)
               select new DgnReference(attachment.Id, target, tables.LevelsOfReference(attachment.Id)),
        ];
    }

    public string Name { get; }

    /// <summary>Of all the file's models, the default one first.</summary>
    public IReadOnlyList<string> ModelNames { get; }

    public double MetresPerMasterUnit { get; }

    public double StepsPerMetre { get; }

    /// <summary>The stored point that MicroStation shows as zero.</summary>
    public Xyz GlobalOrigin { get; }

    /// <summary>The names of the file's levels by their numbers.</summary>
    public IReadOnlyDictionary<uint, string> Levels { get; }

    /// <summary>The top-level graphical elements.</summary>
    public IReadOnlyList<DgnElement> Elements { get; }

    /// <summary>Without the model's attachments to itself, which only show it again.</summary>
    public IReadOnlyList<DgnReference> References { get; }

    internal List<StoredElement> Shared { get; }

    internal List<StoredElement> Graphics { get; }

    /// <param name="name">Of the model; null for the default one.</param>
    /// <exception cref="DgnException">It is no whole V8 file, is past a limit, or has no such model.</exception>
    public static DgnModel Read(Stream file, string? name, DgnLimits limits)
    {
        if (!file.CanSeek)
        {
            throw new DgnException("it is a stream, not a file", "Save the drawing to a file and give that.");
        }

        if (file.Length > limits.Bytes)
        {
            throw DgnException.PastLimit(Invariant($"the file is larger than the limit of {limits.Bytes >> 20:N0} MB"));
        }

        try
        {
            using var container = new Container(file, limits.Bytes);
            return new DgnModel(container, name, limits);
        }
        catch (InvalidDataException)
        {
            throw DgnException.Damaged("an element or a table in it is cut short");
        }
    }

    private static StoredElement HeaderOf(byte[] stream)
    {
        var fields = new Fields(stream);
        return new StoredElement(fields.Slice(HeaderStart, 2L * fields.UInt32(HeaderStart + 4)));
    }
}
