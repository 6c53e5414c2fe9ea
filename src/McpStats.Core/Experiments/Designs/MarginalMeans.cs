using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>
/// Adjusted means as emmeans defines them: each group's prediction, averaged equally over the levels of the other
/// factors and blocks, with the covariates at their means. <paramref name="cells"/> crosses the group with those factors.
/// </summary>
internal sealed class MarginalMeans(Observations rows, LeastSquares fit, Factor cells, Factor[] blocks)
{
    private const double AliasTolerance = 1e-7;

    public (double[] Centred, MeanCovariance Covariance) Estimate(AnalysisContext context)
    {
        int[] groupOfCell = cells.LevelsWithin(rows.Group)!;
        ILookup<int, int> cellsOfGroup = Enumerable.Range(0, groupOfCell.Length).ToLookup(cell => groupOfCell[cell]);
        double combinations = rows.Factors.Aggregate(1.0, (product, factor) => product * factor.Levels.Length);
        RequireEveryCell(cellsOfGroup, combinations);

        var own = new LinearEstimate[rows.Group.Levels.Length];
        context.InParallel(own.Length, group => own[group] = fit.Estimate(cellsOfGroup[group].Select(cell => new LevelWeight(cells, cell, 1 / combinations))));
        RequireConnected(own);

        // The blocks add the same to every mean. If equal weights do not define that amount, the weights of the data do.
        LinearEstimate shared = fit.Estimate(Weights(EqualWeights));
        if (shared.Aliases.Where((alias, index) => Math.Abs(alias + own[0].Aliases[index]) > AliasTolerance).Any())
        {
            shared = fit.Estimate(Weights(ObservedWeights));
        }

        double[] ownVariances = Array.ConvertAll(own, estimate => estimate.OwnVariance);
        double[][] loadings = Array.ConvertAll(own, estimate => estimate.Loadings);
        foreach (double[] ofGroup in loadings)
        {
            Vectors.AddMultiple(ofGroup, 1, shared.Loadings, ofGroup.Length);
        }

        double[] centred = Array.ConvertAll(own, estimate => estimate.Value + shared.Value);
        return (centred, new MeanCovariance(ownVariances, loadings, shared.OwnVariance));
    }

    private static double[] ObservedWeights(Factor block)
    {
        var weights = new double[block.Levels.Length];
        Array.ForEach(block.Codes, level => weights[level] += 1.0 / block.Codes.Length);
        return weights;
    }

    private IEnumerable<LevelWeight> Weights(Func<Factor, double[]> weigh) =>
        blocks.SelectMany(block => weigh(block).Select((weight, level) => new LevelWeight(block, level, weight)));

    /// <summary>A nested block shares the weight of the level that it lies in.</summary>
    private double[] EqualWeights(Factor block)
    {
        Factor? outer = rows.Blocks.Where(block.IsNestedIn).OrderByDescending(candidate => candidate.Levels.Length).FirstOrDefault();
        int[] parents = outer is null ? new int[block.Levels.Length] : block.LevelsWithin(outer)!;
        double[] parentWeights = outer is null ? [1] : EqualWeights(outer);
        var siblings = new int[parentWeights.Length];
        Array.ForEach(parents, parent => siblings[parent]++);
        return [.. parents.Select(parent => parentWeights[parent] / siblings[parent])];
    }

    private void RequireEveryCell(ILookup<int, int> cellsOfGroup, double combinations)
    {
        string[] incomplete = [.. rows.Group.Levels.Where((_, group) => cellsOfGroup[group].Count() < combinations)];
        if (incomplete.Length > 0)
        {
            throw new McpStatsException(
                "NotEstimable",
                $"The means of {Wording.Names(incomplete)} cannot be estimated: they were not observed with every level (or combination) of {Wording.Names(rows.Factors.Select(factor => factor.Name))}.",
                $"Use {Mention.Option("Block")} to fit that without an interaction, or {Mention.Option("By")} to analyse its levels apart.");
        }
    }

    private void RequireConnected(LinearEstimate[] own)
    {
        ILookup<bool, string> withFirst = Enumerable.Range(0, own.Length).ToLookup(
            group => own[group].Aliases.Zip(own[0].Aliases, (alias, first) => Math.Abs(alias - first)).All(gap => gap <= AliasTolerance),
            group => rows.Group.Levels[group]);
        if (withFirst[false].Any())
        {
            throw new McpStatsException(
                "NotEstimable",
                $"The design cannot estimate a difference between {Wording.Names(withFirst[true], 8)} on one side and {Wording.Names(withFirst[false], 8)} on the other: "
                + "no chain of shared blocks connects them, or a covariate is confounded with the groups.");
        }
    }
}
