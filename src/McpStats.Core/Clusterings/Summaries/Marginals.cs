using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>
/// The posterior of each parameter and difference. It is a mixture where the clusterings were listed or few were drawn.
/// Otherwise a mixture would cost too much for each pair, and the parameters are drawn too.
/// </summary>
internal sealed class Marginals
{
    private const int MostParts = 50_000;
    private const int DrawsInBatch = 2_000;
    private const int DrawsInSketch = 1_000;

    private readonly Lazy<Mixtures> mixtures;
    private readonly Lazy<Mixtures> allApart;

    /// <summary>By group and draw.</summary>
    private readonly double[][]? parameters;

    public Marginals(ClusterModel model, Solution solution, int seed, AnalysisContext context)
    {
        Draw[] draws = solution.Draws;
        IEnumerable<Draw>? few = solution.IsListed ? draws : model.ParametersNeedScalar ? null : Distinct(draws, 2 * MostParts / model.GroupCount / (model.GroupCount - 1));
        mixtures = new(() => new Mixtures(model, few ?? draws.Where((_, i) => i % (draws.Length / DrawsInSketch + 1) == 0)));
        allApart = new(() => Mixtures.Under(model, Pattern.AllDistinct(model.GroupCount)));
        if (few is null)
        {
            double[][] values = parameters = [.. model.Order.Select(_ => new double[draws.Length])];

            // The engines number their streams upwards from 0.
            context.InParallel((draws.Length - 1) / DrawsInBatch + 1, batch => DrawParameters(model, draws, batch * DrawsInBatch, new RandomStream(seed, -1 - batch), values));
        }
    }

    /// <summary>How many draws the limits rest on; null for mixtures, which reach any level.</summary>
    public int? DrawCount => parameters?[0].Length;

    /// <summary>A group's parameter, or its difference from that of <paramref name="versus"/> given that they differ.</summary>
    [MethodImpl(Compile.Hot)]
    public IMarginal Of(int group, int? versus = null)
    {
        if (parameters is null)
        {
            return AsMixture(group, versus);
        }

        if (versus is null)
        {
            return new Sample(parameters[group], parameters[group].Length);
        }

        double[] first = parameters[group], second = parameters[versus.Value], differences = new double[first.Length];
        int count = 0;
        for (int draw = 0; draw < first.Length; draw++)
        {
            differences[count] = first[draw] - second[draw];
            count += differences[count] == 0 ? 0 : 1;
        }

        return count == 0 ? AsMixture(group, versus) : new Sample(differences, count);
    }

    /// <summary>The same, smooth enough for a density. A pair that was never drawn apart is taken as it is with all groups apart.</summary>
    public Mixture AsMixture(int group, int? versus) => mixtures.Value.Of(group, versus) ?? allApart.Value.Of(group, versus)!;

    /// <summary>Each clustering once, weighted by its draws; null if there are more than <paramref name="most"/>.</summary>
    private static IEnumerable<Draw>? Distinct(Draw[] draws, int most)
    {
        Dictionary<Pattern, int> counts = [];
        for (int i = 0; i < draws.Length && counts.Count <= most; i++)
        {
            counts[draws[i].Pattern] = counts.TryGetValue(draws[i].Pattern, out int count) ? count + 1 : 1;
        }

        return counts.Count > most ? null : counts.Select(entry => new Draw(entry.Key, 1, entry.Value));
    }

    [MethodImpl(Compile.Hot)]
    private static void DrawParameters(ClusterModel model, Draw[] draws, int first, RandomStream random, double[][] values)
    {
        double[] ofClusters = new double[model.GroupCount];
        for (int i = first; i < Math.Min(first + DrawsInBatch, draws.Length); i++)
        {
            (Pattern pattern, double scalar, _, double[]? given) = draws[i];
            if (given is null)
            {
                model.DrawParameters(pattern.Pool(model.Groups(scalar)), random, ofClusters);
            }

            for (int group = 0; group < values.Length; group++)
            {
                values[group][i] = given?[group] ?? ofClusters[pattern[group]];
            }
        }
    }
}
