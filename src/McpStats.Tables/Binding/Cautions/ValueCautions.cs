using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Columns whose numbers are read as they stand, but may not be the measurements that they seem.</summary>
internal static class ValueCautions
{
    /// <summary>999 is taken for a code only if it is this many times the size of every other value.</summary>
    private const double CodeToValueRatio = 10;

    public static void Review(NumberColumn column, TableHead head, List<Row> rows, AnalysisContext context)
    {
        if (head.Profile(column.Column).HasNines)
        {
            WarnOfMissingCode(column, head, rows, context);
        }

        if (column.Name.EndsWith("s", StringComparison.OrdinalIgnoreCase))
        {
            WarnOfTimeComponent(column.Name, head, context);
        }
    }

    private static void WarnOfMissingCode(NumberColumn column, TableHead head, List<Row> rows, AnalysisContext context)
    {
        double? ValueIn(Row row) =>
            CellValue.Read(row, column.Column).Likeliest is { } value && !head.Missing.Include(value) ? value : null;

        double[] others = [.. rows.Select(ValueIn).OfType<double>().Where(value => !ColumnProfile.IsNines(value))];
        foreach (Row row in rows)
        {
            if (ValueIn(row) is not { } code || !ColumnProfile.IsNines(code) || others.Length == 0)
            {
                continue;
            }

            // Among values that come near zero, −9 could well be a real change or temperature.
            double least = others.Min();
            bool isOutOfReach = code != -9 || least - code > others.Max() - least;
            bool isLoneNegative = code < 0 && least >= 0 && isOutOfReach;
            if (isLoneNegative || Math.Abs(code) > CodeToValueRatio * others.Max(Math.Abs))
            {
                context.Warn(
                    "MissingCode",
                    $"{column.Describe(row)} is analysed as a value, though it is far from all the others.",
                    $"If it stands for a missing one, give -MissingValue {Wording.Number(code)}.");
                return;
            }
        }
    }

    /// <summary>
    /// The Milliseconds of 2.5 seconds are 500. A TimeSpan is known by its having the total and Ticks too.
    /// </summary>
    private static void WarnOfTimeComponent(string name, TableHead head, AnalysisContext context)
    {
        string path = name.Substring(0, name.LastIndexOf('.') + 1);
        string total = $"{path}Total{name.Substring(path.Length)}";
        bool Has(string heading) => head.Names.Contains(heading, StringComparer.OrdinalIgnoreCase);
        if (Has(total) && Has(path + "Ticks"))
        {
            string spelt = head.Names.First(heading => heading.Equals(total, StringComparison.OrdinalIgnoreCase));
            context.Warn(
                "TimeComponent",
                $"{Wording.Quote(name)} is only one component of a time span, and not its whole length.",
                $"For the whole, give -Response {spelt}.");
        }
    }
}
