using McpStats.Experiments;

namespace McpStats.Intervals;

/// <summary>A named sum Σ wᵢμᵢ whose weights add up to zero. A group that is not named has the weight zero.</summary>
public sealed class Contrast
{
    /// <summary>Weights whose sum is within this share of their size sum to zero but for rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Weights that miss zero by less than this share were probably typed with too few digits.</summary>
    private const double NearMiss = 0.01;

    private readonly (string Group, double Weight)[] terms;

    /// <summary>A contrast from the labels of its groups and their weights.</summary>
    /// <exception cref="McpStatsException">The weights are all zero, are not finite, or do not sum to zero.</exception>
    public Contrast(string name, params (string Group, double Weight)[] terms)
    {
        Name = name;
        this.terms = [.. terms];
        foreach ((string group, double weight) in terms)
        {
            Require.Finite(weight, $"The weight of {Wording.Quote(group)} in the contrast {Wording.Quote(name)}");
            Size += Math.Abs(weight);
        }

        if (Size == 0)
        {
            throw Invalid("has no weight other than zero");
        }

        double sum = terms.Sum(term => term.Weight);
        if (Math.Abs(sum) > Rounding * Size)
        {
            string hint = Math.Abs(sum) < NearMiss * Size ? ". Write fractions in full: 1/3, not 0.333" : "";
            throw Invalid($"has weights that sum to {Wording.Number(sum, 6)}; they must sum to zero{hint}");
        }
    }

    /// <summary>The name that its row of results carries.</summary>
    public string Name { get; }

    /// <summary>Σ |wᵢ|.</summary>
    internal double Size { get; }

    /// <summary>A weight for each group, divided by <see cref="Size"/> so that its square stays in range.</summary>
    internal double[] UnitWeights(GroupFinder groups, int groupCount)
    {
        var weights = new double[groupCount];
        HashSet<int> named = [];
        foreach ((string group, double weight) in terms)
        {
            int index = groups.IndexOf(group, $"The contrast {Wording.Quote(Name)}");
            if (!named.Add(index))
            {
                throw Invalid($"names the group {Wording.Quote(group)} twice");
            }

            weights[index] = weight / Size;
        }

        return weights;
    }

    private McpStatsException Invalid(string fault) =>
        new("InvalidContrast", $"The contrast {Wording.Quote(Name)} {fault}.") { Target = Name };
}
