using System.Globalization;
using System.Xml;

namespace McpStats.Tables.Files.Workbooks;

/// <summary>
/// The rows and columns that a sheet marks with hidden="true", as LibreOffice does. ExcelDataReader knows only the
/// hidden="1" that Excel writes.
/// </summary>
internal sealed class HiddenCells
{
    private readonly HashSet<int> rows = [];
    private readonly List<(int First, int Last)> columns = [];

    public static HiddenCells Scan(XmlReader xml, CancellationToken cancellation)
    {
        HiddenCells hidden = new();
        int row = 0;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                cancellation.ThrowIfCancellationRequested();
                row = Number(xml, "r") ?? row + 1;
                if (IsHidden(xml))
                {
                    hidden.rows.Add(row);
                }
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "col" } && IsHidden(xml))
            {
                hidden.columns.Add((Number(xml, "min") ?? 0, Number(xml, "max") ?? 0));
            }
        }

        return hidden;
    }

    /// <param name="number">Counted from 1.</param>
    public bool HasRow(int number) => rows.Contains(number);

    /// <param name="number">Counted from 1.</param>
    public bool HasColumn(int number) => columns.Exists(range => range.First <= number && number <= range.Last);

    private static bool IsHidden(XmlReader xml) => xml.GetAttribute("hidden") == "true";

    private static int? Number(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;
}
