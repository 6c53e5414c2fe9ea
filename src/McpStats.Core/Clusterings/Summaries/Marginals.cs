using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>
/// The posterior of each parameter and difference. It is a mixture where the clusterings were listed, or where few
/// different ones were drawn. Otherwise a mixture would cost too much for each pair, and the parameters are drawn too.
/// </summary>
internal sealed class Marginals
{
    /// <summary>
    /// The mixtures of all the pairs may have so many components, which take a few hundredths of a second.
    /// </summary>
    private const int MostComponents = 50_000;

    /// <summary>Each batch of draws has its own random stream, so that the number of cores cannot matter.</summary>
    private const int DrawsInBatch = 2_000;

    // Mixtures over so many of the draws give a smooth curve, and limits as close as those from all the draws.
    private const int DrawsForCurves = 1_000;
    private const int DrawsForLimits = 4_000;

    private readonly Lazy<Mixtures> mixtures;
    private readonly Lazy<Mixtures> allApart;
    private readonly bool areCorrelated;

    /// <summary>By group and draw; null where mixtures are used.</summary>
    private readonly double[][]? parameters;

    public Marginals(
        ClusterModel model, Solution solution, CorrelatedMeans? correlated, int seed, AnalysisContext context)
    {
        areCorrelated = correlated is not null;
        Draw[] draws = solution.Draws;
        IEnumerable<Draw>? few = solution.IsListed ? draws : DistinctIfFew(model, draws);
        int stride = draws.Length / (areCorrelated ? DrawsForLimits : DrawsForCurves) + 1;
        mixtures = new(() => new Mixtures(model, few ?? draws.Where((_, i) => i % stride == 0), correlated));
        allApart = new(() => Mixtures.Under(model, Pattern.AllDistinct(model.GroupCount), correlated));
        parameters = few is null ? DrawParameters(model, draws, seed, context) : null;
    }

    /// <summary>How many draws the limits rest on; null for mixtures, which reach any level.</summary>
    public int? DrawCount => parameters?[0].Length;

    /// <summary>
    /// One group's parameter. The drawn parameters of correlated means are right only in their differences.
    /// </summary>
    public IMarginal Of(int group) => parameters is null || areCorrelated
        ? MixtureOf(group)
        : new DrawnMarginal(parameters[group], parameters[group].Length);

    /// <summary>The difference of two groups' parameters, given that they differ.</summary>
    [MethodImpl(Compile.Hot)]
    public IMarginal OfDifference(int group, int versus)
    {
        if (parameters is null)
        {
            return MixtureOfDifference(group, versus);
        }

        double[] first = parameters[group];
        double[] second = parameters[versus];
        var differences = new double[first.Length];
        int count = 0;
        for (int draw = 0; draw < first.Length; draw++)
        {
            // A zero is overwritten by the next difference, which spares a branch that cannot be predicted.
            differences[count] = first[draw] - second[draw];
            count += differences[count] == 0 ? 0 : 1;
        }

        return count == 0 ? MixtureOfDifference(group, versus) : new DrawnMarginal(differences, count);
    }

    /// <summary>Like <see cref="Of"/>, and smooth enough for a density.</summary>
    public Mixture MixtureOf(int group) => mixtures.Value.Of(group);

    /// <summary>A pair that was never drawn apart is taken as it is when all the groups are apart.</summary>
    public Mixture MixtureOfDifference(int group, int versus) =>
        mixtures.Value.OfDifference(group, versus) ?? allApart.Value.OfDifference(group, versus)!;

    /// <summary>
    /// Each clustering once, weighted by its draws; null if there are too many, or their scalars matter.
    /// </summary>
    private static IEnumerable<Draw>? DistinctIfFew(ClusterModel model, Draw[] draws)
    {
        if (model.ParametersNeedScalar)
        {
            return null;
        }

        int most = 2 * MostComponents / model.GroupCount / (model.GroupCount - 1);
        Dictionary<Pattern, int> counts = [];
        foreach (Draw draw in draws)
        {
            counts.TryGetValue(draw.Pattern, out int count);
            counts[draw.Pattern] = count + 1;
            if (counts.Count > most)
            {
                return null;
            }
        }

        return counts.Select(entry => new Draw(entry.Key, Scalar: 1, Weight: entry.Value));
    }

    private static double[][] DrawParameters(ClusterModel model, Draw[] draws, int seed, AnalysisContext context)
    {
        double[][] values = Array.ConvertAll(model.Order, _ => new double[draws.Length]);
        int batchCount = (draws.Length - 1) / DrawsInBatch + 1;

        // The engines number their streams upwards from 0, so these count downwards.
        context.InParallel(batchCount, batch =>
            DrawBatch(model, draws, batch * DrawsInBatch, new RandomStream(seed, -1 - batch), values));
        return values;
    }

    [MethodImpl(Compile.Hot)]
    private static void DrawBatch(ClusterModel model, Draw[] draws, int first, RandomStream random, double[][] values)
    {
        var ofClusters = new double[model.GroupCount];
        var roomForGroups = new Cluster[model.GroupCount];
        var roomForClusters = new Cluster[model.GroupCount];
        int end = Math.Min(first + DrawsInBatch, draws.Length);
        for (int i = first; i < end; i++)
        {
            (Pattern pattern, double scalar, _, double[]? given) = draws[i];
            if (given is null)
            {
                Cluster[] groups = model.Groups(scalar, roomForGroups);
                model.DrawParameters(pattern.Pool(groups, roomForClusters), random, ofClusters);
            }

            for (int group = 0; group < values.Length; group++)
            {
                values[group][i] = given?[group] ?? ofClusters[pattern[group]];
            }
        }
    }
}
