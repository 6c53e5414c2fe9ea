namespace McpStats.Experiments;

/// <summary>
/// A number as the nearest double plus what rounding left over. The text 1000000000000.4 loses most of its last digit
/// in a double. With the remainder, its distance from a neighbour is still exact.
/// </summary>
/// <param name="Value">The nearest double.</param>
/// <param name="Remainder">The number less that double.</param>
public readonly record struct Measurement(double Value, double Remainder = 0)
{
    /// <summary>The number's distance from an origin near it.</summary>
    public double Minus(double origin) => Value - origin + Remainder;

    /// <summary>a + b with what its rounding leaves over, by Knuth's two-sum.</summary>
    internal static Measurement Sum(double a, double b)
    {
        double sum = a + b;
        double partOfB = sum - a;
        return new Measurement(sum, (a - (sum - partOfB)) + (b - partOfB));
    }
}
