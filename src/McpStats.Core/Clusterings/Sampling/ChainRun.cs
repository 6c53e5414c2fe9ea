using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Sampling;

/// <summary>
/// Runs one chain, and keeps its sums over all the iterations, their scatter over batches, and evenly spaced draws.
/// </summary>
internal sealed class ChainRun
{
    /// <summary>
    /// Long batches are nearly independent, and four chains of so many give the error to about a tenth.
    /// </summary>
    private const int MostBatches = 16;

    /// <summary>Progress is reported, and cancellation checked, after about so many updates of single groups.</summary>
    private const int UpdatesBetweenReports = 10_000;

    private readonly IChain chain;
    private readonly Action<int> report;
    private readonly int reportInterval;
    private int unreported;

    /// <param name="report">Takes the number of iterations since it was last called.</param>
    [MethodImpl(Compile.Hot)]
    public ChainRun(IChain chain, int groupCount, int burnIn, int iterations, int mostDraws, Action<int> report)
    {
        this.chain = chain;
        this.report = report;
        reportInterval = 1 + UpdatesBetweenReports / groupCount;
        Sums = new Tally(groupCount);
        Squares = new Tally(groupCount);
        BatchCount = Math.Min(MostBatches, iterations);
        Spacing = (iterations - 1) / mostDraws + 1;
        Draws = new Draw[iterations / Spacing];
        LogDensities = new double[Draws.Length];

        Tally discarded = new(groupCount);
        for (int i = 0; i < burnIn; i++)
        {
            Advance(discarded);
        }

        int done = 0;
        for (long batch = 1; batch <= BatchCount; batch++)
        {
            int end = (int)(batch * iterations / BatchCount);
            Tally sums = RunBatch(done, end, groupCount);
            Sums.Add(sums, 1);
            Squares.AddSquaresOfPairs(sums, 1.0 / (end - done));
            done = end;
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

    [MethodImpl(Compile.Hot)]
    private Tally RunBatch(int done, int end, int groupCount)
    {
        Tally sums = new(groupCount);
        for (int iteration = done + 1; iteration <= end; iteration++)
        {
            Advance(sums);
            if (iteration % Spacing == 0)
            {
                int kept = iteration / Spacing - 1;
                (Draws[kept], LogDensities[kept]) = chain.Snapshot();
            }
        }

        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Advance(Tally sums)
    {
        chain.Advance(sums);
        unreported++;
        if (unreported == reportInterval)
        {
            report(unreported);
            unreported = 0;
        }
    }
}
