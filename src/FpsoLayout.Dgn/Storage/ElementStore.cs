using static System.FormattableString;

namespace FpsoLayout.Dgn.Storage;

/// <summary>Splits pages into elements, and gives each parent its children.</summary>
internal sealed class ElementStore(Container container, DgnLimits limits)
{
    private const int Spare = 4;

    /// <summary>A chain in a face of a solid lies so much deeper than the solid's cell.</summary>
    private const int DepthOfABody = 4;

    private int count;

    /// <summary>The top-level elements in a folder.</summary>
    public List<StoredElement> Read(string folder)
    {
        List<StoredElement> all = [.. container.Pages(folder).SelectMany(page => Split(page.Count, page.Bytes))];
        return Nest(all, 0, all.Count, depth: 0);
    }

    private List<StoredElement> Split(uint stated, byte[] bytes)
    {
        var page = new Fields(bytes);
        List<StoredElement> elements = [];
        for (int at = Spare; at < page.Length; at += elements[^1].Bytes.Length + Spare)
        {
            if (++count > limits.Elements)
            {
                throw DgnException.PastLimit(
                    Invariant($"the model has more than the limit of {limits.Elements:N0} elements"));
            }

            var element = new StoredElement(page.Slice(at, 2L * page.UInt32(at + 4)));
            int least = element.IsGraphic ? StoredElement.GraphicHeaderLength : StoredElement.HeaderLength;
            elements.Add(element.Body.Length >= least ? element : throw DgnException.Damaged("an element is cut"));
        }

        return elements.Count == stated ? elements : throw DgnException.Damaged("some of its elements are missing");
    }

    private List<StoredElement> Nest(List<StoredElement> all, int first, int end, int depth)
    {
        if (depth > limits.Depth + DepthOfABody)
        {
            throw DgnException.PastLimit($"cells are nested more than the limit of {limits.Depth} deep");
        }

        List<StoredElement> siblings = [];
        for (int i = first; i < end; i += 1 + (int)all[i].Descendants)
        {
            StoredElement element = all[i];
            if (element.Descendants >= end - i || (depth > 0 && !element.IsChild))
            {
                throw DgnException.Damaged($"the element with handle {element.Id} does not fit the count of its parts");
            }

            if (element.Descendants > 0)
            {
                element.Children = Nest(all, i + 1, i + 1 + (int)element.Descendants, depth + 1);
            }

            if (!element.IsDeleted)
            {
                siblings.Add(element);
            }
        }

        return siblings;
    }
}
