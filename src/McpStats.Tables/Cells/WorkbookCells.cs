using System.Globalization;

namespace McpStats.Tables.Cells;

/// <summary>A number that a workbook shows as a percentage.</summary>
internal sealed class PercentCell(double fraction)
{
    /// <summary>The point is moved in the text, since 100 × 0.421 is not quite 42.1.</summary>
    public double Percent { get; } = MovePoint(fraction);

    public override string ToString() => ObjectRow.TextOf(Percent) + "%";

    private static double MovePoint(double fraction)
    {
        string[] parts = ObjectRow.TextOf(fraction).Split('E');
        int exponent = parts.Length == 1 ? 0 : int.Parse(parts[1], CultureInfo.InvariantCulture);
        string moved = parts[0] + "E" + (exponent + 2).ToString(CultureInfo.InvariantCulture);
        return ExactDecimal.Parse(moved)?.Value ?? fraction;
    }
}

/// <summary>
/// A cell that is merged with the one above. As a label it repeats that one, but a value counts once.
/// </summary>
internal sealed class MergedCell(object value)
{
    public object Value => value;

    public override string ToString() => ObjectRow.TextOf(value);
}

/// <summary>A formula whose result the workbook does not hold.</summary>
internal sealed class UncalculatedCell(string formula)
{
    public override string ToString() => "=" + formula;
}
