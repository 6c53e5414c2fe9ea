using McpStats.Numerics;

namespace McpStats.Experiments.Designs;

/// <summary>
/// A family's adjusted means as emmeans defines them: each group's prediction, averaged equally over the levels of the
/// other factors and the blocks, with the covariates at their means. A mean is the group's own part, from its cells,
/// plus a part from the blocks that all groups share.
/// </summary>
internal sealed class MarginalMeans
{
    /// <summary>The weights are of order 1, and rounding leaves far less than this of an alias that is zero.</summary>
    private const double AliasTolerance = 1e-7;

    private readonly Observations rows;
    private readonly FixedTerms terms;
    private readonly Family family;

    /// <summary>The combinations of levels that a mean is averaged over.</summary>
    private readonly double combinations = 1;

    public MarginalMeans(Observations rows, FixedTerms terms, Family family, AnalysisContext context)
    {
        this.rows = rows;
        this.terms = terms;
        this.family = family;
        foreach (Factor factor in rows.Factors)
        {
            combinations *= factor.Levels.Length;
        }

        LeastSquares fit = terms.FullFit;
        OwnWeights = CellWeights();
        RequireEveryCell();
        Own = context.MapInParallel("Adjusting the means", OwnWeights.Length, group => fit.Estimate(OwnWeights[group]));
        RequireConnected();

        // If equal weights do not define what the blocks add, the weights of the data do.
        SharedWeights = BlockWeights(EqualWeights);
        Shared = fit.Estimate(SharedWeights);
        if (!AliasesCancel(Own[0], 1, Shared))
        {
            SharedWeights = BlockWeights(ObservedWeights);
            Shared = fit.Estimate(SharedWeights);
        }
    }

    public LevelWeight[][] OwnWeights { get; }

    public LevelWeight[] SharedWeights { get; }

    /// <summary>The least-squares estimate of each group's own part.</summary>
    public LinearEstimate[] Own { get; }

    /// <summary>The least-squares estimate of the shared part.</summary>
    public LinearEstimate Shared { get; }

    /// <summary>The least-squares means.</summary>
    public double[] Values()
    {
        var values = new double[Own.Length];
        for (int group = 0; group < values.Length; group++)
        {
            values[group] = Own[group].Value + Shared.Value;
        }

        return values;
    }

    /// <summary>The covariance of the least-squares means over σ². It takes over the own parts' loadings.</summary>
    public MeanCovariance Covariance()
    {
        var ownVariances = new double[Own.Length];
        var loadings = new double[Own.Length][];
        for (int group = 0; group < Own.Length; group++)
        {
            ownVariances[group] = Own[group].OwnVariance;
            loadings[group] = Own[group].Loadings;
            Vectors.AddMultiple(loadings[group], 1, Shared.Loadings);
        }

        return new MeanCovariance(ownVariances, loadings, Shared.OwnVariance);
    }

    /// <summary>Whether one estimate plus a multiple of another is estimable.</summary>
    private static bool AliasesCancel(LinearEstimate first, double multiple, LinearEstimate second)
    {
        for (int index = 0; index < first.Aliases.Length; index++)
        {
            if (Math.Abs(first.Aliases[index] + multiple * second.Aliases[index]) > AliasTolerance)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Whether the block lies in a term that the means are averaged over: a larger block, or other treatments.
    /// </summary>
    private static bool IsAveragedAbove(Term term, Factor block)
    {
        if (term.Factor is null || term.Involves(Term.GroupBit))
        {
            return false;
        }

        return term.IsBlock ? block.IsNestedIn(term.Factor) : block.LevelsWithin(term.Factor) is not null;
    }

    private LevelWeight[][] CellWeights()
    {
        Factor cells = terms.Cells.Factor!;
        int[] groupOfCell = family.GroupOfLevel(cells)!;
        var counts = new int[family.Labels.Length];
        foreach (int group in groupOfCell)
        {
            if (group >= 0)
            {
                counts[group]++;
            }
        }

        var weights = new LevelWeight[counts.Length][];
        for (int cell = 0; cell < groupOfCell.Length; cell++)
        {
            int group = groupOfCell[cell];
            if (group >= 0)
            {
                weights[group] ??= new LevelWeight[counts[group]];
                counts[group]--;
                weights[group][counts[group]] = new LevelWeight(cells, cell, 1 / combinations);
            }
        }

        return weights;
    }

    private LevelWeight[] BlockWeights(Func<Factor, double[]> weigh)
    {
        var weights = new LevelWeight[terms.FinestBlocks.Sum(block => block.Levels.Length)];
        int next = 0;
        foreach (Factor block in terms.FinestBlocks)
        {
            double[] shares = weigh(block);
            for (int level = 0; level < shares.Length; level++, next++)
            {
                weights[next] = new LevelWeight(block, level, shares[level]);
            }
        }

        return weights;
    }

    /// <summary>A block shares the weight of the level that it lies in, of a larger block or of a treatment.</summary>
    private double[] EqualWeights(Factor block)
    {
        Term? outer = null;
        foreach (Term term in terms.All)
        {
            if (IsAveragedAbove(term, block) && term.Factor!.Levels.Length > (outer?.Factor!.Levels.Length ?? 0))
            {
                outer = term;
            }
        }

        var parents = new int[block.Levels.Length];
        double[] parentWeights = [1];
        if (outer?.Factor is { } parent)
        {
            parents = block.LevelsWithin(parent)!;
            parentWeights = outer.IsBlock ? EqualWeights(parent) : TreatmentWeights(parent);
        }

        var siblings = new int[parentWeights.Length];
        foreach (int level in parents)
        {
            siblings[level]++;
        }

        var weights = new double[parents.Length];
        for (int level = 0; level < weights.Length; level++)
        {
            weights[level] = parentWeights[parents[level]] / siblings[parents[level]];
        }

        return weights;
    }

    /// <summary>Equal weights for the levels at which the family has rows.</summary>
    private double[] TreatmentWeights(Factor treatment)
    {
        double[] counts = family.RowCounts(treatment);
        double levels = counts.Count(count => count > 0);
        return Array.ConvertAll(counts, count => count > 0 ? 1 / levels : 0);
    }

    /// <summary>Each combination of the other factors has an equal weight, which it shares among its rows.</summary>
    private double[] ObservedWeights(Factor block)
    {
        Factor others = terms.Treatment(terms.Cells.Treatments & ~Term.GroupBit)?.Factor
            ?? new Factor("", [""], new int[block.Codes.Length]);
        double[] counts = family.RowCounts(others);
        var weights = new double[block.Levels.Length];
        for (int index = 0; index < family.RowCount; index++)
        {
            int row = family.Row(index);
            weights[block.Codes[row]] += 1 / (combinations * counts[others.Codes[row]]);
        }

        return weights;
    }

    /// <summary>Says which family a message is about, if there are several.</summary>
    private string AtLevel() => rows.Within is { } within
        ? $" at {within.Name} {Wording.Quote(within.Levels[within.Codes[family.Row(0)]])}"
        : "";

    private void RequireEveryCell()
    {
        if (Array.TrueForAll(OwnWeights, cells => cells.Length == combinations))
        {
            return;
        }

        string[] incomplete = [.. family.Labels.Where((_, group) => OwnWeights[group].Length < combinations)];
        string factors = Wording.Names(rows.Factors.Select(factor => factor.Name));
        string cause = $"The means of {Wording.Names(incomplete)} cannot be estimated{AtLevel()}: they were not "
            + $"observed with every level (or combination) of {factors}.";
        Phrase apart = $"or {Mention.Option("Within")} or {Mention.Option("By")} to compare the groups at each level";
        throw new McpStatsException(
            "NotEstimable",
            cause,
            $"Use {Mention.Option("Block")} to fit that without an interaction, {apart}.")
        {
            Target = incomplete[0],
        };
    }

    private void RequireConnected()
    {
        if (Array.TrueForAll(Own, estimate => AliasesCancel(estimate, -1, Own[0])))
        {
            return;
        }

        string[] withFirst = [.. family.Labels.Where((_, group) => AliasesCancel(Own[group], -1, Own[0]))];
        string[] rest = [.. family.Labels.Except(withFirst)];
        string cause = $"The design cannot estimate a difference between {Wording.Names(withFirst, 8)} on one side and "
            + $"{Wording.Names(rest, 8)} on the other{AtLevel()}: no chain of shared blocks connects them, or a "
            + "covariate is confounded with the groups.";
        Phrase? remedy = null;
        if (terms.FinestBlocks.Find(block => family.GroupOfLevel(block) is not null) is { } unit)
        {
            remedy = $"Each level of {Wording.Quote(unit.Name)} has one group. "
                + $"If these are plots or subjects, give {Mention.Option("Random", unit.Name)}.";
        }

        throw new McpStatsException("NotEstimable", cause, remedy) { Target = rest[0] };
    }
}
