using System.Runtime.CompilerServices;
using McpStats.Clusterings.Models;
using McpStats.Numerics;

namespace McpStats.Clusterings.Summaries;

/// <summary>A weighted sum of the posteriors under single clusterings.</summary>
internal sealed class Mixture : IMarginal
{
    /// <summary>So many components give a density that looks the same, and limits that are close.</summary>
    private const int ReducedSize = 400;

    // The first steps of the search for a limit, in standard deviations: from a component's centre, and from the
    // reduced mixture's limit.
    private const double StepFromCentre = 2;
    private const double StepFromNearby = 0.05;

    /// <summary>The search ends when the tail is right to this share.</summary>
    private const double Tolerance = 1e-10;

    private readonly List<(ConditionalPosterior Component, double Weight)> terms;
    private readonly double totalWeight;

    [MethodImpl(Compile.Hot)]
    public Mixture(List<(ConditionalPosterior Component, double Weight)> terms)
    {
        this.terms = terms;
        foreach ((_, double weight) in terms)
        {
            totalWeight += weight;
        }
    }

    /// <summary>A systematic sample of the components, which serves to draw a curve or to start a search.</summary>
    public Mixture Reduced => field ??= terms.Count <= ReducedSize ? this : Resample();

    [MethodImpl(Compile.Hot)]
    public double Tail(double x, int side)
    {
        double sum = 0;
        foreach ((ConditionalPosterior component, double weight) in terms)
        {
            sum += weight * component.Variate.Tail((x - component.Location) / component.Scale, side);
        }

        return Math.Min(1, sum / totalWeight);
    }

    public double Limit(double tail, int side)
    {
        ConditionalPosterior heaviest =
            Reduced.terms.Aggregate((best, next) => next.Weight > best.Weight ? next : best).Component;
        bool isSmall = Reduced == this;
        double start = isSmall ? heaviest.Location : Reduced.Limit(tail, side);
        return At(Roots.OfIncreasing(Shortfall, 0, isSmall ? StepFromCentre : StepFromNearby));

        double At(double z) => start + side * heaviest.Scale * z;

        double Shortfall(double z)
        {
            double logRatio = Math.Log(tail / Tail(At(z), side));
            return Math.Abs(logRatio) < Tolerance ? 0 : logRatio;
        }
    }

    /// <summary>The density of a mixture of t distributions.</summary>
    [MethodImpl(Compile.Hot)]
    public double Density(double x)
    {
        double sum = 0;
        foreach ((ConditionalPosterior component, double weight) in terms)
        {
            double z = (x - component.Location) / component.Scale;
            sum += weight * ((TabulatedT)component.Variate).Density(z) / component.Scale;
        }

        return sum / totalWeight;
    }

    [MethodImpl(Compile.Hot)]
    private Mixture Resample()
    {
        SystematicSample sample = new(ReducedSize, totalWeight, new RandomStream(Defaults.Seed, 0));
        List<(ConditionalPosterior, double)> chosen = [];
        foreach ((ConditionalPosterior component, double weight) in terms)
        {
            int copies = sample.Take(weight);
            if (copies > 0)
            {
                chosen.Add((component, copies));
            }
        }

        return new Mixture(chosen);
    }
}
