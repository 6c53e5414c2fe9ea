namespace McpStats.Tables.Cells;

/// <summary>The spellings of "missing": the usual ones, and those that the user has added.</summary>
internal sealed class MissingCodes
{
    private readonly string[] texts = [];
    private readonly double[] numbers = [];

    public MissingCodes()
    {
    }

    public MissingCodes(string[] spellings)
    {
        texts = [.. spellings.Where(code => NumberOf(code) is null).Select(CellText.Clean)];
        numbers = [.. spellings.Select(NumberOf).OfType<double>()];
    }

    public bool HasNumbers => numbers.Length > 0;

    /// <summary>However the cell spells it, so that -999 also finds -999.0.</summary>
    public bool Include(double number) => HasNumbers && Array.IndexOf(numbers, number) >= 0;

    /// <summary>Whether the cleaned text of a cell stands for a missing number.</summary>
    public bool IsMissingNumber(string text) => IsUsual(text.ToUpperInvariant()) || IsAdded(text);

    /// <summary>
    /// The usual spellings count only as written, since Na may well be sodium. A code such as 0 or 99 does not count,
    /// since it may well be a dose or an entry.
    /// </summary>
    public bool IsMissingLabel(string label) =>
        (label != "NAN" && IsUsual(label)) || IsAdded(label) || (HasNumbers && IsNegativeCode(label));

    private static bool IsUsual(string text) =>
        text is "" or "NA" or "N/A" or "NaN" or "NAN" or "." || IsSpreadsheetError(text);

    /// <summary>
    /// #DIV/0!, #NAME? or #N/A, in any of Excel's languages, or one of LibreOffice's such as Err:502.
    /// </summary>
    private static bool IsSpreadsheetError(string text) =>
        text is ['#', _, _, .., '!' or '?'] or ['#', 'N', '/', _] or "#NV" or ['E', 'r' or 'R', _, ':', '5', _, _];

    private static double? NumberOf(string code) => NumberText.Read(code.AsSpan()).Likeliest;

    private bool IsNegativeCode(string label) => NumberOf(label) is < 0 and double code && Include(code);

    private bool IsAdded(string text)
    {
        foreach (string code in texts)
        {
            if (string.Equals(code, text, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
