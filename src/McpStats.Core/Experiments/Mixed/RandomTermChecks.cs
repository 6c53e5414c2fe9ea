namespace McpStats.Experiments.Mixed;

/// <summary>Refuses a random term whose variance the design cannot estimate, whatever the values.</summary>
internal static class RandomTermChecks
{
    /// <summary>
    /// The time of a fit grows with the cube of the levels that are not absorbed, and its memory with their square.
    /// </summary>
    private const int MaxLevels = 3000;

    /// <summary>Each term costs a pass over the levels in many places, and no real design comes near this.</summary>
    private const int MaxTerms = 32;

    /// <summary>Less than this share of a quantity is what rounding leaves of zero.</summary>
    private const double Negligible = 1e-9;

    /// <summary>Rounding leaves less than this of a trace for each row.</summary>
    private const double RoundingPerRow = 1e-12;

    /// <summary>The checks that need no fit.</summary>
    public static void RequireUsable(IReadOnlyList<Factor> terms)
    {
        if (terms.Count > MaxTerms)
        {
            throw new McpStatsException(
                "DesignTooLarge",
                $"{Mention.Option("Random")} names {terms.Count} terms; the limit is {MaxTerms}.")
            {
                Target = "Random",
            };
        }

        for (int index = 0; index < terms.Count; index++)
        {
            Factor term = terms[index];
            if (term.Levels.Length == 1)
            {
                throw Refusal("RandomTermHasOneLevel", term, "has only one level, so it has no variance to estimate");
            }

            if (term.Levels.Length == term.Codes.Length)
            {
                throw Refusal("RandomTermIsError", term, "has a level for every row, so it is the error itself");
            }

            for (int earlier = 0; earlier < index; earlier++)
            {
                if (term.DividesRowsLike(terms[earlier]))
                {
                    string twin = Wording.Quote(terms[earlier].Name);
                    throw Refusal("RandomTermsConfounded", term, $"divides the rows just as {twin} does");
                }
            }
        }
    }

    /// <summary>Refuses a model that is too large, counting its fixed and random factors but not the largest.</summary>
    public static void RequireFewLevels(IEnumerable<Factor> factors, int covariates)
    {
        Factor[] bySize = [.. factors.OrderByDescending(factor => factor.Levels.Length)];
        int levels = covariates + bySize.Skip(1).Sum(factor => factor.Levels.Length);
        if (levels > MaxLevels)
        {
            Factor next = bySize[Math.Min(1, bySize.Length - 1)];
            string size = $"Besides its largest term, {Wording.Quote(bySize[0].Name)}, the mixed model has "
                + $"{Wording.Count(levels)} levels, of which {Wording.Quote(next.Name)} has "
                + $"{Wording.Count(next.Levels.Length)}. The limit is {Wording.Count(MaxLevels)}.";
            throw new McpStatsException(
                "DesignTooLarge",
                size,
                $"Give {Mention.Option("Random")} fewer terms, or split the data with {Mention.Option("By")}.")
            {
                Target = next.Name,
            };
        }
    }

    /// <summary>The variances can be told apart exactly when their information matrix is not singular.</summary>
    public static void RequireSeparable(LevelPrecision precision)
    {
        IReadOnlyList<Factor> terms = precision.Random.Terms;
        double[][] information = precision.Information();
        for (int index = 0; index < terms.Count; index++)
        {
            Factor term = terms[index];
            if (precision.Traces[index] < RoundingPerRow * term.Codes.Length + Negligible)
            {
                throw Refusal(
                    "RandomTermAbsorbed",
                    term,
                    "is absorbed by the fixed terms: the groups, factors and blocks already fit all that it could");
            }

            double floor = Negligible * precision.SquaredNorms[index][index];
            if (information[index][index] < floor)
            {
                throw Refusal("RandomTermIsError", term, "cannot be told from the error, given the fixed terms");
            }

            if (!(DenseCholesky.Of([.. information.Take(index + 1)])?.Pivot(index) > floor))
            {
                string others = Wording.Names(terms.Take(index).Select(other => other.Name));
                throw Refusal("RandomTermsConfounded", term, $"cannot be told from {others} and the error");
            }
        }
    }

    private static McpStatsException Refusal(string errorId, Factor term, string fault) =>
        new(
            errorId,
            $"The random term {Wording.Quote(term.Name)} {fault}.",
            $"Leave it out of {Mention.Option("Random")}.")
        {
            Target = term.Name,
        };
}
