using McpStats.Tables.Cells;
using static McpStats.Tables.Binding.Cautions.WideSample;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Rows and columns of a wide table that are read as data, but look like its totals or means.</summary>
internal sealed class MarginCautions(WideSample table, AnalysisContext context)
{
    /// <summary>Totals, means and spreads take up no more than the last few rows or columns.</summary>
    private const int MarginWidth = 8;

    /// <summary>A line is called a summary if data would match the sums or means this rarely by chance.</summary>
    private const double ChanceOfSummary = 1e-3;

    /// <summary>The same for a row that no data follow, which is where a summary would stand.</summary>
    private const double ChanceOfSummaryAtEnd = 0.02;

    /// <summary>The same for a row below a blank one, which is suspect already.</summary>
    private const double ChanceOfSummaryApart = 0.2;

    /// <summary>The range of fewer values than this says too little.</summary>
    private const int FewestAbove = 3;

    public void WarnOfSummaryRow()
    {
        List<Row> rows = table.Rows;
        for (int index = Math.Max(2, rows.Count - MarginWidth); index < rows.Count; index++)
        {
            if (Summarizes(table.ByRow, index, LimitOfRow(index)) is not { } statistic)
            {
                continue;
            }

            if (!IsLabelledAsSummary(rows[index]))
            {
                context.Warn(
                    "SummaryRow",
                    $"The numbers in {table.Head.Place(rows[index])} are the {statistic} of those above them, "
                    + "yet are analysed as data.",
                    "Remove the rows of summaries, or give them a label to leave out with -Exclude.");
            }

            return;
        }
    }

    /// <summary>
    /// A last row that is far from the rest in every group, as their counts or standard deviations would be. It adds
    /// nothing where a row of means or sums has been named.
    /// </summary>
    public void WarnOfUnlikeLastRow()
    {
        int last = table.Rows.Count - 1;
        double[][] above = Array.ConvertAll(table.ByColumn, column => Present(column.Take(last)));
        if (above.Length < 2 || above.Any(values => values.Length < FewestAbove))
        {
            return;
        }

        double range = above.Max(Range);
        bool IsFar(double? cell, int column) => Distance(cell, above[column]) > RangesApart * range;
        if (range > 0 && table.ByRow[last].Select(IsFar).All(isFar => isFar) && !IsLabelledAsSummary(table.Rows[last]))
        {
            context.Warn(
                "SummaryRow",
                $"The numbers in {table.Head.Place(table.Rows[last])} are far from those above them, "
                + "yet are analysed as data.",
                "If that row holds counts or other summaries, remove it.");
        }
    }

    /// <param name="headingsAreGroups">If so, their names are checked as labels are, and N may be nitrogen.</param>
    public void WarnOfSummaryColumns(bool headingsAreGroups)
    {
        List<string> suspects = [];
        for (int index = 0; index < table.Names.Length; index++)
        {
            string name = table.Names[index];
            bool isNamedSo = IsSummaryName(name) || IsSummaryName(table.Head.OtherNames[table.Columns[index]] ?? "");
            bool isInMargin = index >= Math.Max(2, table.Names.Length - MarginWidth);
            bool isSuspect = isNamedSo
                ? !headingsAreGroups
                : isInMargin && Summarizes(table.ByColumn, index, ChanceOfSummary) is not null;
            if (isSuspect)
            {
                suspects.Add(name);
            }
        }

        if (suspects.Count > 0)
        {
            context.Warn(
                "SummaryColumn",
                $"In {table.Head.Source}, what stands under {Wording.Names(suspects)} seems to summarize the other "
                + "columns, yet is analysed as data.",
                $"If it does, leave it out with -Exclude {Wording.Names(suspects)}.");
        }
    }

    /// <summary>A row that is labelled as a total draws its own warning, with the label to exclude.</summary>
    private static bool IsLabelledAsSummary(Row row) =>
        Enumerable.Range(0, row.Count).Select(row.Label).Any(Exclusions.IsFurniture);

    private static bool IsSummaryName(string name) => Exclusions.IsFurniture(name) || CommonNames.IsSpread(name);

    /// <summary>"means" or "sums", if a row or column holds those of the ones before it. Otherwise null.</summary>
    private static string? Summarizes(double?[][] lines, int index, double limit)
    {
        if (ChanceOfMatch(lines, index, Enumerable.Average) < limit)
        {
            return "means";
        }

        return ChanceOfMatch(lines, index, Enumerable.Sum) < limit ? "sums" : null;
    }

    /// <summary>
    /// About how likely data are to round to a statistic in every place, as this line does; 1 if it does not.
    /// </summary>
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

            // The cell could have fallen anywhere in the range of the data, itself included.
            chance *= Math.Min(1, 2 * tolerance / Range([.. before, cell]));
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

    private double LimitOfRow(int index)
    {
        if (table.Head.Sample.TrueForAll(row => row.Position != table.Rows[index].Position - 1))
        {
            return ChanceOfSummaryApart;
        }

        // Rows of standard deviations may follow the means, and lie outside the range of the data in every column.
        double[][] above = Array.ConvertAll(table.ByColumn, column => Present(column.Take(index)));
        bool IsUnlikeData(double?[] row) =>
            row.Select((cell, column) => cell is null || IsOutside(cell, above[column])).All(isOutside => isOutside);
        return index > 2 && table.ByRow.Skip(index + 1).All(IsUnlikeData) ? ChanceOfSummaryAtEnd : ChanceOfSummary;
    }
}
