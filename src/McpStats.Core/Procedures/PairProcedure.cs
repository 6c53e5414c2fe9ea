using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Procedures;

/// <summary>
/// A procedure that gives a verdict on pairs of groups. Letters, tables, plots and simulation all take one.
/// </summary>
public abstract record PairProcedure : Procedure<Pair>
{
    private protected PairProcedure()
    {
    }

    /// <summary>
    /// The pairs of one of <see cref="Experiment.Families"/>, as a table that makes any row on demand.
    /// </summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public PairTable Compare(Experiment experiment, AnalysisContext? context = null)
    {
        context ??= new AnalysisContext();
        Prepare(experiment, context);
        return Tabulate(experiment, context);
    }

    internal override PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context) =>
        Tabulate(experiment, context);

    /// <summary>The procedure itself. The options have been checked.</summary>
    private protected abstract PairTable Tabulate(Experiment experiment, AnalysisContext context);

    private protected override IEnumerable<Pair> Analyse(Experiment experiment, AnalysisContext context) =>
        Tabulate(experiment, context).Rows();
}
