using McpStats.Tables.Cells;
using static McpStats.Tables.Binding.Cautions.WideSample;

namespace McpStats.Tables.Binding.Cautions;

/// <summary>Signs that a wide table's header is data, or that some of its data are headings or row numbers.</summary>
internal sealed class HeaderCautions(WideSample table, AnalysisContext context)
{
    /// <summary>
    /// <see cref="RangesApart"/> for a number in a regular series, such as doses, which is suspect already.
    /// </summary>
    private const double RangesApartInSeries = 1.5;

    /// <summary>The same where a column has only two values, whose range says little.</summary>
    private const double RangesApartFromTwo = 50;

    /// <summary>
    /// A number within this share of a column's mean could be one of its values, however narrow their range.
    /// </summary>
    private const double NearShare = 0.1;

    /// <summary>Measurements do not count upwards for more rows than this.</summary>
    private const int LongestChanceCount = 10;

    /// <summary>Values that are this many times the last of a count are plainly of another kind.</summary>
    private const double ValueToCountRatio = 10;

    /// <summary>
    /// A first row that is unlike the rest in most columns, as doses or years under the headings would be.
    /// </summary>
    public void WarnOfSecondHeader()
    {
        double[][] rest = Array.ConvertAll(table.ByColumn, column => Present(column.Skip(1)));
        int shortest = rest.Min(values => values.Length);
        if (rest.Length < 2 || shortest < 2)
        {
            return;
        }

        double?[] first = table.ByRow[0];
        bool isSeries = first.Length > 2 && !first.Contains(null) && IsSeries(Present(first));
        double range = rest.Max(Range);
        double usualLimit = isSeries ? RangesApartInSeries : RangesApart;
        double limit = shortest == 2 ? RangesApartFromTwo : usualLimit;
        int apart = rest.Where((values, i) => Distance(first[i], values) > limit * range).Count();

        // The row 1, 2, 3 numbers the columns if every column lies well above it.
        bool countsFromOne = isSeries && first[0] == 1 && CountsUp(first);
        bool numbersColumns = countsFromOne && rest.Min(Enumerable.Min) > 2 * first.Length;
        if ((range > 0 && 2 * apart > first.Length) || numbersColumns)
        {
            context.Warn(
                "SecondHeader",
                $"The numbers in {table.Head.Place(table.Rows[0])} are far from those below them, "
                + "yet are analysed as data.",
                "If that row is part of the header, or a warm-up run, remove it.");
        }
    }

    /// <summary>Headings that are numbers like those below them.</summary>
    public void WarnOfDataAsHeader()
    {
        int[] numbered = [.. Enumerable.Range(0, table.Names.Length)
            .Where(index => !table.Head.Missing.IsMissingNumber(table.Names[index]))];
        double[] headings = Present(numbered.Select(index => CellValue.Read(table.Names[index].AsSpan()).Likeliest));
        double[][] values = Array.ConvertAll(numbered, index => Present(table.ByColumn[index]));
        if (headings.Length == 0 || headings.Length < numbered.Length || values.Any(column => column.Length == 0))
        {
            return;
        }

        if (LookLikeData(headings, values))
        {
            context.Warn(
                "NumbersAsHeader",
                $"The first row of {table.Head.Source} is taken for the header, though it looks like data "
                + $"({Wording.Names(table.Names, 4)}).",
                "Add a row of headings. If those are the headings, list them in -Response.");
        }
    }

    /// <param name="areReplicates">Whether the columns are replicates, which should be alike, and not groups.</param>
    public void WarnOfSerialNumbers(bool areReplicates)
    {
        string role = areReplicates ? "a replicate" : "a group";
        for (int index = 0; index < table.Names.Length && table.Names.Length > 1; index++)
        {
            string name = table.Names[index];
            bool isNamedSo = CommonNames.IsSerial(name) && AreWhole(Present(table.ByColumn[index]));
            bool isAtEdge = index == 0 || index == table.Names.Length - 1;
            if (isNamedSo || (isAtEdge && (CountsRows(index) || (areReplicates && HoldsCodes(index)))))
            {
                context.Warn(
                    "RowNumbers",
                    $"The column {Wording.Quote(name)} seems to number the rows, yet is analysed as {role}.",
                    $"If it is not one, give it as -Block, or leave it out with -Exclude {Wording.Quote(name)}.");
            }
        }
    }

    /// <summary>
    /// Doses and years are a regular series, which must be much more like the data to be taken for them.
    /// </summary>
    private static bool LookLikeData(double[] headings, double[][] values)
    {
        double range = values.Max(Range);
        if (!IsSeries(headings))
        {
            return AreAllWithin(heading => Math.Max(RangesApart * range, NearShare * Math.Abs(heading)));
        }

        // Groups are often numbered from 1 or dosed from 0, and a standard of 10 is measured as 10.1.
        return headings[0] > 1 && values.All(AreWhole) && AreAllWithin(_ => range);

        bool AreAllWithin(Func<double, double> limit) =>
            headings.Select((heading, i) => Distance(heading, values[i]) <= limit(heading)).All(isNear => isNear);
    }

    private static bool AreWhole(double[] values) => values.All(value => value % 1 == 0);

    /// <summary>Whole numbers in steps of one, or round numbers that rise as 0, 5, 20 do.</summary>
    private static bool IsSeries(double[] numbers)
    {
        double[] steps = [.. numbers.Skip(1).Select((number, i) => number - numbers[i])];
        bool counts = steps.All(step => step == 1) && AreWhole(numbers);
        bool areDoses = steps.All(step => step > 0) && numbers.All(IsRound);
        return counts || areDoses;

        // One significant digit, or two that end in 5.
        static bool IsRound(double number) =>
            ObjectRow.TextOf(number).Replace(".", "").Trim('0') is [] or [_] or [_, '5'];
    }

    private static bool CountsUp(double?[] values) =>
        values[0] % 1 == 0 && values.Select((value, index) => value == values[0] + index).All(counts => counts);

    /// <summary>
    /// Whether two headings differ only in their numbers or last letters, as T1 and T2 or A and B do.
    /// </summary>
    private static bool AreOfOneSeries(string one, string other) => Stem(one) == Stem(other);

    private static string Stem(string heading) =>
        heading.Substring(0, heading.Length - 1).TrimEnd("0123456789".ToCharArray());

    /// <summary>
    /// Whether a column has a different whole number in each row, none of them within the range of the other columns,
    /// and a heading that is unlike theirs.
    /// </summary>
    private bool HoldsCodes(int index)
    {
        double[] numbers = Present(table.ByColumn[index]);
        double[] values = Present(table.ByColumn.Where((_, other) => other != index).SelectMany(other => other));
        bool areCodes = numbers.Length > 2 && AreWhole(numbers) && numbers.Distinct().Count() == numbers.Length;
        bool areApart = table.Names.Length > 2 && !AreWhole(values) && numbers.All(code => IsOutside(code, values));
        return areCodes && areApart && !IsNamedLikeOthers(index);
    }

    private bool IsNamedLikeOthers(int index) =>
        table.Names.Count(name => AreOfOneSeries(name, table.Names[index])) > 1;

    /// <summary>Whether a column counts upwards for long, or beside values that are plainly of another kind.</summary>
    private bool CountsRows(int index)
    {
        double?[] column = table.ByColumn[index];
        if (column.Length < 3 || !CountsUp(column))
        {
            return false;
        }

        double?[][] others = [.. table.ByColumn.Where((_, other) => other != index)];
        bool startsTable = index == 0 && column[0] is 0 or 1;
        bool isLong = column.Length > LongestChanceCount;
        if (others.Any(CountsUp))
        {
            return isLong && startsTable;
        }

        double[] values = Present(others.SelectMany(other => other));
        if (isLong || (startsTable && values.All(value => value > ValueToCountRatio * column.Length)))
        {
            return true;
        }

        bool isUnlike = !AreWhole(values) || column.All(number => IsOutside(number, values));
        bool isLongEnough = column.Length > 3 || startsTable;
        return !IsNamedLikeOthers(index) && isUnlike && isLongEnough;
    }
}
