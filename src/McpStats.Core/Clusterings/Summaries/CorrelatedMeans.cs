using System.Collections.Concurrent;
using McpStats.Clusterings.Models;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>
/// Corrects the limits of single means where the means are adjusted ones. The model gives a cluster's mean w′y the
/// variance σ² / Σ nᵢ. Effective counts describe only differences, and the true variance is σ² w′Σw.
/// </summary>
internal sealed class CorrelatedMeans
{
    /// <summary>Variances that differ by less than this share are the same but for rounding.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// Up to so many members, their covariances are quicker to sum than a contrast of all the groups.
    /// </summary>
    private const int MostMembersByPairs = 8;

    private readonly IndependentMeans means;
    private readonly MeanErrors errors;
    private readonly double tail;

    /// <summary>√(w′Σw Σ nᵢ) for each cluster met so far. Its key has one character for each member.</summary>
    private readonly ConcurrentDictionary<string, double> ofClusters = new();

    private CorrelatedMeans(IndependentMeans means, double tail)
    {
        this.means = means;
        this.tail = tail;
        errors = means.Source.Errors;
    }

    /// <summary>Null where each mean has the variance σ² / nᵢ and the df that the model gives it.</summary>
    /// <param name="tail">The probability beyond each limit.</param>
    public static CorrelatedMeans? Of(IndependentMeans means, double tail)
    {
        MeanErrors errors = means.Source.Errors;
        bool areIndependent = errors.AreIndependent || Enumerable.Range(0, means.GroupCount).All(
            group => Math.Abs(errors.Covariance(group, group) * means.Counts[group] - 1) < Rounding);
        return areIndependent ? null : new CorrelatedMeans(means, tail);
    }

    /// <summary>For each clustering, the factor by which the scale of this group's mean must grow.</summary>
    public Func<Pattern, double> WideningOf(int group)
    {
        // In a mixed model one mean may have fewer df than a difference has, and so a larger t.
        double ownT = StudentT.UpperQuantile(tail, GroupMeans.UsableDf(errors.MeanDf(group)));
        double ofDf = ownT / StudentT.UpperQuantile(tail, means.Error.DegreesOfFreedom);
        var members = new char[means.GroupCount];
        return pattern =>
        {
            int size = 0;
            for (int other = 0; other < members.Length; other++)
            {
                if (pattern[other] == pattern[group])
                {
                    members[size++] = (char)other;
                }
            }

            return ofDf * ofClusters.GetOrAdd(new string(members, 0, size), OfCluster);
        };
    }

    /// <summary>With wᵢ = nᵢ / Σ nᵢ, w′Σw Σ nᵢ is Var(Σ nᵢyᵢ) / Σ nᵢ.</summary>
    private double OfCluster(string members)
    {
        double[] counts = means.Counts;
        double variance;
        if (members.Length <= MostMembersByPairs)
        {
            variance = members.Sum(i => members.Sum(j => counts[i] * counts[j] * errors.Covariance(i, j)));
        }
        else
        {
            var weights = new double[counts.Length];
            foreach (char member in members)
            {
                weights[member] = counts[member];
            }

            variance = errors.SumVariance(weights);
        }

        return Math.Sqrt(variance / members.Sum(member => counts[member]));
    }
}
