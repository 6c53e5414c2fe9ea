using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Sampling;

/// <summary>What one chain leaves: sums over all its iterations, taken in batches, and evenly spaced draws.</summary>
internal sealed class ChainRun
{
    private const int MostBatches = 16;

    /// <param name="report">Takes the iterations done since it was last called.</param>
    [MethodImpl(Compile.Hot)]
    public ChainRun(IChain chain, int groupCount, int burnIn, int iterations, int mostDraws, Action<int> report)
    {
        (Sums, Squares, BatchCount, Spacing) = (new Tally(groupCount), new Tally(groupCount), Math.Min(MostBatches, iterations), (iterations - 1) / mostDraws + 1);
        (Draws, LogDensities) = (new Draw[iterations / Spacing], new double[iterations / Spacing]);
        int reportEvery = 1 + 10_000 / groupCount;
        Tally batch = new(groupCount);
        for (int done = 1 - burnIn, batchStart = 0, batches = 0; done <= iterations; done++)
        {
            chain.Advance(batch);
            if (done % reportEvery == 0)
            {
                report(reportEvery);
            }

            if (done > 0 && done % Spacing == 0)
            {
                (Draws[done / Spacing - 1], LogDensities[done / Spacing - 1]) = chain.Snapshot();
            }

            if (done == 0)
            {
                batch = new Tally(groupCount);
            }
            else if (done == (batches + 1L) * iterations / BatchCount)
            {
                Sums.Add(batch, 1);
                Squares.AddSquaresOfPairs(batch, 1.0 / (done - batchStart));
                (batch, batchStart, batches) = (new Tally(groupCount), done, batches + 1);
            }
        }
    }

    public Tally Sums { get; }

    /// <summary>Σ over the batches of length × mean².</summary>
    public Tally Squares { get; }

    public int BatchCount { get; }

    /// <summary>The iterations from one kept draw to the next.</summary>
    public int Spacing { get; }

    public Draw[] Draws { get; }

    public double[] LogDensities { get; }
}
