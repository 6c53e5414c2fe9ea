using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Simulation;

/// <summary>One simulated experiment, and the true means that it came from.</summary>
internal sealed record Trial(double[] TrueMeans, Experiment Experiment)
{
    /// <summary>
    /// The same experiment with observations. Given its mean and sum of squares, a normal sample's residuals point in
    /// a uniformly random direction, so the rows agree with what the other procedures see.
    /// </summary>
    /// <param name="inBlocks">
    /// Whether the nth values of the groups form a block. The blocks need no effects, as these would change no rank
    /// within a block.
    /// </param>
    public Experiment WithRows(RandomStream random, bool inBlocks)
    {
        Moments[] groups = [.. Experiment.Groups];
        double origin = Experiment.CommonOrigin(groups);
        var values = new double[(int)groups.Sum(group => group.Count)];
        var codes = new int[values.Length];
        int start = 0;
        for (int i = 0; i < groups.Length; i++)
        {
            int count = (int)groups[i].Count;
            DrawSample(groups[i], origin, values.AsSpan(start, count), random);
            codes.AsSpan(start, count).Fill(i);
            start += count;
        }

        Factor factor = new(Experiment.GroupName, Experiment.Labels, codes);
        Observations rows = new(factor, origin, values) { Blocks = inBlocks ? [Blocks(groups)] : [] };
        return new Experiment(Experiment.Labels, groups) { Observations = rows };
    }

    private static Factor Blocks(Moments[] groups) => Factor.FromLabels(
        "Block",
        groups.SelectMany(group => Enumerable.Range(1, (int)group.Count)).Select(block => Wording.Count(block)));

    /// <summary>
    /// Fills in normal values, shifted and scaled to have exactly the group's mean and sum of squares.
    /// </summary>
    private static void DrawSample(Moments group, double origin, Span<double> values, RandomStream random)
    {
        Moments noise = default;
        foreach (ref double value in values)
        {
            value = random.NextNormal();
            noise.Add(new Measurement(value));
        }

        double scale = noise.Count > 1 ? Math.Sqrt(group.SumOfSquares / noise.SumOfSquares) : 0;
        foreach (ref double value in values)
        {
            value = group.MeanMinus(origin) + scale * (value - noise.Mean);
        }
    }
}
