namespace McpStats.Clusterings.Models;

/// <summary>
/// The trapezoid rule in u, the logarithm of a model's scalar. The integrand is a measure, which is log-concave, times
/// a weight that falls as the scalar grows. It is also a mixture of gamma densities of one shape, which sets the step.
/// The nodes are numbered from the peak of the measure.
/// </summary>
internal sealed class ScalarGrid
{
    /// <summary>This far below the measure's peak in u, the scalar has underflowed.</summary>
    private const double Reach = 1000;

    private readonly Func<double, double> logMeasure;
    private readonly double peak;
    private readonly double step;

    /// <summary>Beyond this node the measure is negligible, and so is any weight times it.</summary>
    private readonly long lastIndex = 1;

    public ScalarGrid(Func<double, double> logMeasure, double peak, double shape)
    {
        this.logMeasure = logMeasure;
        this.peak = peak;
        step = LogGamma.Step(shape);
        while (logMeasure(peak + lastIndex * step) > logMeasure(peak) - LogGamma.Depth)
        {
            lastIndex *= 2;
        }
    }

    public double LogMeasure(double scalar) => logMeasure(Math.Log(scalar));

    /// <summary>A node with a weight of 1.</summary>
    public GridNode At(long index)
    {
        double u = peak + index * step;
        return new GridNode(index, Math.Exp(u), logMeasure(u) + Math.Log(step));
    }

    /// <summary>Every node that counts, however many peaks there are, by branch and bound.</summary>
    public GridNode[] Nodes(Func<double, double> logWeight)
    {
        List<GridNode> nodes = [];
        List<Stretch> unvisited = [Between(-(long)(Reach / step), lastIndex, logWeight(0))];
        double largest = double.NegativeInfinity;
        while (unvisited.Count > 0)
        {
            Stretch stretch = unvisited.Aggregate((best, next) => next.UpperBound > best.UpperBound ? next : best);
            GridNode middle = At((stretch.First + stretch.Last) >> 1);
            double weight = logWeight(middle.Scalar);
            nodes.Add(middle with { LogMass = middle.LogMass + weight });
            largest = Math.Max(largest, middle.LogMass + weight);
            unvisited.Remove(stretch);
            unvisited.Add(Between(stretch.First, middle.Index - 1, stretch.LogWeightAtLeft));
            unvisited.Add(Between(middle.Index + 1, stretch.Last, weight));
            unvisited.RemoveAll(rest => rest.First > rest.Last || rest.UpperBound < largest - LogGamma.Depth);
        }

        return [.. nodes.Where(node => node.LogMass >= largest - LogGamma.Depth).OrderBy(node => node.Index)];
    }

    /// <summary>No term of a stretch exceeds the largest measure in it, times the weight to its left.</summary>
    private Stretch Between(long first, long last, double logWeightAtLeft)
    {
        long nearestPeak = Math.Min(Math.Max(0, first), last);
        return new Stretch(first, last, logWeightAtLeft, At(nearestPeak).LogMass + logWeightAtLeft);
    }

    /// <summary>A run of nodes that have not been visited.</summary>
    private sealed record Stretch(long First, long Last, double LogWeightAtLeft, double UpperBound);
}
