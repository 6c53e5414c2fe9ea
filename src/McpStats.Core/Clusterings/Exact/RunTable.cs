using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// The clusterings that cut the sorted groups into runs, at one value of the scalar. For each position it holds the log weight of
/// all the ways to finish from there. Under a prior on the number of clusters it holds one for each number of runs so far: a layer.
/// </summary>
internal sealed class RunTable
{
    private readonly ClusterModel model;
    private readonly PartitionPrior prior;
    private readonly double scalar;
    private readonly Cluster[] sorted;
    private readonly int layerStep;

    /// <summary>By layer and position.</summary>
    private readonly double[][] toFinish;

    /// <param name="bestOnly">Holds the weight of the best way to finish, as <see cref="Best"/> needs, and not that of all.</param>
    [MethodImpl(Compile.Hot)]
    public RunTable(ClusterModel model, PartitionPrior prior, double scalar, CancellationToken cancellation, bool bestOnly = false)
    {
        Cluster[] groups = model.Groups(scalar);
        (this.model, this.prior, this.scalar, layerStep) = (model, prior, scalar, prior.DependsOnCount ? 1 : 0);
        sorted = [.. model.Order.Select(group => groups[group])];
        toFinish = [.. Enumerable.Range(0, layerStep * End + 1).Select(count => (double[])[.. new double[End], prior.OfCount[count]])];
        double[] runs = new double[End + 1], terms = new double[End + 1];
        for (int start = End - 1; start >= 0; start--)
        {
            cancellation.ThrowIfCancellationRequested();
            WeighRuns(start, runs);
            for (int layer = 0; layer <= start * layerStep; layer++)
            {
                double[] next = toFinish[layer + layerStep];
                for (int end = start + 1; end < terms.Length; end++)
                {
                    terms[end] = runs[end] + next[end];
                }

                toFinish[layer][start] = bestOnly ? Logs.Max(terms.AsSpan(start + 1)) : Logs.Sum(terms.AsSpan(start + 1));
            }
        }
    }

    public double LogTotal => toFinish[0][0];

    private int End => sorted.Length;

    /// <summary>Walks forwards with the probability that a run starts at each position, and adds each run to its members' sums.</summary>
    [MethodImpl(Compile.Hot)]
    public void AddTo(Tally tally, double weight)
    {
        double[][] starts = [.. toFinish.Select(_ => new double[End + 1])];
        double[] runs = new double[End + 1], shares = new double[End + 1], expectations = new double[End + 1], covered = new double[End];
        starts[0][0] = weight;
        for (int start = 0; start < End; start++)
        {
            WeighRuns(start, runs, expectations);
            Array.Clear(shares, 0, shares.Length);
            for (int layer = 0; layer <= start * layerStep; layer++)
            {
                for (int end = start + 1; end <= End && starts[layer][start] > 1e-30; end++)
                {
                    double share = starts[layer][start] * Probability(layer, start, end, runs[end]);
                    shares[end] += share;
                    starts[layer + layerStep][end] += share;
                }
            }

            double reaching = 0, expectation = 0;
            for (int member = End - 1; member >= start; member--)
            {
                covered[member] += reaching += shares[member + 1];
                tally.Expectations[model.Order[member]] += expectation += shares[member + 1] * expectations[member + 1];
                if (member > start)
                {
                    tally[model.Order[start], model.Order[member]] += covered[member];
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    public Draw Draw(RandomStream random)
    {
        int[] labels = new int[End];
        for (int start = 0, end = 0, count = 0; start < End; start = end, count++)
        {
            Cluster run = default;
            for (double left = random.NextUniform(); left >= 0 && end < End;)
            {
                labels[model.Order[end]] = count;
                run = run.With(sorted[end++]);
                left -= Probability(count * layerStep, start, end, LogWeight(run));
            }
        }

        return new Draw(new Pattern(labels), scalar);
    }

    /// <summary>The heaviest clusterings. A beam of that many beginnings loses none, as each is ranked by its best ending.</summary>
    public IEnumerable<Pattern> Best(int count, CancellationToken cancellation)
    {
        double[] runs = new double[End + 1];
        List<Beginning> beam = [new Beginning(null, 0, 0, 0, LogTotal)];
        while (beam.Exists(beginning => beginning.Length < End))
        {
            cancellation.ThrowIfCancellationRequested();
            double least = beam.Count < count ? double.NegativeInfinity : beam[count - 1].Promise - 1e-6 * (1 + Math.Abs(beam[count - 1].Promise));
            beam = [.. beam.SelectMany(beginning => beginning.Length < End ? Extensions(beginning, least) : [beginning]).OrderByDescending(next => next.Promise).Take(count)];
        }

        return beam.Select(finished =>
        {
            int[] labels = new int[End];
            for (Beginning run = finished; run.Before is { } before; run = before)
            {
                Array.ForEach(model.Order.AsSpan(before.Length, run.Length - before.Length).ToArray(), group => labels[group] = run.RunCount);
            }

            return new Pattern(labels);
        });

        List<Beginning> Extensions(Beginning from, double least)
        {
            WeighRuns(from.Length, runs);
            List<Beginning> longer = [];
            for (int end = from.Length + 1; end <= End; end++)
            {
                if (from.LogWeight + runs[end] + toFinish[(from.RunCount + 1) * layerStep][end] is double promise && promise >= least)
                {
                    longer.Add(new Beginning(from, end, from.RunCount + 1, from.LogWeight + runs[end], promise));
                }
            }

            return longer;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogWeight(in Cluster run) => prior.OfSize[run.Size] + model.LogWeight(run, scalar);

    /// <summary>That a run which starts at <paramref name="start"/> stops before <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Probability(int layer, int start, int end, double logWeight) =>
        logWeight + toFinish[layer + layerStep][end] - toFinish[layer][start] is > -100 and double logShare ? Math.Exp(logShare) : 0;

    /// <summary>Fills in the runs from <paramref name="start"/>, by their ends.</summary>
    [MethodImpl(Compile.Hot)]
    private void WeighRuns(int start, double[] logWeights, double[]? expectations = null)
    {
        Cluster run = default;
        for (int end = start + 1; end <= End; end++)
        {
            run = run.With(sorted[end - 1]);
            logWeights[end] = LogWeight(run);
            expectations?[end] = model.Expectation(run);
        }
    }

    private sealed record Beginning(Beginning? Before, int Length, int RunCount, double LogWeight, double Promise);
}
