using McpStats.Clusterings.Models;
using McpStats.Clusterings.Priors;

namespace McpStats.Clusterings.Exact;

/// <summary>
/// Finds the heaviest contiguous clusterings at one value of the scalar, by a beam search. The beam loses none of them,
/// since each beginning is ranked by the weight of its best ending.
/// </summary>
internal sealed class BestRuns(ClusterModel model, PartitionPrior prior, double scalar, CancellationToken cancellation)
{
    /// <summary>The same weight, summed in another order, can differ by this share.</summary>
    private const double Rounding = 1e-6;

    private readonly RunTable table = new(model, prior, scalar, cancellation, bestOnly: true);
    private readonly double[] runs = new double[model.GroupCount + 1];

    public IEnumerable<Pattern> Take(int count)
    {
        List<Beginning> beam = [new Beginning(null, 0, 0, 0, table.LogTotal)];
        while (beam.Exists(beginning => beginning.Length < table.End))
        {
            double least = double.NegativeInfinity;
            if (beam.Count == count)
            {
                double last = beam[count - 1].UpperBound;
                least = last - Rounding * (1 + Math.Abs(last));
            }

            IEnumerable<Beginning> longer = beam.SelectMany(beginning => Extensions(beginning, least));
            beam = [.. longer.OrderByDescending(beginning => beginning.UpperBound).Take(count)];
        }

        return beam.Select(ToPattern);
    }

    /// <summary>The ways to add one run that could still end at <paramref name="least"/> or above.</summary>
    private List<Beginning> Extensions(Beginning from, double least)
    {
        if (from.Length == table.End)
        {
            return [from];
        }

        table.WeighRuns(from.Length, runs);
        List<Beginning> longer = [];
        for (int end = from.Length + 1; end <= table.End; end++)
        {
            double logWeight = from.LogWeight + runs[end];
            double upperBound = logWeight + table.LogToFinish(from.RunCount + 1, end);
            if (upperBound >= least)
            {
                longer.Add(new Beginning(from, end, from.RunCount + 1, logWeight, upperBound));
            }
        }

        return longer;
    }

    private Pattern ToPattern(Beginning finished)
    {
        var labels = new int[table.End];
        for (Beginning run = finished; run.Before is { } before; run = before)
        {
            for (int position = before.Length; position < run.Length; position++)
            {
                labels[model.Order[position]] = run.RunCount;
            }
        }

        return new Pattern(labels);
    }

    /// <summary>Runs that cover the first <paramref name="Length"/> groups.</summary>
    /// <param name="Before">The same without the last run.</param>
    /// <param name="UpperBound">The log weight of the best clustering that begins so.</param>
    private sealed record Beginning(Beginning? Before, int Length, int RunCount, double LogWeight, double UpperBound);
}
