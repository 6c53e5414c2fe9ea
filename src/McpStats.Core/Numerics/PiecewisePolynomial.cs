using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>
/// A fast stand-in for a smooth, costly function on [from, to), good to about 1e-13 + 3e-14 |f|: Chebyshev interpolants
/// on cells that are fitted at first use and halved until they converge. Values do not depend on the order of use.
/// </summary>
internal sealed class PiecewisePolynomial(Func<double, double> function, double from, double to, double cellWidth)
{
    /// <summary>More terms would slow each call, and fewer would need many more cells.</summary>
    private const int Terms = 12;

    /// <summary>
    /// A cell that has not converged after so many halvings is limited by the function's own rounding.
    /// </summary>
    private const int MaxHalvings = 6;

    private const double AbsoluteTolerance = 3e-13;
    private const double RelativeTolerance = 3e-14;

    private static readonly double[] Cosines = TabulateCosines();

    // Threads may race to fit a cell; they fit the same one, so either may win.
    private readonly Cell?[] cells = new Cell?[(int)((to - from) / cellWidth) + 1];
    private readonly double cellsPerUnit = 1 / cellWidth;

    public bool Covers(double x) => x >= from && x < to;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double At(double x)
    {
        int index = (int)((x - from) * cellsPerUnit);
        Cell cell = cells[index] ??= Fit(from + (index + 0.5) * cellWidth, cellWidth / 2, 0);
        while (cell.Powers is null)
        {
            if (x < cell.Centre)
            {
                cell = cell.Left ??= FitHalf(cell, -1);
            }
            else
            {
                cell = cell.Right ??= FitHalf(cell, 1);
            }
        }

        // Estrin's scheme sums the terms four at a time, which keeps the chain of dependent operations short.
        double[] c = cell.Powers;
        double u = (x - cell.Centre) * cell.InverseRadius;
        double u2 = u * u;
        double u4 = u2 * u2;
        double high = (c[11] * u + c[10]) * u2 + (c[9] * u + c[8]);
        double middle = (c[7] * u + c[6]) * u2 + (c[5] * u + c[4]);
        double low = (c[3] * u + c[2]) * u2 + c[1] * u;
        return high * (u4 * u4) + middle * u4 + low + c[0];
    }

    private Cell FitHalf(Cell whole, int side)
    {
        double radius = 0.5 / whole.InverseRadius;
        return Fit(whole.Centre + side * radius, radius, whole.Halvings + 1);
    }

    private Cell Fit(double centre, double radius, int halvings)
    {
        var chebyshev = new double[Terms];

        // The values are measured from the first, so that a large common part adds no rounding.
        double first = 0;
        for (int node = 0; node < Terms; node++)
        {
            double value = function(centre + radius * Cosines[2 * node + 1]);
            first = node == 0 ? value : first;
            for (int degree = 0; degree < Terms; degree++)
            {
                chebyshev[degree] += (value - first) * Cosines[degree * (2 * node + 1) % Cosines.Length] * 2 / Terms;
            }
        }

        chebyshev[0] = chebyshev[0] / 2 + first;

        // The coefficients fall about eightfold from each to the next, and either of the last two may vanish by chance.
        double error = Math.Abs(chebyshev[Terms - 1]) + Math.Abs(chebyshev[Terms - 2]) / 8;
        bool isFinal =
            error < AbsoluteTolerance + RelativeTolerance * Math.Abs(chebyshev[0]) || halvings == MaxHalvings;
        return new Cell(centre, 1 / radius, halvings, isFinal ? ToPowers(chebyshev) : null);
    }

    /// <summary>
    /// Rewrites Σ cⱼTⱼ(u) in powers of u, by Tⱼ₊₁ = 2uTⱼ − Tⱼ₋₁. This is stable because the cⱼ fall fast.
    /// </summary>
    private static double[] ToPowers(double[] chebyshev)
    {
        var powers = new double[Terms];
        var current = new double[Terms];
        var previous = new double[Terms];

        // T₀ = 1, and T₋₁ = u starts the recurrence.
        current[0] = 1;
        previous[1] = 1;
        foreach (double coefficient in chebyshev)
        {
            for (int power = 0; power < Terms; power++)
            {
                powers[power] += coefficient * current[power];
                previous[power] = (power == 0 ? 0 : 2 * current[power - 1]) - previous[power];
            }

            (current, previous) = (previous, current);
        }

        return powers;
    }

    private static double[] TabulateCosines()
    {
        var cosines = new double[4 * Terms];
        for (int i = 0; i < cosines.Length; i++)
        {
            cosines[i] = Math.Cos(Math.PI * i / (2 * Terms));
        }

        return cosines;
    }

    /// <summary>A cell holds either its polynomial or, where that did not converge, its two halves.</summary>
    private sealed class Cell(double centre, double inverseRadius, int halvings, double[]? powers)
    {
        public readonly double Centre = centre;
        public readonly double InverseRadius = inverseRadius;
        public readonly int Halvings = halvings;
        public readonly double[]? Powers = powers;
        public Cell? Left;
        public Cell? Right;
    }
}
