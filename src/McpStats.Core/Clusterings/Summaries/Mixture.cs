using System.Runtime.CompilerServices;
using McpStats.Clusterings.Exact;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>A weighted sum of the distributions under single clusterings.</summary>
internal sealed class Mixture : IMarginal
{
    private const int SketchSize = 400;

    private readonly List<(Distribution Part, double Weight)> parts;
    private readonly double total;
    private Mixture? sketch;

    [MethodImpl(Compile.Hot)]
    public Mixture(List<(Distribution Part, double Weight)> parts)
    {
        this.parts = parts;
        foreach ((_, double weight) in parts)
        {
            total += weight;
        }
    }

    /// <summary>A few hundred parts that stand for all: near enough to draw, or to start a search from.</summary>
    public Mixture Sketch => sketch ??= parts.Count <= SketchSize ? this : Resample();

    [MethodImpl(Compile.Hot)]
    public double Tail(double x, int side)
    {
        double sum = 0;
        foreach ((Distribution part, double weight) in parts)
        {
            sum += weight * part.Variate.Tail((x - part.Location) / part.Scale, side);
        }

        return Math.Min(1, sum / total);
    }

    public double Limit(double tail, int side)
    {
        Distribution heaviest = Sketch.parts.Aggregate((best, next) => next.Weight > best.Weight ? next : best).Part;
        (double start, double step) = Sketch == this ? (heaviest.Location, 2) : (Sketch.Limit(tail, side), 0.05);
        return start + side * heaviest.Scale * Roots.OfIncreasing(Shortfall, 0, step);

        double Shortfall(double z) => Math.Log(tail / Tail(start + side * heaviest.Scale * z, side)) is var gap && Math.Abs(gap) < 1e-10 ? 0 : gap;
    }

    /// <summary>Of a mixture of t.</summary>
    [MethodImpl(Compile.Hot)]
    public double Density(double x)
    {
        double sum = 0;
        foreach ((Distribution part, double weight) in parts)
        {
            sum += weight * ((TabulatedT)part.Variate).Density((x - part.Location) / part.Scale) / part.Scale;
        }

        return sum / total;
    }

    [MethodImpl(Compile.Hot)]
    private Mixture Resample()
    {
        Allotment allotment = new(SketchSize, total, new RandomStream(Defaults.Seed, 0));
        List<(Distribution, double)> chosen = [];
        foreach ((Distribution part, double weight) in parts)
        {
            if (allotment.Take(weight) is > 0 and int share)
            {
                chosen.Add((part, share));
            }
        }

        return new Mixture(chosen);
    }
}
