using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Summaries;

/// <summary>
/// The parameters' posteriors as mixtures over weighted clusterings: Neath and Cavanaugh's equation 2.4.
/// </summary>
/// <param name="correlated">Null where the groups are independent, as the model takes them to be.</param>
internal sealed class Mixtures(ClusterModel model, IEnumerable<Draw> draws, CorrelatedMeans? correlated)
{
    private readonly Term[] terms = [.. draws
        .Where(draw => draw.Weight > 0)
        .Select(draw => new Term(draw.Pattern, draw.Pattern.Pool(model.Groups(draw.Scalar)), draw.Weight))];

    /// <summary>Given one clustering.</summary>
    public static Mixtures Under(ClusterModel model, Pattern pattern, CorrelatedMeans? correlated)
    {
        GridNode[] nodes = model.Likelihood(pattern);
        double logTotal = GridNode.LogSum(nodes);
        IEnumerable<Draw> draws =
            nodes.Select(node => new Draw(pattern, node.Scalar, Math.Exp(node.LogMass - logTotal)));
        return new Mixtures(model, draws, correlated);
    }

    public double Expectation(int group) =>
        terms.Sum(term => term.Weight * model.Expectation(term.Clusters[term.Pattern[group]]));

    /// <summary>The posterior of one group's parameter.</summary>
    [MethodImpl(Compile.Hot)]
    public Mixture Of(int group)
    {
        Func<Pattern, double>? widening = correlated?.WideningOf(group);
        List<(ConditionalPosterior, double)> components = new(terms.Length);
        foreach ((Pattern pattern, Cluster[] clusters, double weight) in terms)
        {
            ConditionalPosterior component = model.Parameter(clusters, pattern[group], null);
            if (widening is not null)
            {
                component = component with { Scale = component.Scale * widening(pattern) };
            }

            components.Add((component, weight));
        }

        return Combine(components);
    }

    /// <summary>The posterior of a difference, given that the two groups differ. Null if they never do.</summary>
    [MethodImpl(Compile.Hot)]
    public Mixture? OfDifference(int group, int versus)
    {
        List<(ConditionalPosterior, double)> components = new(terms.Length);
        foreach ((Pattern pattern, Cluster[] clusters, double weight) in terms)
        {
            if (pattern[group] != pattern[versus])
            {
                components.Add((model.Parameter(clusters, pattern[group], pattern[versus]), weight));
            }
        }

        return components.Count == 0 ? null : Combine(components);
    }

    /// <summary>
    /// A variance depends on its own cluster alone, so many clusterings give the same component, and those are merged.
    /// A mean's t depends on all the clusters.
    /// </summary>
    private static Mixture Combine(List<(ConditionalPosterior Component, double Weight)> components)
    {
        if (components[0].Component.Variate is TabulatedT)
        {
            return new Mixture(components);
        }

        return new Mixture([.. components
            .GroupBy(term => term.Component)
            .Select(same => (same.Key, same.Sum(term => term.Weight)))]);
    }

    private readonly record struct Term(Pattern Pattern, Cluster[] Clusters, double Weight);
}
