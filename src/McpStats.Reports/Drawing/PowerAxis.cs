using McpStats.Reports.Text;
using OxyPlot.Axes;

namespace McpStats.Reports.Drawing;

/// <summary>
/// An axis of logarithms, with ticks at round numbers. OxyPlot's own has few or none within one power of ten, where
/// most ratios lie. The roundest numbers are placed first, and others where there is still room.
/// </summary>
internal sealed class PowerAxis : LinearAxis
{
    /// <summary>With this many ticks, none is added that needs a further digit.</summary>
    private const int EnoughTicks = 5;

    private const int MostDigits = 15;

    private static readonly int[] FirstDigits = [1, 2, 5, 3, 7, 4, 6, 8, 9];

    private readonly Dictionary<double, string> labels = [];

    public string Label(double tick) =>
        labels.TryGetValue(tick, out string? label) ? label : Numerals.Significant(Math.Pow(10, tick), 1);

    public override void GetTickValues(
        out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
    {
        base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
        if (ActualMajorStep >= 1)
        {
            return;
        }

        labels.Clear();
        int lowest = (int)Math.Floor(Minimum);
        double[] powers =
            [.. Enumerable.Range(lowest, (int)Math.Floor(Maximum) - lowest + 1).Select(n => Math.Pow(10, n))];
        foreach (int digit in FirstDigits)
        {
            Array.ForEach(powers, power => Offer(digit * power, power));
        }

        for (int digits = 2; digits <= MostDigits && NeedsTicks(digits); digits++)
        {
            foreach (int multiple in new[] { 5, 1 })
            {
                // The highest power comes first, as 1.2 is rounder than 0.83.
                for (int n = powers.Length - 1; n >= 0 && NeedsTicks(digits); n--)
                {
                    OfferMultiples(multiple, powers[n], digits);
                }
            }
        }

        majorTickValues = [.. labels.Keys.OrderBy(tick => tick)];
        majorLabelValues = majorTickValues;
    }

    /// <summary>
    /// Beyond three digits, ticks are added only until there are two, by which the scale can be read.
    /// </summary>
    private bool NeedsTicks(int digits) => labels.Count < (digits <= 3 ? EnoughTicks : 2);

    /// <summary>
    /// Offers the numbers of so many digits within one power of ten whose last digit is such a multiple.
    /// </summary>
    private void OfferMultiples(int multiple, double power, int digits)
    {
        const int MostCandidates = 1000;
        double place = power / Math.Pow(10, digits - 1);
        double step = multiple * place;
        double first = Math.Ceiling(Math.Max(power, Math.Pow(10, Minimum)) / step);
        double end = Math.Min(10 * power, Math.Pow(10, Maximum));
        for (int i = 0; i < MostCandidates && (first + i) * step <= end; i++)
        {
            Offer((first + i) * step, place);
        }
    }

    private void Offer(double value, double place)
    {
        double tick = Math.Log10(value);
        double room = IntervalLength / Math.Abs(Scale);
        if (tick >= Minimum && tick <= Maximum && labels.Keys.All(other => Math.Abs(tick - other) >= room))
        {
            labels.Add(tick, Numerals.ToStep(value, place));
        }
    }
}
