using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Reports.Text;

namespace McpStats.Reports.Journal;

/// <summary>
/// One response by one method, in every stratum. A response that was transformed has two columns: its means
/// transformed back, with their letters, and its means as they were analysed, to which the standard errors belong.
/// </summary>
internal sealed class TableColumn
{
    private readonly ILookup<(string?, string?), FamilyDigest> byStratum;

    /// <param name="undone">The transformation that this column's means are taken back from.</param>
    /// <param name="digits">The decimals; null to choose them.</param>
    public TableColumn(string heading, IReadOnlyList<FamilyDigest> families, Transform undone, int? digits)
    {
        Heading = heading;
        Families = families;
        Undone = undone;
        Step = digits is { } decimals ? Math.Pow(10, -decimals) : Rounding.Step(families, undone);
        byStratum = families.ToLookup(family => StratumOf(family.Family));
    }

    public string Heading { get; }

    public IReadOnlyList<FamilyDigest> Families { get; }

    public Transform Undone { get; }

    /// <summary>The place of the last digit.</summary>
    public double Step { get; }

    /// <summary>False for the second column of a transformed response.</summary>
    public bool HasMarks => Undone == Captions.ScaleOf(Families[0].Family);

    public static (string? Within, string? By) StratumOf(PairFamily family) => (family.Within, family.Analysis.By);

    public FamilyDigest? In((string?, string?) stratum) => byStratum[stratum].FirstOrDefault();

    public TableCell Mean(MarkedMean group)
    {
        double mean = Undone.Undo(group.Mean);
        return new TableCell(Numerals.Mean(mean, Step, Undone), mean, HasMarks ? group.Mark : "");
    }

    public TableCell StandardError(FamilyDigest family) => OnOwnScale(family.StandardErrors);

    public TableCell LeastDifference(FamilyDigest family) => OnOwnScale(family.Margins);

    /// <summary>
    /// On the log scale, two means differ if the ratio of the larger to the smaller exceeds exp(LSD).
    /// </summary>
    public TableCell LeastRatio(FamilyDigest family)
    {
        if (Undone != Transform.Log || family.Margins.IsEmpty)
        {
            return TableCell.Empty;
        }

        Extent ratios = new(Math.Exp(family.Margins.Least), Math.Exp(family.Margins.Greatest));
        double step = ratios.Least > 1 ? Math.Min(0.01, (ratios.Least - 1) / 10) : 0.01;
        return Range(ratios, ratio => Numerals.ToStep(ratio, step));
    }

    /// <summary>Empty for a method that rests on the normal distribution.</summary>
    public TableCell DegreesOfFreedom(FamilyDigest family)
    {
        if (Undone != Transform.None || double.IsInfinity(family.DegreesOfFreedom.Least))
        {
            return TableCell.Empty;
        }

        return Range(
            family.DegreesOfFreedom, df => Numerals.ToStep(df, Math.Abs(df - Math.Round(df)) < 0.005 ? 1 : 0.1));
    }

    private static TableCell Range(Extent extent, Func<double, string> format)
    {
        string least = format(extent.Least);
        string greatest = format(extent.Greatest);
        if (least != greatest)
        {
            return new TableCell($"{least} to {greatest}");
        }

        return new TableCell(least, double.IsFinite(extent.Least) ? extent.Least : null);
    }

    /// <summary>An error keeps two digits, however few the means have.</summary>
    private TableCell OnOwnScale(Extent extent)
    {
        if (Undone != Transform.None || extent.IsEmpty)
        {
            return TableCell.Empty;
        }

        double step = extent.Least > 0 ? Math.Min(Step, extent.Least / 10) : Step;
        return Range(extent, value => Numerals.ToStep(value, step));
    }
}
