using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// The exact posterior over contiguous clusterings, from a <see cref="RunTable"/> for each node of the scalar.
/// </summary>
internal static class RunRecursion
{
    private const string Stage = "Summing over clusterings";

    /// <summary>The search for the nodes takes about this many tries, but how many is not known beforehand.</summary>
    private const double UsualTries = 30;

    public static Solution Solve(
        ClusterModel model, PartitionPrior prior, int drawCount, int seed, AnalysisContext context)
    {
        int tries = 0;
        GridNode[] nodes = model.Nodes(scalar =>
        {
            context.Report(Stage, 0.5 * (1 - Math.Exp(-tries / UsualTries)));
            tries++;
            return new RunTable(model, prior, scalar, context.Cancellation).LogTotal;
        });

        double logEvidence = GridNode.LogSum(nodes);
        RandomStream random = new(seed, 0);
        SystematicSample shares = new(drawCount, 1, random);
        Tally means = new(model.GroupCount);
        List<Draw> draws = [];
        for (int i = 0; i < nodes.Length; i++)
        {
            context.Report(Stage, 0.5 + 0.5 * i / nodes.Length);
            RunTable table = new(model, prior, nodes[i].Scalar, context.Cancellation);
            double probability = Math.Exp(nodes[i].LogMass - logEvidence);
            table.AddTo(means, probability);
            for (int left = shares.Take(probability); left > 0; left--)
            {
                draws.Add(table.Draw(random));
            }
        }

        return new Solution(means, [.. draws]) { LogEvidence = logEvidence };
    }
}
