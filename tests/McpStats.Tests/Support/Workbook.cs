using System.IO.Compression;
using System.Xml.Linq;

namespace McpStats.Tests.Support;

/// <summary>The least that makes an xlsx file.</summary>
internal static class Workbook
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    /// <summary>The battery data under a title, in Excel 97's format.</summary>
    public static string OldFormatPath => Path.Combine(AppContext.BaseDirectory, "Tables", "battery.xls");

    /// <summary>A cell is text, a number, one of the records below, or null to be merged with the one above.</summary>
    public static byte[] Of(params (string Name, object?[][] Rows)[] sheets)
    {
        IEnumerable<XElement> names = sheets.Select((sheet, i) =>
            Tag("sheet", Set("name", sheet.Name), Set("sheetId", i + 1), Set(Links + "id", $"s{i}")));
        IEnumerable<XElement> links = sheets
            .Select((_, i) => Link($"s{i}", "worksheet", $"worksheets/s{i}.xml"))
            .Append(Link("styles", "styles", "styles.xml"));

        // Excel's built-in format 10 is 0.00%.
        XElement formats = Tag("cellXfs", Tag("xf", Set("numFmtId", 0)), Tag("xf", Set("numFmtId", 10)));
        MemoryStream content = new();
        using (ZipArchive zip = new(content, ZipArchiveMode.Create))
        {
            Add(zip, "xl/workbook.xml", Tag("workbook", Tag("sheets", names), Tag("calcPr", Set("fullCalcOnLoad", 1))));
            Add(zip, "xl/_rels/workbook.xml.rels", new XElement(Package + "Relationships", links));
            Add(zip, "xl/styles.xml", Tag("styleSheet", formats));
            for (int i = 0; i < sheets.Length; i++)
            {
                Add(zip, $"xl/worksheets/s{i}.xml", Sheet(sheets[i].Rows));
            }
        }

        return content.ToArray();
    }

    private static XElement Sheet(object?[][] rows)
    {
        (int Row, int Column, object? Value)[] cells =
            [.. rows.SelectMany((row, index) => row.Select((value, column) => (index + 1, column + 1, value)))];
        IEnumerable<XElement> hidden = cells
            .Where(cell => cell.Value is HiddenColumn)
            .Select(cell => Tag(
                "col",
                Set("min", cell.Column),
                Set("max", cell.Column),
                Set("width", 9),
                Set("hidden", ((HiddenColumn)cell.Value!).Mark)));
        IEnumerable<XElement> merges = cells
            .Where(cell => cell.Value is null)
            .Select(cell => (Letter: (char)('A' + cell.Column - 1), cell.Row))
            .Select(cell => Tag("mergeCell", Set("ref", $"{cell.Letter}{cell.Row - 1}:{cell.Letter}{cell.Row}")));
        IEnumerable<XElement> data = rows.Select(
            row => Tag("row", row is [HiddenRow first, ..] ? Set("hidden", first.Mark) : null, row.Select(Cell)));
        return Tag("worksheet", Tag("cols", hidden), Tag("sheetData", data), Tag("mergeCells", merges));
    }

    private static XElement Cell(object? cell) => cell switch
    {
        HiddenRow first => Cell(first.Text),
        HiddenColumn heading => Cell(heading.Text),
        string text => Tag("c", Set("t", "str"), Value(text)),
        Percent shown => Tag("c", Set("s", 1), Value(shown.Fraction)),
        Formula formula => Tag("c", Tag("f", "SUM(B2:B3)"), Value(formula.Result)),
        _ => Tag("c", Value(cell)),
    };

    private static XElement? Value(object? value) => value is null ? null : Tag("v", value);

    private static XElement Link(string id, string type, string target) =>
        new(Package + "Relationship", Set("Id", id), Set("Type", $"{Links.NamespaceName}/{type}"), Set("Target", target));

    private static XElement Tag(string name, params object?[] content) => new(Main + name, content);

    private static XAttribute Set(XName name, object value) => new(name, value);

    private static void Add(ZipArchive zip, string name, XElement root)
    {
        ZipArchiveEntry entry = zip.CreateEntry(name);
        entry.LastWriteTime = new DateTime(2000, 1, 1);
        using Stream stream = entry.Open();
        root.Save(stream);
    }

    public sealed record Percent(double? Fraction);

    public sealed record Formula(double? Result);

    /// <summary>The first cell of a hidden row.</summary>
    public sealed record HiddenRow(string Text, string Mark);

    public sealed record HiddenColumn(string Text, string Mark);
}
