using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Summaries;

/// <summary>Posteriors of parameters as mixtures over a weighted list of clusterings: equation 2.4 of Neath and Cavanaugh.</summary>
internal sealed class Mixtures(ClusterModel model, IEnumerable<Draw> draws)
{
    private readonly (Pattern Pattern, Cluster[] Clusters, double Weight)[] terms =
        [.. draws.Where(draw => draw.Weight > 0).Select(draw => (draw.Pattern, draw.Pattern.Pool(model.Groups(draw.Scalar)), draw.Weight))];

    /// <summary>Given one clustering.</summary>
    public static Mixtures Under(ClusterModel model, Pattern pattern)
    {
        Node[] nodes = model.Likelihood(pattern);
        double logTotal = Node.LogSum(nodes);
        return new Mixtures(model, nodes.Select(node => new Draw(pattern, node.Scalar, Math.Exp(node.LogMass - logTotal))));
    }

    public double Expectation(int group) => terms.Sum(term => term.Weight * model.Expectation(term.Clusters[term.Pattern[group]]));

    /// <summary>A group's parameter, or its difference from that of <paramref name="versus"/> given that they differ. Null if they never do.</summary>
    [MethodImpl(Compile.Hot)]
    public Mixture? Of(int group, int? versus)
    {
        List<(Distribution Part, double Weight)> parts = new(terms.Length);
        foreach ((Pattern pattern, Cluster[] clusters, double weight) in terms)
        {
            int? other = versus is null ? null : pattern[versus.Value];
            if (pattern[group] != other)
            {
                parts.Add((model.Parameter(clusters, pattern[group], other), weight));
            }
        }

        // A variance depends on its own cluster alone, so many clusterings give the same part. A mean's t depends on them all.
        return parts.Count == 0 ? null
            : new Mixture(parts[0].Part.Variate is TabulatedT ? parts : [.. parts.GroupBy(part => part.Part, (part, same) => (part, same.Sum(one => one.Weight)))]);
    }
}
