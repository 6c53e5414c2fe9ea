using McpStats.Comparisons;
using McpStats.Reports.Text;

namespace McpStats.Tests.Reports;

public class TextTests
{
    [Theory]
    [InlineData(1000000000.02, 0.01, "1000000000.02")]
    [InlineData(-2.46, 0.3, "−2.5")]
    [InlineData(-0.001, 0.1, "0.0")]
    [InlineData(2.5e-100, 1e-101, "2.5e−100")]
    public void NumbersKeepTheDigitsOfTheirStep(double value, double step, string text) =>
        Assert.Equal(text, Numerals.ToStep(value, step));

    [Fact]
    public void NoProbabilityIsRoundedToCertainty() =>
        Assert.Equal(("<0.001", "0.500", ">0.999"),
            (Numerals.Probability(0.0004), Numerals.Probability(0.5), Numerals.Probability(0.9996)));

    [Fact]
    public void ALongLabelKeepsBothEnds() =>
        Assert.Equal("Tria...ot 7", Ruler.Terminal.Shorten("Trial of the north field, plot 7", 11));

    [Fact]
    public void RunsOfLettersBecomeRanges() =>
        Assert.Equal(["a–c ef x–b1", "a"], LetterNames.Compact([Group("A", 2, "abcefxyza1b1"), Group("B", 1, "a")]));

    [Fact]
    public void ALineIsDottedWhereItsLetterSkipsAGroup() => Assert.Equal(
        ["   小麦    B    C", "    300  200  100", "a  ────.......───", "b        ────────"],
        Lines(Group("小麦", 300, "a"), Group("B", 200, "b"), Group("C", 100, "ab")));

    [Fact]
    public void ManyGroupsAreListedDownwardsWithEveryLetterMarked()
    {
        string[] lines = Lines([.. Enumerable.Range(0, 100).Select(i =>
            Group($"Variety {i}", -i, (i > 0 ? Letters.Name(i - 1) : "") + (i < 99 ? Letters.Name(i) : "")))]);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 79));
        Assert.Equal(2 * 99, lines.Sum(line => line.Count(mark => mark == '│')));
        Assert.Equal("Variety 1    -1.0  │ │", lines[2]);
    }

    private static LetterGroup Group(string label, double mean, string letters) =>
        new(new PairFamily(default, "Tukey", 0.95), label, mean, letters);

    /// <summary>Without the heading and the notes.</summary>
    private static string[] Lines(params LetterGroup[] groups) =>
        [.. LetterDiagram.Draw(groups).Split(Environment.NewLine).Skip(3)
            .TakeWhile(line => !line.StartsWith("Groups on", StringComparison.Ordinal)).SkipLast(1)];
}
