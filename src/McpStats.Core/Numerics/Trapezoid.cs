using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>
/// The trapezoid rule on the whole line, which converges geometrically for smooth integrands.
/// It works in logs, as MathNet's rules do not, so that tails far below 1e-308 keep their digits.
/// </summary>
internal static class Trapezoid
{
    /// <summary>Terms this far below the peak, in logs, no longer count.</summary>
    private const double Depth = 33;

    /// <summary>
    /// log ∫ exp(f), for an f with one peak. It walks outwards from <paramref name="start"/>, best placed near the
    /// peak.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static double LogIntegral(Func<double, double> logIntegrand, double start, double step)
    {
        // The sum is kept as a multiple of the largest term so far.
        double peak = logIntegrand(start);
        double sum = 1;
        for (int direction = 1; direction >= -1; direction -= 2)
        {
            for (int node = direction; ; node += direction)
            {
                double term = logIntegrand(start + node * step);
                if (term > peak)
                {
                    sum = sum * Math.Exp(peak - term) + 1;
                    peak = term;
                }
                else if (term > peak - Depth)
                {
                    sum += Math.Exp(term - peak);
                }
                else
                {
                    break;
                }
            }
        }

        return peak + Math.Log(sum * step);
    }
}
