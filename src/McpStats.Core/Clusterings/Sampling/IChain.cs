using McpStats.Clusterings.Models;

namespace McpStats.Clusterings.Sampling;

/// <summary>A Markov chain over clusterings.</summary>
internal interface IChain
{
    /// <summary>
    /// One iteration. It adds to the tally an estimate of each pair's probability and each group's expectation.
    /// </summary>
    void Advance(Tally tally);

    /// <summary>The present state and its log density, up to a constant, by which convergence is judged.</summary>
    (Draw Draw, double LogDensity) Snapshot();
}
