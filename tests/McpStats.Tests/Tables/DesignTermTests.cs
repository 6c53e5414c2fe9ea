using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class DesignTermTests
{
    private static readonly DataRequest Counts = new() { Group = ["G"], Total = "N", ReadsOutcomes = true };

    [Fact]
    public void EachTermGetsItsOwnColumns()
    {
        const string Text = "Rep,G,N,P,Day,V\nI,A,lo,x,1,1\nI,B,hi,x,1,2\nII,A,lo,y,2,3\nII,B,hi,y,1,4\n";
        DataRequest request = new() { Group = ["G"], Block = ["Day"], Within = ["N", "P"], Random = ["rep", "rep:g"] };

        Observations rows = Data.FromText(Text, request).Observations!;

        Assert.Equal([0, 0, 1, 0], Assert.Single(rows.Blocks).Codes);
        Assert.Empty(rows.Factors);
        Assert.Equal(["lo:x", "hi:x", "lo:y", "hi:y"], rows.Within!.Levels);
        Assert.Equal(["rep", "rep:g"], rows.RandomTerms.Select(term => term.Name));
        Assert.Equal(["I:A", "I:B", "II:A", "II:B"], rows.RandomTerms[1].Levels);
    }

    [Fact]
    public void ValuesAreTransformedOneByOne()
    {
        Experiment experiment = Data.FromText("G,V\nA,1\nA,9\nB,16\n", new DataRequest { Transform = Transform.Sqrt });

        Assert.Equal("A 2 2; B 1 4", experiment.Describe());
        Assert.Equal(Transform.Sqrt, experiment.Transform);
    }

    [Theory]
    [InlineData("OutOfRange", "'0' in column 'V', row 3", "G,V\nA,1\nB,0\n")]
    [InlineData("ObservationsNeeded", "observations", "Group,Count,Mean,StandardDeviation\nA,3,1,1\nB,3,2,1\n")]
    public void RefusesWhatCannotBeTransformed(string id, string message, string text) =>
        Assert.Contains(message, Expect.Error(id, () => Data.FromText(text, new() { Transform = Transform.Log })));

    [Fact]
    public void TotalsStayWithTheirCounts() =>
        Assert.Equal([10, 30], Data.FromText("G,V,N\nA,1,10\nA,NA,20\nB,30,30\nB,4,\n", Counts).Observations!.Totals!);

    [Theory]
    [InlineData("-1,10")]
    [InlineData("0.5,10")]
    [InlineData("11,10")]
    [InlineData("1,2.5")]
    public void RefusesAnImpossibleCount(string cells) =>
        Assert.Contains("row 3", Expect.Error("NotACount", () => Data.FromText($"G,V,N\nA,1,10\nB,{cells}\n", Counts)));

    [Fact]
    public void OutcomesAreZeroOrOne()
    {
        const string Text = "G,V\nA,yes\nA,TRUE\nA,Pass\nA,1.0\nB,no\nB,False\nB,fail\nB,0\nB,NA\n";
        DataRequest request = new() { ReadsOutcomes = true };

        Assert.Equal("A 4 1; B 4 0", Data.FromText(Text, request).Describe());
        Assert.Contains("'2' in column 'V', row 11", Expect.Error("NotAnOutcome", () => Data.FromText(Text + "B,2", request)));
    }
}
