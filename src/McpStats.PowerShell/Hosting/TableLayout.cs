using System.Globalization;
using System.Reflection;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// One set of columns for a type of row: a line of the list that module/build/Write-Format.ps1 writes.
/// </summary>
internal sealed class TableLayout
{
    private readonly string[] presentFeatures;
    private readonly string[] absentFeatures;
    private readonly string[] labelColumns;
    private readonly int width;

    public TableLayout(string line)
    {
        string[] fields = line.Split('\t');
        TypeName = fields[0];
        Suffix = fields[1];
        presentFeatures = Words(fields[2]);
        absentFeatures = Words(fields[3]);
        labelColumns = Words(fields[4]);
        width = int.Parse(fields[5], CultureInfo.InvariantCulture);
        IsExclusive = bool.Parse(fields[6]);
    }

    public string TypeName { get; }

    /// <summary>What the view's name adds to that of the type; empty for the usual columns.</summary>
    public string Suffix { get; }

    /// <summary>Whether the columns would be wrong for other rows of the same type.</summary>
    public bool IsExclusive { get; }

    public bool Suits(List<object> rows) =>
        Array.TrueForAll(presentFeatures, feature => Have(rows, feature))
        && !Array.Exists(absentFeatures, feature => Have(rows, feature));

    /// <summary>
    /// The width of the table with every label on one line, or null if the declared widths hold them.
    /// </summary>
    public int? WidthToShow(List<object> rows)
    {
        int needed = width;
        bool wraps = false;
        foreach (string column in labelColumns)
        {
            string[] parts = column.Split('=');
            int declared = int.Parse(parts[1], CultureInfo.InvariantCulture);
            int widest = WidestLabel(rows, parts[0]);
            needed += widest - declared;
            wraps |= widest > declared;
        }

        return wraps ? needed : null;
    }

    private static string[] Words(string text) => text.Split([' '], StringSplitOptions.RemoveEmptyEntries);

    private static bool Have(List<object> rows, string feature)
    {
        if (feature == "OwnDegreesOfFreedom")
        {
            PropertyInfo? degrees = Find(rows, "DegreesOfFreedom");
            string first = Display.DegreesOfFreedomInHeading(degrees?.GetValue(rows[0]) as double?);
            return rows.Exists(row => Display.DegreesOfFreedomInHeading(degrees?.GetValue(row) as double?) != first);
        }

        return Find(rows, feature) is { } property && rows.Exists(row => property.GetValue(row) is not null);
    }

    private static int WidestLabel(List<object> rows, string name)
    {
        PropertyInfo? property = Find(rows, name);
        int widest = name.Length;
        foreach (object row in rows)
        {
            widest = Math.Max(widest, TerminalWidth(property?.GetValue(row)?.ToString() ?? ""));
        }

        return widest;
    }

    /// <summary>Errs on the wide side. The East Asian characters, which take two cells, start with Hangul.</summary>
    private static int TerminalWidth(string label)
    {
        int cells = 0;
        foreach (char character in label)
        {
            cells += character >= '\u1100' ? 2 : 1;
        }

        return cells;
    }

    private static PropertyInfo? Find(List<object> rows, string name) =>
        Array.Find(rows[0].GetType().GetProperties(), property => property.Name == name);
}
