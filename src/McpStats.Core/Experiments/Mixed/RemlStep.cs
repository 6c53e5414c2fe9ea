using static McpStats.Experiments.Designs.DenseKernels;
using static McpStats.Numerics.Vectors;

namespace McpStats.Experiments.Mixed;

/// <summary>
/// One step towards the REML ratios: the change δ that minimizes gᵀδ + δᵀHδ / 2 and leaves no ratio below zero,
/// where g is the gradient of the deviance and H is its expected or its observed curvature.
/// </summary>
internal sealed class RemlStep
{
    private RemlStep(double[] change, double[] gradient, bool reachesZero)
    {
        Change = change;
        Decrement = -Dot(gradient, change, 0, change.Length);
        ReachesZero = reachesZero;
    }

    /// <summary>δ.</summary>
    public double[] Change { get; }

    /// <summary>−gᵀδ, which is about twice the step's squared length in standard errors of the ratios.</summary>
    public double Decrement { get; }

    /// <summary>Whether the step takes a positive ratio to zero.</summary>
    public bool ReachesZero { get; }

    /// <summary>Null if the curvature is not positive definite among the ratios that are free to move.</summary>
    public static RemlStep? From(double[] ratios, double[] gradient, double[][] curvature)
    {
        var change = new double[ratios.Length];
        List<int> free = [];
        for (int term = 0; term < ratios.Length; term++)
        {
            if (ratios[term] > 0 || gradient[term] < 0)
            {
                free.Add(term);
            }
        }

        // Head for the minimum. Stop where the first ratio meets zero, hold it there, and go on with the rest.
        bool reachesZero = false;
        while (free.Count > 0)
        {
            if (TowardsMinimum(free, change, gradient, curvature) is not { } move)
            {
                return null;
            }

            double length = 1;
            int stopped = -1;
            for (int i = 0; i < free.Count; i++)
            {
                double room = ratios[free[i]] + change[free[i]];
                if (room + length * move[i] < 0)
                {
                    length = room / -move[i];
                    stopped = free[i];
                }
            }

            for (int i = 0; i < free.Count; i++)
            {
                change[free[i]] += length * move[i];
            }

            if (stopped < 0)
            {
                break;
            }

            change[stopped] = -ratios[stopped];
            reachesZero |= ratios[stopped] > 0;
            free.Remove(stopped);
        }

        return new RemlStep(change, gradient, reachesZero);
    }

    private static double[]? TowardsMinimum(List<int> free, double[] change, double[] gradient, double[][] curvature)
    {
        double[][] block = Matrix(free.Count, free.Count);
        var descent = new double[free.Count];
        for (int i = 0; i < free.Count; i++)
        {
            descent[i] = -gradient[free[i]] - Dot(curvature[free[i]], change, 0, change.Length);
            for (int j = 0; j <= i; j++)
            {
                block[i][j] = curvature[free[i]][free[j]];
            }
        }

        return DenseCholesky.Of(block)?.Solve(descent);
    }
}
