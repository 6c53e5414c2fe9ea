using McpStats.Experiments.Designs;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// What replicates the groups in a mixed model: the levels of the coarsest random term that lies within the groups,
/// such as the plots that subsamples come from, or else the rows. A method that takes counts gets these.
/// </summary>
/// <param name="Counts">Each group's number of units.</param>
/// <param name="Variance">
/// The variance of a unit's mean, apart from the effects that it shares with other units.
/// </param>
internal sealed record ExperimentalUnits(double[] Counts, double Variance)
{
    public static ExperimentalUnits Of(MixedModel model, Family family)
    {
        Factor? unit = null;
        double[] counts = family.RowCounts();
        foreach (Factor term in model.RandomTerms)
        {
            if (family.GroupOfLevel(term) is not { } groups)
            {
                continue;
            }

            var levels = new double[counts.Length];
            foreach (int group in groups)
            {
                if (group >= 0)
                {
                    levels[group]++;
                }
            }

            if (unit is null || levels.Sum() < counts.Sum())
            {
                unit = term;
                counts = levels;
            }
        }

        double variance = unit is null ? model.ErrorVariance : TotalVariance(model, family, unit) / counts.Sum();
        return new ExperimentalUnits(counts, variance);
    }

    /// <summary>
    /// The sum over the units. A unit's mean has each effect within it in proportion to the rows that it covers.
    /// </summary>
    private static double TotalVariance(MixedModel model, Family family, Factor unit)
    {
        double[] sizes = family.RowCounts(unit);
        double sum = 0;
        foreach (double size in sizes)
        {
            sum += size > 0 ? model.ErrorVariance / size : 0;
        }

        for (int term = 0; term < model.RandomTerms.Count; term++)
        {
            if (model.RandomTerms[term].LevelsWithin(unit) is not { } parents)
            {
                continue;
            }

            double[] parts = family.RowCounts(model.RandomTerms[term]);
            for (int level = 0; level < parts.Length; level++)
            {
                double share = parts[level] > 0 ? parts[level] / sizes[parents[level]] : 0;
                sum += model.Variance(term) * share * share;
            }
        }

        return sum;
    }
}
