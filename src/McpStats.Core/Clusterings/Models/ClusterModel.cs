using McpStats.Numerics;

namespace McpStats.Clusterings.Models;

/// <summary>
/// A likelihood that is a product over clusters, once one positive number is fixed. That number is called the scalar:
/// the error's precision for equal means, and the weight β of the prior means for equal variances. The exact engines
/// and the sampler need to know no more. A cluster's parameter is a mean or a log variance, in the model's own units.
/// </summary>
internal abstract class ClusterModel(IEnumerable<int> order)
{
    public int GroupCount => Order.Length;

    /// <summary>The groups from the least estimate to the greatest.</summary>
    public int[] Order { get; } = [.. order];

    /// <summary>Null for a model that has no scalar, whose methods take 1 for it.</summary>
    public ScalarGrid? Grid { get; protected init; }

    /// <summary>What the diagnostics call the scalar.</summary>
    public abstract string ScalarName { get; }

    /// <summary>Whether a parameter's distribution depends on the scalar as well as on the clustering.</summary>
    public abstract bool ParametersNeedScalar { get; }

    /// <summary>Up to so many groups, mixtures over every clustering take about a second at most.</summary>
    public abstract int MostGroupsToList { get; }

    /// <summary>Each group as a cluster of one. The caller must not change the array.</summary>
    /// <param name="room">An array that may be filled in place of a new one, which spares a sampler's garbage.</param>
    public abstract Cluster[] Groups(double scalar, Cluster[]? room = null);

    /// <summary>The log of the cluster's factor in the likelihood.</summary>
    public abstract double LogWeight(in Cluster cluster, double scalar);

    /// <summary>
    /// What is averaged over clusterings for an estimate: the posterior mean of the mean, or of the precision.
    /// </summary>
    public abstract double Expectation(in Cluster cluster);

    /// <summary>A step of a Markov chain that keeps the scalar's distribution, given the clustering.</summary>
    /// <param name="labels">Each group's cluster.</param>
    public abstract double NextScalar(ReadOnlySpan<Cluster> clusters, int[] labels, double scalar, RandomStream random);

    /// <summary>
    /// The distribution of one cluster's parameter, less that of <paramref name="versus"/> if there is one.
    /// </summary>
    public abstract ConditionalPosterior Parameter(Cluster[] clusters, int cluster, int? versus);

    /// <summary>One joint draw of the clusters' parameters.</summary>
    public abstract void DrawParameters(ReadOnlySpan<Cluster> clusters, RandomStream random, double[] parameters);

    /// <summary>Terms that sum to a clustering's marginal likelihood.</summary>
    public virtual GridNode[] Likelihood(Pattern pattern) =>
        Nodes(scalar => pattern.Pool(Groups(scalar)).Sum(cluster => LogWeight(cluster, scalar)));

    /// <summary>The terms of the integral of a weight over the scalar.</summary>
    public GridNode[] Nodes(Func<double, double> logWeight) =>
        Grid?.Nodes(logWeight) ?? [new GridNode(0, 1, logWeight(1))];
}
