using System.Globalization;
using System.Xml;

namespace McpStats.Tables.Files.Workbooks;

/// <summary>
/// Finds the formulas that a program wrote into a sheet and that no spreadsheet has calculated since.
/// </summary>
internal sealed class FormulaScan
{
    private readonly Dictionary<(int, int), string> withoutResult = [];
    private readonly Dictionary<(int, int), string> withZero = [];
    private bool hasOtherResults;
    private int row = -1;
    private int column = -1;

    /// <param name="isStale">Whether the workbook asks to be calculated when it is opened.</param>
    public static Dictionary<(int, int), string> Uncalculated(XmlReader xml, bool isStale, CancellationToken stop)
    {
        FormulaScan scan = new();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                stop.ThrowIfCancellationRequested();
                scan.StartRow(xml.GetAttribute("r"));
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                scan.ReadCell(xml);
            }
        }

        // Some programs leave the result out, and others write 0 for every one.
        bool zerosAreStandIns = isStale && !scan.hasOtherResults && scan.withoutResult.Count == 0;
        return zerosAreStandIns ? scan.withZero : scan.withoutResult;
    }

    /// <summary>The column of a reference such as AB12, counted from 0.</summary>
    private static int ColumnOf(string reference) =>
        reference.TakeWhile(char.IsLetter).Aggregate(0, (number, letter) => 26 * number + (letter - 'A' + 1)) - 1;

    private void StartRow(string? number)
    {
        row = number is null ? row + 1 : int.Parse(number, CultureInfo.InvariantCulture) - 1;
        column = -1;
    }

    private void ReadCell(XmlReader xml)
    {
        column = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
        bool givesText = xml.GetAttribute("t") is "str" or "inlineStr";
        int depth = xml.Depth;
        string? formula = null;
        string? result = null;
        string element = "";
        bool hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            if (element == "f")
            {
                formula += xml.Value;
            }
            else if (element is "v" or "t")
            {
                result += xml.Value.Trim();
            }
        }

        if (formula is not null)
        {
            Note(formula, result, givesText);
        }
    }

    /// <summary>An empty text is a result, as that of =IF(A1 > 0, A1, "") may be.</summary>
    private void Note(string formula, string? result, bool givesText)
    {
        if (result is null || (result.Length == 0 && !givesText))
        {
            withoutResult[(row, column)] = formula;
        }
        else if (result == "0" && !hasOtherResults)
        {
            withZero[(row, column)] = formula;
        }
        else
        {
            hasOtherResults = true;
        }
    }
}
