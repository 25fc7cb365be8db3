using System.Buffers.Binary;
using System.Text;

namespace FpsoLayout.Dxf.Acis;

/// <summary>Reads the ACIS bytes that solids have from DXF 2013 on.</summary>
internal ref struct SabReader(ReadOnlySpan<byte> bytes)
{
    private const int SignatureAndCounts = 15 + 4 * 4, HeaderFields = 6;
    private const byte LastNamePart = 0x0D, NamePart = 0x0E, EndOfRecord = 0x11;

    private ReadOnlySpan<byte> rest = bytes;

    public List<AcisRecord> Read()
    {
        if (!rest.StartsWith("ACIS BinaryFile"u8) && !rest.StartsWith("ASM BinaryFile4"u8))
        {
            throw AcisRecord.Unreadable("it has no header");
        }

        Take(SignatureAndCounts);
        var header = new AcisRecord("header");
        for (int i = 0; i < HeaderFields; i++)
        {
            ReadField(Byte(), header);
        }

        var records = new List<AcisRecord>();
        while (!rest.IsEmpty && ReadName() is var name && !AcisRecord.EndsModel(name))
        {
            var record = new AcisRecord(name);
            for (byte tag = Byte(); tag != EndOfRecord; tag = Byte())
            {
                ReadField(tag, record);
            }

            records.Add(record);
        }

        return records;
    }

    private string ReadName()
    {
        var name = new StringBuilder();
        for (byte tag = NamePart; tag == NamePart;)
        {
            tag = Byte();
            if (tag is not (NamePart or LastNamePart))
            {
                throw AcisRecord.Unreadable("a record has no name");
            }

            name.Append(Encoding.Latin1.GetString(Take(Byte()))).Append(tag == NamePart ? "-" : "");
        }

        return name.ToString();
    }

    private void ReadField(byte tag, AcisRecord record)
    {
        switch (tag)
        {
            case 0x04:
                record.Numbers.Add(Int32());
                break;
            case 0x06 or 0x13 or 0x14 or 0x16:
                for (int count = tag == 0x06 ? 1 : tag == 0x16 ? 2 : 3; count > 0; count--)
                {
                    record.Numbers.Add(BinaryPrimitives.ReadDoubleLittleEndian(Take(8)));
                }

                break;
            case 0x07 or 0x08 or 0x09 or 0x12:
                int length = tag switch
                {
                    0x07 => Byte(),
                    0x08 => BinaryPrimitives.ReadUInt16LittleEndian(Take(2)),
                    _ => Int32(),
                };
                ReadText(Take(length), record);
                break;
            case 0x0A or 0x0B:
                record.IsReversed ??= tag == 0x0A;

                // As SAT spells a finite and an infinite end of a range, the only flags that are looked up as words.
                record.AddWord(tag == 0x0A ? "F"u8 : "I"u8);
                break;
            case NamePart or LastNamePart:
                record.AddWord(Take(Byte()));
                break;
            case 0x0F or 0x10:
                record.AddWord(tag == 0x0F ? "{"u8 : "}"u8);
                break;
            case 0x0C:
                record.AddPointer(Int32());
                break;
            default:
                Take(LengthOfUnused(tag));
                break;
        }
    }

    private static int LengthOfUnused(byte tag) => tag switch
    {
        0x02 => 1,
        0x03 => 2,
        0x05 or 0x15 => 4,
        0x17 => 8,
        _ => throw AcisRecord.Unreadable($"it has the unknown tag {tag}"),
    };

    // Programs built on the ODA libraries store a transform as one string in SAT form.
    private static void ReadText(ReadOnlySpan<byte> text, AcisRecord record)
    {
        if (record.Name == "transform")
        {
            SatReader.ReadFields(ref text, record);
        }
    }

    private byte Byte() => Take(1)[0];

    private int Int32() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    private ReadOnlySpan<byte> Take(int length)
    {
        ReadOnlySpan<byte> taken = (uint)length <= rest.Length
            ? rest[..length]
            : throw AcisRecord.Unreadable("it is cut short");
        rest = rest[length..];
        return taken;
    }
}
