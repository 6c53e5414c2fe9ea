using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace McpStats.Numerics;

/// <summary>
/// One of many independent streams under a seed. Give each unit of work (a chain, a batch of trials) its own
/// <paramref name="stream"/> number, and the results cannot depend on the number of cores.
/// </summary>
internal sealed class RandomStream(int seed, int stream)
{
    // The generator scrambles its seed; the odd multiplier keeps the streams of nearby seeds apart.
    private readonly Random source = new Xoshiro256StarStar(unchecked(seed * -1640531527 + stream), threadSafe: false);

    /// <summary>Uniform on [0, 1).</summary>
    public double NextUniform() => source.NextDouble();

    /// <summary>Uniform on 0 … count − 1.</summary>
    public int NextIndex(int count) => (int)(source.NextDouble() * count);

    public double NextNormal() => Normal.Sample(source, 0, 1);

    /// <summary>Gamma with rate 1.</summary>
    public double NextGamma(double shape) => Gamma.Sample(source, shape, 1);

    public double NextChiSquare(double df) => 2 * NextGamma(df / 2);
}
