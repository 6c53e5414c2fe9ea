using MathNet.Numerics.RootFinding;

namespace McpStats.Numerics;

/// <summary>Finds a root without being given a bracket, which MathNet's methods need.</summary>
internal static class Roots
{
    /// <summary>The function is cut off here, since Brent's method cannot interpolate an infinity.</summary>
    private const double Huge = 1e100;

    private const double Tolerance = 1e-15;
    private const int MostIterations = 300;

    /// <summary>
    /// Where an increasing function crosses zero. The bracket grows from <paramref name="guess"/> in doubling steps,
    /// so no range is assumed. Scale the argument so that an absolute error of 1e-14 is negligible: logs suit.
    /// </summary>
    public static double OfIncreasing(Func<double, double> function, double guess, double step)
    {
        double near = guess;
        double atNear = Bounded(near);
        if (atNear == 0)
        {
            return guess;
        }

        step = atNear > 0 ? -step : step;
        double far = near + step;
        double atFar = Bounded(far);
        while (atFar * Math.Sign(atNear) > 0)
        {
            near = far;
            atNear = atFar;
            step *= 2;
            far += step;
            if (double.IsInfinity(far))
            {
                return far;
            }

            atFar = Bounded(far);
        }

        // Brent's flag is false when rounding stops the bracket shrinking. The root is then as good as it can be.
        Brent.TryFindRoot(
            Remembered, Math.Min(near, far), Math.Max(near, far), Tolerance, MostIterations, out double root);
        return root;

        double Bounded(double x) => Math.Clamp(function(x), -Huge, Huge);

        // The function is costly, and Brent's method starts by asking for both ends again.
        double Remembered(double x)
        {
            if (x == near)
            {
                return atNear;
            }

            return x == far ? atFar : Bounded(x);
        }
    }
}
