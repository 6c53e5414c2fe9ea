using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>Kenward and Roger's F test of what one set of fixed terms adds to a smaller one.</summary>
/// <remarks>
/// Both are solved at the full model's ratios. Then N = S(smaller) − S(larger) says how the hypothesis depends on
/// the random levels, so no matrix of contrasts is needed, and 1,000 entries cost no more to test than to fit.
/// </remarks>
internal sealed class KenwardRogerTest(KenwardRoger model, LevelPrecision larger, LevelPrecision smaller)
{
    /// <summary>The adjustment is small beside the variance, so a few iterations are the rule.</summary>
    private const int MaxIterations = 100;

    private const double SolvedShare = 1e-14;

    /// <summary>A₁ this near ℓA₂ means that the hypothesis lies in one stratum, where the test is exact.</summary>
    private const double OneStratum = 1e-7;

    /// <summary>ℓ.</summary>
    private readonly int rank = smaller.Design.ResidualDf - larger.Design.ResidualDf;

    private readonly RandomLevels random = model.Fit.Random;

    /// <summary>The fall in yᵀRy.</summary>
    private double PlainSumOfSquares => Math.Max(0, smaller.Equations.SumOfSquares - larger.Equations.SumOfSquares);

    public FTest Run(CancellationToken cancellation)
    {
        var traces = new double[random.TermCount];
        AddMultiple(traces, 1, smaller.Traces);
        AddMultiple(traces, -1, larger.Traces);
        double a1 = (double)rank * rank * model.RelativeVariance(rank, traces);
        (double scale, double df) = MatchMoments(rank, a1, SecondSum(traces));
        double wald = AdjustedSumOfSquares(cancellation) / model.Fit.Equations.ErrorVariance;
        return new FTest(scale * wald / rank, rank, KenwardRoger.Tidy(df));
    }

    /// <summary>
    /// The mean square that the hypothesis is in effect tested against. If it lies in one stratum, with the variance
    /// λσ², the fall in yᵀRy is its sum of squares over λ, and the change in Ry has that sum over λ² as its square.
    /// </summary>
    public double ErrorMeanSquare()
    {
        double[] change = Difference(smaller.Equations.Residuals, larger.Equations.Residuals);
        double squaredChange = Inner(change, change);
        double multiple = squaredChange > 0 ? Math.Max(1, PlainSumOfSquares / squaredChange) : 1;
        return multiple * model.Fit.Equations.ErrorVariance;
    }

    /// <summary>
    /// The scale λ and the df m that give λF the mean and variance of an F distribution (their section 4).
    /// </summary>
    private static (double Scale, double Df) MatchMoments(double rank, double a1, double a2)
    {
        (double, double) unscaled = (1, 2 * rank / a2);
        if (Math.Abs(a1 - rank * a2) < OneStratum * rank * a2)
        {
            return unscaled;
        }

        double b = (a1 + 6 * a2) / (2 * rank);
        double g = ((rank + 1) * a1 - (rank + 4) * a2) / ((rank + 2) * a2);
        double divisor = 3 * rank + 2 * (1 - g);
        double c1 = g / divisor;
        double c2 = (rank - g) / divisor;
        double c3 = (rank + 2 - g) / divisor;
        double mean = 1 / (1 - a2 / rank);
        double variance = 2 / rank * (1 + c1 * b) / ((1 - c2 * b) * (1 - c2 * b) * (1 - c3 * b));
        double rho = variance / (2 * mean * mean);
        double df = 4 + (rank + 2) / (rank * rho - 1);
        double scale = df / (mean * (df - 2));

        // With about 2 df or fewer an F has no mean to match, and the formulas can give no distribution at all.
        return df > 0 && scale > 0 && double.IsFinite(df * scale) ? (scale, df) : unscaled;
    }

    /// <summary>A₂ = Σ Wᵢⱼ tr(ΘΦPᵢΦ ΘΦPⱼΦ), in which the trace for two ratios is ‖Nᵢⱼ‖².</summary>
    private double SecondSum(double[] traces)
    {
        double df = model.Fit.Design.ResidualDf;
        double[][] shared = smaller.InnerProducts(larger);
        double sum = 2 * rank / df;
        for (int i = 0; i < traces.Length; i++)
        {
            for (int j = 0; j < traces.Length; j++)
            {
                double squaredNorm = smaller.SquaredNorms[i][j] - 2 * shared[i][j] + larger.SquaredNorms[i][j];
                double slopeI = model.Fit.Traces[i] / df;
                double slopeJ = model.Fit.Traces[j] / df;
                double throughError = slopeI * traces[j] + slopeJ * traces[i] - slopeI * slopeJ * rank;
                sum += model.RatioCovariance[i][j] * (squaredNorm - throughError);
            }
        }

        return sum;
    }

    /// <summary>
    /// σ² times Wald's statistic with the adjusted covariance. By Woodbury's identity it is the fall in yᵀRy less tᵀx,
    /// where t is the fall in ZᵀRy, (I + AN) x = At, and A = 2 W ∘ S. Conjugate gradients solve that, with inner
    /// products weighted by N.
    /// </summary>
    private double AdjustedSumOfSquares(CancellationToken cancellation)
    {
        double[] fall = Difference(smaller.Equations.LevelResiduals, larger.Equations.LevelResiduals);
        double[] residual = model.Inflate(fall);
        double[] direction = (double[])residual.Clone();
        double size = Inner(residual, TimesN(residual));
        double correction = 0;

        // The correction that is still missing is at most √(size · yᵀRy).
        double enough = SolvedShare * SolvedShare * smaller.Equations.SumOfSquares;
        for (int iteration = 0; iteration < MaxIterations && size > enough; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] weighted = TimesN(direction);
            double[] image = model.Inflate(weighted);
            AddMultiple(image, 1, direction);
            double curvature = Inner(weighted, image);
            if (!(curvature > enough))
            {
                break;
            }

            double length = size / curvature;
            correction += length * Inner(fall, direction);
            AddMultiple(residual, -length, image);

            double nextSize = Inner(residual, TimesN(residual));
            double[] next = (double[])residual.Clone();
            AddMultiple(next, nextSize / size, direction);
            direction = next;
            size = nextSize;
        }

        return Math.Max(0, PlainSumOfSquares - correction);
    }

    private double[] TimesN(double[] x) => Difference(smaller.Multiply(null, x), larger.Multiply(null, x));

    private static double Inner(double[] a, double[] b) => Dot(a, b, 0, a.Length);

    private static double[] Difference(double[] a, double[] b)
    {
        double[] difference = (double[])a.Clone();
        AddMultiple(difference, -1, b);
        return difference;
    }
}
