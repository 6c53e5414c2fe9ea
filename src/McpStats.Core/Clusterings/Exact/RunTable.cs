using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;
using McpStats.Numerics;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// The clusterings that cut the sorted groups into runs, at one value of the scalar. For each position it holds the log
/// weight of all the ways to finish from there. Under a prior on the number of clusters that depends on the number of
/// runs so far, and the table has a layer for each number. Otherwise it has one layer.
/// </summary>
internal sealed class RunTable
{
    /// <summary>A run starts somewhere with less than this probability too seldom to count.</summary>
    private const double NegligibleStart = 1e-30;

    /// <summary>A probability whose log is below this is taken as 0, which saves the exponential.</summary>
    private const double NegligibleLog = -100;

    private readonly ClusterModel model;
    private readonly PartitionPrior prior;
    private readonly double scalar;
    private readonly Cluster[] sorted;
    private readonly CancellationToken cancellation;

    /// <summary>What one more run adds to the layer: 1 or 0.</summary>
    private readonly int layerStep;

    /// <summary>By layer and position.</summary>
    private readonly double[][] toFinish;

    /// <param name="bestOnly">Holds the weight of the best way to finish, and not that of all the ways.</param>
    [MethodImpl(Compile.Hot)]
    public RunTable(
        ClusterModel model, PartitionPrior prior, double scalar, CancellationToken cancellation, bool bestOnly = false)
    {
        this.model = model;
        this.prior = prior;
        this.scalar = scalar;
        this.cancellation = cancellation;
        Cluster[] groups = model.Groups(scalar);
        sorted = Array.ConvertAll(model.Order, group => groups[group]);
        layerStep = prior.DependsOnCount ? 1 : 0;
        toFinish = new double[layerStep * End + 1][];
        for (int layer = 0; layer < toFinish.Length; layer++)
        {
            toFinish[layer] = new double[End + 1];
            toFinish[layer][End] = prior.OfCount[layer];
        }

        var runs = new double[End + 1];
        var terms = new double[End + 1];
        for (int start = End - 1; start >= 0; start--)
        {
            WeighRuns(start, runs);
            for (int layer = 0; layer <= start * layerStep; layer++)
            {
                double[] next = toFinish[layer + layerStep];
                for (int end = start + 1; end < terms.Length; end++)
                {
                    terms[end] = runs[end] + next[end];
                }

                ReadOnlySpan<double> ways = terms.AsSpan(start + 1);
                toFinish[layer][start] = bestOnly ? LogWeights.Max(ways) : LogWeights.Sum(ways);
            }
        }
    }

    public double LogTotal => toFinish[0][0];

    /// <summary>The position after the last group.</summary>
    public int End => sorted.Length;

    /// <summary>The log weight of finishing from a position, after so many runs.</summary>
    public double LogToFinish(int runCount, int position) => toFinish[runCount * layerStep][position];

    /// <summary>
    /// Fills in the log weight of each run from <paramref name="start"/>, by the position after its last group.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void WeighRuns(int start, double[] logWeights, double[]? expectations = null)
    {
        cancellation.ThrowIfCancellationRequested();
        Cluster run = default;
        for (int end = start + 1; end <= End; end++)
        {
            run = run.With(sorted[end - 1]);
            logWeights[end] = LogWeight(run);
            expectations?[end] = model.Expectation(run);
        }
    }

    /// <summary>
    /// Walks forwards with the probability that a run starts at each position, and adds each run to its members' sums.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void AddTo(Tally tally, double weight)
    {
        double[][] starts = Array.ConvertAll(toFinish, _ => new double[End + 1]);
        starts[0][0] = weight;
        var runs = new double[End + 1];
        var expectations = new double[End + 1];
        var probabilities = new double[End + 1];

        // For each position, the probability of the runs so far that reach it.
        var covered = new double[End];
        for (int start = 0; start < End; start++)
        {
            WeighRuns(start, runs, expectations);
            FindRunProbabilities(start, runs, starts, probabilities);
            double reaching = 0;
            double expectation = 0;
            for (int member = End - 1; member >= start; member--)
            {
                reaching += probabilities[member + 1];
                expectation += probabilities[member + 1] * expectations[member + 1];
                covered[member] += reaching;
                tally.Expectations[model.Order[member]] += expectation;
                if (member > start)
                {
                    tally[model.Order[start], model.Order[member]] += covered[member];
                }
            }
        }
    }

    /// <summary>Draws a clustering, a run at a time.</summary>
    [MethodImpl(Compile.Hot)]
    public Draw Draw(RandomStream random)
    {
        cancellation.ThrowIfCancellationRequested();
        var labels = new int[End];
        int end = 0;
        for (int runCount = 0; end < End; runCount++)
        {
            int start = end;
            Cluster run = default;
            double left = random.NextUniform();
            while (left >= 0 && end < End)
            {
                labels[model.Order[end]] = runCount;
                run = run.With(sorted[end]);
                end++;
                left -= EndProbability(runCount * layerStep, start, end, LogWeight(run));
            }
        }

        return new Draw(new Pattern(labels), scalar);
    }

    /// <summary>
    /// Fills in the probability of each run from <paramref name="start"/>, and passes it on to the start after it.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void FindRunProbabilities(int start, double[] logWeights, double[][] starts, double[] probabilities)
    {
        Array.Clear(probabilities, 0, probabilities.Length);
        for (int layer = 0; layer <= start * layerStep; layer++)
        {
            double ofStart = starts[layer][start];
            for (int end = start + 1; end <= End && ofStart > NegligibleStart; end++)
            {
                double probability = ofStart * EndProbability(layer, start, end, logWeights[end]);
                probabilities[end] += probability;
                starts[layer + layerStep][end] += probability;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LogWeight(in Cluster run) => prior.OfSize[run.Size] + model.LogWeight(run, scalar);

    /// <summary>That a run which starts at <paramref name="start"/> stops just before <paramref name="end"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double EndProbability(int layer, int start, int end, double logWeight)
    {
        double logProbability = logWeight + toFinish[layer + layerStep][end] - toFinish[layer][start];
        return logProbability > NegligibleLog ? Math.Exp(logProbability) : 0;
    }
}
