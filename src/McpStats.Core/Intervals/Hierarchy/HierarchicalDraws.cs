using System.Runtime.CompilerServices;
using McpStats.Numerics;

namespace McpStats.Intervals.Hierarchy;

/// <summary>Independent draws of the shifts μᵢ − yᵢ under the normal prior, in units of s, for one thread.</summary>
/// <param name="offsets">What to subtract from each independent component.</param>
internal sealed class HierarchicalDraws(HierarchicalModel model, double[] offsets, RandomStream random)
{
    private readonly double[] cumulativeWeights = Vectors.RunningSums(model.Weights);
    private readonly double[] components = new double[model.GroupCount];
    private readonly double[] groups = new double[model.GroupCount];

    /// <summary>A draw for each group, in an array that the next call overwrites.</summary>
    /// <param name="probability">Picks g, as this quantile of its posterior.</param>
    [MethodImpl(Compile.Hot)]
    public double[] Next(double probability)
    {
        RatioNode node = NodeAt(probability);
        double df = model.DegreesOfFreedom;
        double sigma = Math.Sqrt(node.ErrorVariance * df / random.NextChiSquare(df));
        double centreError = sigma * Math.Sqrt(node.CentreVariance) * random.NextNormal();
        for (int i = 0; i < components.Length; i++)
        {
            ConditionalMean given = model.Component(i, node);
            double ownError = sigma * Math.Sqrt(given.OwnVariance) * random.NextNormal();
            components[i] = given.Shift - offsets[i] + given.Loading * centreError + ownError;
        }

        return model.ToGroups(components, groups);
    }

    private RatioNode NodeAt(double probability)
    {
        int found = Array.BinarySearch(cumulativeWeights, probability);
        int index = found < 0 ? ~found : found;
        return model.Nodes[Math.Min(index, model.Nodes.Length - 1)];
    }
}
