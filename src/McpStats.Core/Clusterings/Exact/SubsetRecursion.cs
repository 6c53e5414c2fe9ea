using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// The exact posterior over all clusterings. A <see cref="SubsetTable"/> takes a batch of neighbouring nodes of the
/// scalar at a time, and batches are added until the integral over the scalar has died away.
/// </summary>
/// <param name="drawCount">How many clusterings to draw from that posterior.</param>
internal sealed class SubsetRecursion(
    ClusterModel model, PartitionPrior prior, int drawCount, int seed, AnalysisContext context)
{
    /// <summary>Cores are left idle if their tables would take more memory than this, but two always work.</summary>
    private const long MemoryBudget = 200_000_000;

    /// <summary>So many batches go first, to show how large the evidence is at least.</summary>
    private const int LeadingBatches = 2;

    /// <summary>By the index of their first node.</summary>
    private readonly SortedDictionary<long, Batch> batches = [];
    private readonly SubsetTable?[] tables = new SubsetTable?[WorkerCount(model, prior)];

    /// <summary>
    /// Time triples with each group, and a prior on the number of clusters multiplies it by half their number.
    /// </summary>
    public static int MostGroups(PartitionPrior prior) => prior.DependsOnCount ? 16 : 20;

    public Solution Solve()
    {
        // The contiguous clusterings cost little, and show where the scalar lies.
        GridNode[] pilot = model.Nodes(scalar => new RunTable(model, prior, scalar, context.Cancellation).LogTotal);
        long origin = pilot[0].Index;
        long[] likely = NewBatches(pilot.OrderByDescending(node => node.LogMass).Select(node => node.Index), origin);
        Run([.. likely.Take(LeadingBatches)], likely.Length);
        Run([.. likely.Skip(LeadingBatches)], likely.Length);
        for (long[] more = NewBatches(Neighbours(), origin); more.Length > 0; more = NewBatches(Neighbours(), origin))
        {
            Run(more, batches.Count + more.Length);
        }

        double logEvidence = LogEvidenceSoFar();
        Tally means = new(model.GroupCount);
        foreach (Batch batch in batches.Values)
        {
            means.Add(batch.Sums, Math.Exp(batch.LogMass - logEvidence));
        }

        return new Solution(means, Thin(logEvidence)) { LogEvidence = logEvidence };
    }

    private static int WorkerCount(ClusterModel model, PartitionPrior prior)
    {
        long affordable = Math.Max(2, MemoryBudget / SubsetTable.Bytes(model.GroupCount, prior));
        return (int)Math.Min(Environment.ProcessorCount, affordable);
    }

    private double LogEvidenceSoFar() => LogWeights.Sum([.. batches.Values.Select(batch => batch.LogMass)]);

    /// <summary>The batches, not yet done, that hold these nodes. Batches lie end to end from the origin.</summary>
    private long[] NewBatches(IEnumerable<long> indices, long origin) => [.. indices
        .Select(index => index - ((index - origin) & (SubsetTable.Lanes - 1)))
        .Distinct()
        .Where(first => !batches.ContainsKey(first))];

    /// <summary>The nodes on either side of those that count.</summary>
    private IEnumerable<long> Neighbours()
    {
        if (model.Grid is null)
        {
            return [];
        }

        GridNode[] nodes = [.. batches.Values.SelectMany(batch => batch.Nodes)];
        double least = GridNode.Peak(nodes).LogMass - LogGamma.Depth;
        return nodes.Where(node => node.LogMass > least).SelectMany(node => new[] { node.Index - 1, node.Index + 1 });
    }

    /// <param name="total">The number of batches that there will then be, for the progress.</param>
    private void Run(long[] firsts, int total)
    {
        double logKnownEvidence = LogEvidenceSoFar();
        int taken = -1;
        context.Report("Summing over clusterings", (double)batches.Count / total);
        context.InParallel(Math.Min(tables.Length, firsts.Length), worker =>
        {
            for (int i = Interlocked.Increment(ref taken); i < firsts.Length; i = Interlocked.Increment(ref taken))
            {
                SubsetTable table = tables[worker] ??= new SubsetTable(model, prior);
                Batch batch = Compute(table, firsts[i], logKnownEvidence);
                lock (batches)
                {
                    batches.Add(firsts[i], batch);
                    context.Report("Summing over clusterings", (double)batches.Count / total);
                }
            }
        });
    }

    /// <summary>
    /// The table is about to be filled again, so the batch makes its draws now: as many as its share of the evidence
    /// could turn out to deserve. What is known of the evidence does not depend on the order in which threads finish.
    /// </summary>
    private Batch Compute(SubsetTable table, long first, double logKnownEvidence)
    {
        GridNode[] nodes = model.Grid is { } grid
            ? [.. Enumerable.Range(0, SubsetTable.Lanes).Select(lane => grid.At(first + lane))]
            : [new GridNode(0, 1, 0)];
        table.Fill(nodes, context.Cancellation);
        double logMass = GridNode.LogSum(table.Nodes);
        double largestShare = 1 / (1 + Math.Exp(logKnownEvidence - logMass));

        // Stream 0 is for the thinning. Those below it draw the parameters.
        int stream = (int)(first >= 0 ? 2 * first + 1 : -2 * first);
        SubsetDraws draws = new(table, model.Order, new RandomStream(seed, stream), context.Cancellation);
        int count = (int)Math.Ceiling(drawCount * largestShare);
        return new Batch(table.Nodes, logMass, table.Sum(logMass, context.Cancellation), draws.Take(count));
    }

    /// <summary>Keeps evenly spaced draws of each batch, in proportion to its share of the evidence.</summary>
    private Draw[] Thin(double logEvidence)
    {
        SystematicSample kept = new(drawCount, 1, new RandomStream(seed, 0));
        List<Draw> draws = new(drawCount);
        foreach (Batch batch in batches.Values)
        {
            double weight = Math.Exp(batch.LogMass - logEvidence) / batch.Draws.Count;
            foreach (Draw draw in batch.Draws)
            {
                for (int copies = kept.Take(weight); copies > 0; copies--)
                {
                    draws.Add(draw);
                }
            }
        }

        return [.. draws];
    }

    /// <param name="Sums">Given that the scalar is at one of these nodes.</param>
    private sealed record Batch(GridNode[] Nodes, double LogMass, Tally Sums, List<Draw> Draws);
}
