using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Files.Workbooks;

/// <summary>
/// What ExcelDataReader does not tell of a zipped workbook: its size, format, formulas and hidden cells.
/// </summary>
internal sealed class WorkbookPackage : IDisposable
{
    public const long MaxUnpackedBytes = 500_000_000;

    private const string WorkbookPart = "xl/workbook.xml";

    private readonly ZipArchive zip;
    private readonly CancellationToken cancellation;
    private readonly XElement? workbook;

    public WorkbookPackage(TableOrigin file, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        FileStream stream = new(file.Path!, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            zip = new ZipArchive(stream, ZipArchiveMode.Read);
            RequireModestSize(zip.Entries.Sum(entry => (double)entry.Length), file);
            workbook = Load(WorkbookPart);
            RequireKnownFormat(file);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public static bool IsZip(byte[] start) => start is [0x50, 0x4B, 3, 4, ..];

    public static void RequireModestSize(double size, TableOrigin file)
    {
        if (size > MaxUnpackedBytes)
        {
            throw new McpStatsException(
                "WorkbookTooLarge",
                $"{file.Description} unpacks to more than {MaxUnpackedBytes / 1_000_000} MB, which is the limit.",
                "Save the sheet as CSV, which has none.")
            {
                Target = file.Target,
            };
        }
    }

    /// <summary>The formulas of a sheet that have no result, by row and column from 0.</summary>
    public Dictionary<(int, int), string>? Uncalculated(string sheet)
    {
        // The end of the tag f marks a formula.
        if (PartOf(sheet) is not { } part || !Contains(part, "f>"u8))
        {
            return null;
        }

        bool isStale = Attribute(Children(workbook!, "calcPr").FirstOrDefault(), "fullCalcOnLoad") is "1" or "true";
        using XmlReader xml = Open(part);
        return FormulaScan.Uncalculated(xml, isStale, cancellation);
    }

    public HiddenCells Hidden(string sheet)
    {
        if (PartOf(sheet) is not { } part || !Contains(part, "hidden=\"true"u8))
        {
            return new HiddenCells();
        }

        using XmlReader xml = Open(part);
        return HiddenCells.Scan(xml, cancellation);
    }

    public void Dispose() => zip.Dispose();

    private static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    private static string? Attribute(XElement? element, string name) =>
        element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    private ZipArchiveEntry? Part(string name) => zip.Entries.FirstOrDefault(
        entry => entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase));

    private XElement? Load(string name)
    {
        using XmlReader? xml = Part(name) is { } part ? Open(part) : null;
        return xml is null ? null : XElement.Load(xml);
    }

    private void RequireKnownFormat(TableOrigin file)
    {
        if (OtherFormat() is { } format)
        {
            throw new McpStatsException(
                "UnsupportedFormat",
                $"{file.Description} is {format}, which cannot be read.",
                "Save it as an ordinary Excel workbook (xlsx) or as CSV.")
            {
                Target = file.Target,
            };
        }
    }

    private string? OtherFormat()
    {
        if (workbook is not null)
        {
            bool isStrict = workbook.Name.NamespaceName.Contains("purl.oclc.org");
            return isStrict ? "a Strict Open XML spreadsheet" : null;
        }

        if (Part("xl/workbook.bin") is not null)
        {
            return "an Excel binary workbook (xlsb)";
        }

        if (Part("Index/Document.iwa") is not null)
        {
            return "a document of Apple's Numbers";
        }

        return Part("content.xml") is null ? null : "an OpenDocument spreadsheet (ods)";
    }

    private ZipArchiveEntry? PartOf(string sheet)
    {
        if (workbook is null || Load("xl/_rels/workbook.xml.rels") is not { } links)
        {
            return null;
        }

        XElement? entry = Children(workbook, "sheet").FirstOrDefault(one => Attribute(one, "name") == sheet);
        string? id = Attribute(entry, "id");
        string? target = Attribute(links.Elements().FirstOrDefault(link => Attribute(link, "Id") == id), "Target");
        return target is ['/', ..] ? Part(target.TrimStart('/')) : Part("xl/" + target);
    }

    /// <summary>Searching a sheet's bytes for a mark is many times faster than parsing them.</summary>
    private bool Contains(ZipArchiveEntry part, ReadOnlySpan<byte> mark)
    {
        using Stream stream = part.Open();
        var block = new byte[1 << 16];
        int overlap = mark.Length - 1;
        while (stream.Read(block, overlap, block.Length - overlap) is > 0 and int length)
        {
            cancellation.ThrowIfCancellationRequested();
            if (block.AsSpan(0, overlap + length).IndexOf(mark) >= 0)
            {
                return true;
            }

            // The next block starts with the end of this one, in case the mark lies across the two.
            Array.Copy(block, length, block, 0, overlap);
        }

        return false;
    }
}
