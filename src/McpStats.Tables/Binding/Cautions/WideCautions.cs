using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Rows and columns of a wide table that are read as data, but look like its header or its margins.</summary>
internal sealed class WideCautions
{
    /// <summary>Totals, means and spreads take up no more than the last few rows or columns.</summary>
    private const int MarginWidth = 8;

    /// <summary>A line is called a summary if data would match the sums or means this rarely by chance.</summary>
    private const double ChanceOfSummary = 1e-3;

    /// <summary>The same for a row below a blank one, which is suspect already.</summary>
    private const double ChanceOfSummaryApart = 0.2;

    /// <summary>A number further than this many ranges from a column's values is not one of them.</summary>
    private const double RangesApart = 5;

    /// <summary>Measurements do not count from 1 for more rows than this.</summary>
    private const int LongestChanceCount = 10;

    private readonly TableHead head;
    private readonly int[] columns;
    private readonly List<Row> rows;
    private readonly AnalysisContext context;
    private readonly double?[][] byRow;
    private readonly double?[][] byColumn;

    public WideCautions(TableHead head, int[] columns, List<Row> rows, AnalysisContext context)
    {
        this.head = head;
        this.columns = columns;
        this.rows = rows;
        this.context = context;
        byRow = [.. rows.Select(row => Array.ConvertAll(columns, column => ValueAt(row, column)))];
        byColumn = [.. columns.Select((_, index) => Array.ConvertAll(byRow, row => row[index]))];
    }

    public void WarnOfSummaryRow()
    {
        for (int index = Math.Max(2, rows.Count - MarginWidth); index < rows.Count; index++)
        {
            bool isApart = head.Sample.TrueForAll(row => row.Position != rows[index].Position - 1);
            if (Summarizes(byRow, index, isApart) is { } statistic)
            {
                // A row that is labelled as a total draws its own warning, with the label to exclude.
                if (!Enumerable.Range(0, rows[index].Count).Select(rows[index].Label).Any(Exclusions.IsFurniture))
                {
                    context.Warn(
                        "SummaryRow",
                        $"The numbers in {head.Place(rows[index])} are the {statistic} of those above them, "
                        + "yet are analysed as data.",
                        "Remove the rows of summaries, or give them a label to leave out with -Exclude.");
                }

                return;
            }
        }
    }

    /// <param name="byNameToo">False where the headings are groups, whose labels are checked elsewhere.</param>
    public void WarnOfSummaryColumns(bool byNameToo)
    {
        List<string> suspects = [];
        for (int index = 0; index < columns.Length; index++)
        {
            string name = head.Names[columns[index]];
            bool isNamedSo = new[] { name, head.OtherNames[columns[index]] ?? "" }.Any(IsSummaryName);
            bool isInMargin = index >= columns.Length - MarginWidth;
            if (isNamedSo ? byNameToo : isInMargin && Summarizes(byColumn, index, isApart: false) is not null)
            {
                suspects.Add(name);
            }
        }

        if (suspects.Count > 0)
        {
            context.Warn(
                "SummaryColumn",
                $"In {head.Source}, what stands under {Wording.Names(suspects)} seems to summarize the other columns, "
                + "yet is analysed as data.",
                $"If it does, leave it out with -Exclude {Wording.Names(suspects)}.");
        }
    }

    /// <summary>A first row that is unlike the rest in most columns, as doses or years under the headings would be.</summary>
    public void WarnOfSecondHeader()
    {
        double[][] rest = Array.ConvertAll(byColumn, column => Present(column.Skip(1)));
        if (columns.Length < 2 || rest.Any(values => values.Length < 3))
        {
            return;
        }

        double range = rest.Max(Range);
        int apart = rest.Where((values, i) => Distance(byRow[0][i], values) > RangesApart * range).Count();
        if (range > 0 && 2 * apart > columns.Length)
        {
            context.Warn(
                "SecondHeader",
                $"The numbers in {head.Place(rows[0])} are far from those below them, yet are analysed as data.",
                "If that row is part of the header, or a warm-up run, remove it.");
        }
    }

    /// <summary>Headings that are numbers like those below them, and not a regular series such as doses or years.</summary>
    public void WarnOfDataAsHeader()
    {
        double?[] headings = [.. columns.Select(column => CellValue.Read(head.Names[column].AsSpan()).Likeliest)];
        double[][] values = Array.ConvertAll(byColumn, Present);
        if (headings.Contains(null) || values.Any(column => column.Length == 0) || IsSeries(Present(headings)))
        {
            return;
        }

        double range = values.Max(Range);
        if (values.Select((column, i) => Distance(headings[i], column)).All(gap => gap <= RangesApart * range))
        {
            context.Warn(
                "NumbersAsHeader",
                $"The first row of {head.Source} is taken for the header, though it looks like data "
                + $"({Wording.Names(columns.Select(column => head.Names[column]), 4)}).",
                "Add a row of headings. If those are the headings, list them in -Response.");
        }
    }

    /// <param name="role">What the column is taken for, such as "a group".</param>
    public void WarnOfSerialNumbers(string role)
    {
        for (int index = 0; index < columns.Length && columns.Length > 1; index++)
        {
            string name = head.Names[columns[index]];
            bool isNamedSo = CommonNames.IsSerial(name) && byColumn[index].All(value => (value ?? 0) % 1 == 0);
            if (isNamedSo || (index == 0 && FirstColumnCounts()))
            {
                context.Warn(
                    "RowNumbers",
                    $"The column {Wording.Quote(name)} seems to number the rows, yet is analysed as {role}.",
                    $"If it is not one, give it as -Block, or leave it out with -Exclude {Wording.Quote(name)}.");
            }
        }
    }

    private static bool IsSummaryName(string name) => Exclusions.IsFurniture(name) || CommonNames.IsSpread(name);

    private static double[] Present(IEnumerable<double?> values) => [.. values.OfType<double>()];

    private static double Range(double[] values) => values.Max() - values.Min();

    private static double? Distance(double? value, double[] others) =>
        value is { } present ? Math.Abs(present - others.Average()) : null;

    /// <summary>Whole numbers in steps of one, or round numbers that rise from a small start as 0, 5, 20 do.</summary>
    private static bool IsSeries(double[] numbers)
    {
        double[] steps = [.. numbers.Skip(1).Select((number, i) => number - numbers[i])];
        bool counts = steps.All(step => step == 1) && numbers[0] % 1 == 0;
        bool areDoses = steps.All(step => step > 0) && numbers.All(IsRound);
        return counts || areDoses;

        // One significant digit, or two that end in 5.
        static bool IsRound(double number) =>
            ObjectRow.TextOf(number).Replace(".", "").Trim('0') is [] or [_] or [_, '5'];
    }

    private static bool CountsUp(double?[] values) =>
        values.Select((value, index) => value == values[0] + index).All(counts => counts);

    /// <summary>"means" or "sums", if a row or column holds those of the ones before it. Otherwise null.</summary>
    private static string? Summarizes(double?[][] lines, int index, bool isApart)
    {
        if (index < (isApart ? 2 : 3))
        {
            return null;
        }

        double limit = isApart ? ChanceOfSummaryApart : ChanceOfSummary;
        if (ChanceOfMatch(lines, index, Enumerable.Average) < limit)
        {
            return "means";
        }

        return ChanceOfMatch(lines, index, Enumerable.Sum) < limit ? "sums" : null;
    }

    /// <summary>About how likely data are to round to a statistic in every place, as this line does; 1 if it does not.</summary>
    private static double ChanceOfMatch(double?[][] lines, int index, Func<double[], double> statistic)
    {
        double chance = 1;
        int places = 0;
        for (int place = 0; place < lines[index].Length; place++)
        {
            double[] before = Present(lines.Take(index).Select(line => line[place]));
            if (lines[index][place] is not { } cell || before.Length < 2)
            {
                continue;
            }

            double tolerance = RoundingOf(cell);
            if (Math.Abs(cell - statistic(before)) > tolerance)
            {
                return 1;
            }

            chance *= Math.Min(1, 2 * tolerance / Range(before));
            places++;
        }

        return places < 2 ? 1 : chance;
    }

    /// <summary>Half a unit in the number's last decimal, and a little for the rounding of a sum.</summary>
    private static double RoundingOf(double number)
    {
        const int MostDecimals = 12;
        int decimals = 0;
        while (decimals < MostDecimals && Math.Round(number, decimals) != number)
        {
            decimals++;
        }

        return 0.5 * Math.Pow(10, -decimals) + 1e-13 * Math.Abs(number);
    }

    private double? ValueAt(Row row, int column)
    {
        NumberText text = CellValue.Read(row, column);
        double? value = text.With(head.Profile(column).DecimalMark ?? '.')?.Value;
        return value is { } number && head.Missing.Include(number) ? null : value;
    }

    /// <summary>1, 2, 3 and so on, for long or beside values that are plainly of another kind.</summary>
    private bool FirstColumnCounts()
    {
        double?[] first = byColumn[0];
        if (first.Length < 3 || first[0] is not (0 or 1) || !CountsUp(first))
        {
            return false;
        }

        bool IsUnlike(double?[] other) => !CountsUp(other) && Present(other).All(value => value > 10 * first.Length);
        return first.Length > LongestChanceCount || byColumn.Skip(1).All(IsUnlike);
    }
}
