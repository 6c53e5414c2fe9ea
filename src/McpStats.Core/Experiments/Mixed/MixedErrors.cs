using System.Runtime.CompilerServices;
using McpStats.Experiments.Designs;

namespace McpStats.Experiments.Mixed;

/// <summary>A family's means in a mixed model, with Kenward and Roger's covariance and df.</summary>
internal sealed class MixedErrors : MeanErrors
{
    /// <summary>Keeping every pair's variance and df takes 8k² bytes, which is 72 MB here.</summary>
    private const int MaxGroupsToRemember = 3000;

    private readonly KenwardRoger inference;
    private readonly MixedEstimate[] means;
    private readonly MixedEstimate zero;
    private readonly ExperimentalUnits units;
    private readonly Lazy<FTest> groupTest;

    /// <summary>The own variance of the blocks' part, which every mean has in common.</summary>
    private readonly double sharedVariance;

    /// <summary>σ² / s².</summary>
    private readonly double scale;

    /// <summary>
    /// For each i, the variance and df of yᵢ − yⱼ for each j above it, or zeros until they are asked for.
    /// </summary>
    private readonly double[]?[]? remembered;

    public MixedErrors(
        MixedModel model, Family family, MarginalMeans marginal, Func<FTest> testGroups, AnalysisContext context)
    {
        inference = model.Inference;
        zero = new MixedEstimate(inference);
        MixedEstimate shared = new(inference, marginal.SharedWeights);
        sharedVariance = shared.OwnVariance;
        means = context.MapInParallel("Adjusting the means", family.Labels.Length, group =>
        {
            MixedEstimate mean = new(inference, marginal.OwnWeights[group]);
            mean.Add(1, shared);
            return mean;
        });

        Values = marginal.Values();
        for (int group = 0; group < means.Length; group++)
        {
            Values[group] += means[group].Shift;
        }

        units = ExperimentalUnits.Of(model, family);
        scale = model.ErrorVariance / units.Variance;
        groupTest = new Lazy<FTest>(testGroups);
        remembered = means.Length <= MaxGroupsToRemember ? new double[means.Length][] : null;
    }

    /// <summary>The generalized least-squares means.</summary>
    public double[] Values { get; }

    public override ErrorTerm Reference => new(UnitVariance, GroupMeans.UsableDf(TestGroups().ErrorDegreesOfFreedom));

    public override double UnitVariance => units.Variance;

    public override double[] Counts => units.Counts;

    public override bool HaveOneDf => false;

    public override FTest TestGroups() => groupTest.Value;

    public override double Covariance(int i, int j)
    {
        double own = i == j ? means[i].OwnVariance : 0;
        return scale * (own + sharedVariance + means[i].Covariance(means[j]));
    }

    public override double DifferenceVariance(int i, int j) => scale * OfDifference(i, j).Variance;

    public override double SumVariance(double[] weights) => scale * OfSum(weights).Variance;

    public override double MeanDf(int i) => means[i].Less(zero, means[i].OwnVariance + sharedVariance).Df;

    public override double DifferenceDf(int i, int j) => OfDifference(i, j).Df;

    public override double SumDf(double[] weights) => OfSum(weights).Df;

    [MethodImpl(Compile.Hot)]
    private (double Variance, double Df) OfDifference(int i, int j)
    {
        if (i > j)
        {
            (i, j) = (j, i);
        }

        if (remembered is null || i == j)
        {
            return Compute(i, j);
        }

        // Threads that race here write the same numbers, and at worst compute a pair twice.
        double[] row = remembered[i] ?? new double[2 * (means.Length - i)];
        int place = 2 * (j - i);
        remembered[i] = row;
        (double variance, double df) = (row[place], row[place + 1]);
        if (variance == 0 || df == 0)
        {
            (variance, df) = Compute(i, j);
            row[place] = variance;
            row[place + 1] = df;
        }

        return (variance, df);
    }

    private (double Variance, double Df) Compute(int i, int j) =>
        means[i].Less(means[j], means[i].OwnVariance + means[j].OwnVariance);

    private (double Variance, double Df) OfSum(double[] weights)
    {
        MixedEstimate sum = new(inference);
        double total = 0, ownVariance = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            sum.Add(weights[i], means[i]);
            total += weights[i];
            ownVariance += weights[i] * weights[i] * means[i].OwnVariance;
        }

        return sum.Less(zero, ownVariance + total * total * sharedVariance);
    }
}
