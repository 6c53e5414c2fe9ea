namespace McpStats.Experiments;

/// <summary>
/// Firth and de Menezes' quasi-variances: the qᵢ that minimize Σ (log(qᵢ + qⱼ) − log Vᵢⱼ)², where Vᵢⱼ is
/// Var(yᵢ − yⱼ) / σ². Their reciprocals let correlated means stand in for independent ones, as far as differences go.
/// </summary>
internal sealed class QuasiVariances
{
    /// <summary>A standard error that is off by more than this share draws a warning.</summary>
    private const double TolerableError = 0.05;

    /// <summary>The fit ends when no sum qᵢ + qⱼ changes by more than about this share.</summary>
    private const double Convergence = 1e-10;

    /// <summary>Only a fit that rests on the floor needs more than a few dozen sweeps.</summary>
    private const int MaxSweeps = 2000;

    /// <summary>
    /// A quasi-variance can come out negative, which no count can express. This share of the least Vᵢⱼ bounds it.
    /// </summary>
    private const double FloorShare = 1e-4;

    private readonly double[][] triangle;
    private readonly double floor;
    private readonly double[] q;

    private QuasiVariances(MeanErrors errors, int groupCount, AnalysisContext context)
    {
        triangle = context.MapInParallel(
            "Effective counts",
            groupCount,
            i => Enumerable.Range(0, i).Select(j => errors.DifferenceVariance(i, j)).ToArray());
        floor = FloorShare * triangle.Skip(1).Min(row => row.Min());
        q = LinearFit(context);
        double change = double.PositiveInfinity;
        for (int sweep = 0; sweep < MaxSweeps && change > Convergence; sweep++)
        {
            change = Improve(context);
        }
    }

    public static double[] EffectiveCounts(GroupMeans means, AnalysisContext context)
    {
        MeanErrors errors = means.Errors;
        if (means.GroupCount == 2)
        {
            // Only the sum is determined, so it is shared as the real counts would share it.
            double[] counts = errors.Counts;
            double scale = (1 / counts[0] + 1 / counts[1]) / errors.DifferenceVariance(1, 0);
            return [scale * counts[0], scale * counts[1]];
        }

        QuasiVariances fit = new(errors, means.GroupCount, context);
        fit.WarnOfPoorFit(means.Labels, context);
        return Array.ConvertAll(fit.q, variance => 1 / variance);
    }

    private double Variance(int i, int j) => i > j ? triangle[i][j] : triangle[j][i];

    /// <summary>
    /// Least squares on the plain scale, which is exact for orthogonal and balanced incomplete designs.
    /// </summary>
    private double[] LinearFit(AnalysisContext context)
    {
        int k = triangle.Length;
        var sums = new double[k];
        for (int i = 0; i < k; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            for (int j = 0; j < i; j++)
            {
                sums[i] += triangle[i][j];
                sums[j] += triangle[i][j];
            }
        }

        double total = sums.Sum() / (2 * (k - 1));
        return Array.ConvertAll(sums, sum => Math.Max(floor, (sum - total) / (k - 2)));
    }

    /// <summary>
    /// A Gauss-Newton step for each qᵢ in turn. Returns the largest change, relative to the sums that it enters.
    /// </summary>
    private double Improve(AnalysisContext context)
    {
        double largest = 0;
        for (int i = 0; i < q.Length; i++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            double gradient = 0;
            double curvature = 0;
            for (int j = 0; j < q.Length; j++)
            {
                if (j != i)
                {
                    double inverse = 1 / (q[i] + q[j]);
                    gradient += Math.Log(Variance(i, j) * inverse) * inverse;
                    curvature += inverse * inverse;
                }
            }

            // A step may cut a variance to a quarter at most, since the logarithm bends too much beyond that.
            double least = Math.Max(floor, q[i] / 4);
            double next = Math.Max(least, q[i] + gradient / curvature);
            largest = Math.Max(largest, Math.Abs(next - q[i]) * Math.Sqrt(curvature / q.Length));
            q[i] = next;
        }

        return largest;
    }

    private void WarnOfPoorFit(IReadOnlyList<string> labels, AnalysisContext context)
    {
        (double Error, int Group, int Versus) worst = default;
        for (int i = 1; i < q.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                double error = Math.Abs(Math.Sqrt((q[i] + q[j]) / triangle[i][j]) - 1);
                if (error > worst.Error)
                {
                    worst = (error, i, j);
                }
            }
        }

        if (worst.Error > TolerableError)
        {
            context.Warn(
                "EffectiveCounts",
                "This method treats the adjusted means as independent, through effective counts. "
                + $"In this design that puts a standard error off by up to {Wording.Percent(worst.Error, 2)} "
                + $"({Wording.Quote(labels[worst.Group])} against {Wording.Quote(labels[worst.Versus])}).",
                $"{Mention.Procedure("TukeyIntervals")} uses the exact ones.");
        }
    }
}
