using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;
using static McpStats.Numerics.Elementary;

namespace McpStats.Intervals;

/// <summary>
/// An allowance for making many comparisons at once: the critical value of t on any df, and the p-value that agrees
/// with it. Adjustments are equal when their settings are, which lets analyses share what has been computed.
/// </summary>
internal abstract record Adjustment
{
    /// <summary>In 1 / df. A cell of this width needs no halving at ordinary levels.</summary>
    private const double CellWidth = 0.125;

    private static readonly BoundedCache<Tuple<Adjustment, double>, double> Solved = new(4096);
    private static readonly BoundedCache<Adjustment, PiecewisePolynomial> LogTables = new(256);

    public double CriticalValue(double df) =>
        Solved.Get(Tuple.Create(this, df), static key => key.Item1.Solve(key.Item2));

    /// <summary>The adjusted p-value of t, in either direction.</summary>
    public abstract double PValue(double t, double df);

    /// <summary>The critical value for pairs that each have their own df. Its logarithm is smooth in 1 / df.</summary>
    public Func<double, double> TabulatedCriticalValue()
    {
        PiecewisePolynomial table = LogTables.Get(
            this, static key => new PiecewisePolynomial(x => Math.Log(key.Solve(1 / x)), 0, 1, CellWidth));
        return df => table.Covers(1 / df) ? Math.Exp(table.At(1 / df)) : CriticalValue(df);
    }

    /// <summary>The critical value of each pair of these means, on its own df.</summary>
    public Func<int, int, double> CriticalValues(GroupMeans means)
    {
        if (means.PairsHaveOneDf)
        {
            double critical = CriticalValue(means.CommonDf);
            return (_, _) => critical;
        }

        Func<double, double> atDf = TabulatedCriticalValue();
        return (i, j) => atDf(means.DifferenceDf(i, j));
    }

    /// <summary>The interval difference ± critical value × standard error for each pair, with its p-value.</summary>
    public PairTable Intervals(GroupMeans means, string method, double level) =>
        new(means, method, CriticalValues(means)) { ConfidenceLevel = level, PValue = PValues(means) };

    /// <summary>The p-value of each pair of these means, given its t.</summary>
    public virtual Func<int, int, double, double?> PValues(GroupMeans means) =>
        (i, j, t) => PValue(t, means.DifferenceDf(i, j));

    protected abstract double Solve(double df);

    /// <summary>Each comparison by itself, with this much of Student's t in its two tails.</summary>
    internal sealed record None(double Tail) : Adjustment
    {
        public override double PValue(double t, double df) => StudentT.TwoSidedTail(t, df);

        protected override double Solve(double df) => StudentT.UpperQuantile(Tail / 2, df);
    }

    /// <summary>Each of m comparisons at α / m.</summary>
    internal sealed record Bonferroni(double Level, int Count) : Adjustment
    {
        public override double PValue(double t, double df) => Math.Min(1, Count * StudentT.TwoSidedTail(t, df));

        protected override double Solve(double df) => StudentT.UpperQuantile((1 - Level) / Count / 2, df);
    }

    /// <summary>Each of m comparisons at 1 − (1 − α)^(1/m).</summary>
    internal sealed record Sidak(double Level, int Count) : Adjustment
    {
        public override double PValue(double t, double df) =>
            -Expm1(Count * LogComplement(StudentT.LogTwoSidedTail(t, df)));

        protected override double Solve(double df) => StudentT.UpperQuantile(-Expm1(Math.Log(Level) / Count) / 2, df);
    }

    /// <summary>Every contrast of k means at once: t² / (k − 1) is referred to F.</summary>
    internal sealed record Scheffe(double Level, int GroupCount) : Adjustment
    {
        private int Rank => GroupCount - 1;

        public override double PValue(double t, double df) => FisherF.UpperTail(t * t / Rank, Rank, df);

        protected override double Solve(double df) => Math.Sqrt(Rank * FisherF.UpperQuantile(1 - Level, Rank, df));
    }

    /// <summary>Every pair of k means at once: √2 t is referred to the studentized range.</summary>
    internal sealed record Range(double Level, int GroupCount) : Adjustment
    {
        public override double PValue(double t, double df) =>
            new StudentizedRange(GroupCount, df).UpperTail(Sqrt2 * Math.Abs(t));

        protected override double Solve(double df) => new StudentizedRange(GroupCount, df).Quantile(Level) / Sqrt2;

        public override Func<int, int, double, double?> PValues(GroupMeans means)
        {
            if (means.PairsHaveOneDf)
            {
                var range = StudentizedRange.Shared(GroupCount, means.CommonDf);
                return (_, _, t) => range.TabulatedUpperTail(Sqrt2 * Math.Abs(t));
            }

            if (GroupCount * (GroupCount - 1) / 2 < RangeTailTable.LeastPairs)
            {
                return base.PValues(means);
            }

            RangeTailTable table = new(GroupCount);
            return (i, j, t) => table.UpperTail(Sqrt2 * Math.Abs(t), means.DifferenceDf(i, j));
        }
    }
}
