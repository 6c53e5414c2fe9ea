namespace McpStats.Numerics;

/// <summary>The F distribution. MathNet's has no upper tail but 1 − CDF, which is 0 below 1e-16.</summary>
internal static class FisherF
{
    public static double UpperTail(double f, double numeratorDf, double denominatorDf) =>
        Math.Exp(LogUpperTail(f, numeratorDf, denominatorDf));

    public static double LogUpperTail(double f, double numeratorDf, double denominatorDf)
    {
        double df = Math.Min(denominatorDf, StudentT.NormalLimit);
        double odds = f * numeratorDf / df;
        return IncompleteBeta.Log(df / 2, numeratorDf / 2, 1 / (1 + odds), 1 / (1 + 1 / odds));
    }

    /// <summary>The F with <paramref name="tail"/> of the distribution above it.</summary>
    public static double UpperQuantile(double tail, double numeratorDf, double denominatorDf)
    {
        double target = Math.Log(tail);
        double logF = Roots.OfIncreasing(x => target - LogUpperTail(Math.Exp(x), numeratorDf, denominatorDf), 0, 0.5);
        return Math.Exp(logF);
    }
}
