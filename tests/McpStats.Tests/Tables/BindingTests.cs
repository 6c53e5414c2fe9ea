using System.Text;
using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class BindingTests
{
    [Theory]
    [InlineData("G,V\nA,1\nA,NA\nB,3\nB,\n,5\nB,.\nC,#N/A\n", false, "A 1 1; B 1 3", "Left out 5 observations with a missing value (4 in 'V', 1 in 'G'); the first is in row 3*no values at all: 'C'")]
    [InlineData("G,V\nAA,1\nAa,2\naa,3\n", false, "AA 1 1; Aa 1 2; aa 1 3", "'AA' and 'Aa' differ only in case")]
    [InlineData("G,V\nA,1\nB,2\nTOTAL,3\n", false, "A 1 1; B 1 2; TOTAL 1 3", "'TOTAL' is analysed like any other label")]
    [InlineData("Rep,A,B\n1,5,7\n2,7,9\n", true, "Rep 2 1.5; A 2 6; B 2 8", "'Rep' seems to number the rows")]
    [InlineData("Plot no.,A,B\n103,5,7\n109,7,9\n", true, "Plot no. 2 106; A 2 6; B 2 8", "'Plot no.' seems to number the rows")]
    [InlineData("G,V\nA,1\nB,2\nMean,3\nLSD,4\n", false, "A 1 1; B 1 2; Mean 1 3; LSD 1 4", "'Mean' is analysed")]
    [InlineData("G,V\nA,1\nB,2\nAverage,3\nSD,4\n", false, "A 1 1; B 1 2; Average 1 3; SD 1 4", "'Average' is analysed")]
    [InlineData("G,V\nA,1\n,2\nB,3\n", false, "A 1 1; B 1 3", "-FillDown")]
    [InlineData("G,V\nEU,1\nNA,2\nSA,3\n", false, "EU 1 1; SA 1 3", "A label of NA counts as missing")]
    [InlineData("A,B\n1,\n2,7\n3,9\n", true, "A 3 2; B 2 8", "Left out 1 observation")]
    [InlineData("A,B\n1,7\n2,9\n3,\n", true, "A 3 2; B 2 8", null)]
    [InlineData("G,V\nLow,1\nAverage,2\nHigh,3\n", false, "Low 1 1; Average 1 2; High 1 3", null)]
    public void WarnsOnceOfWhatMayBeASlip(string text, bool wide, string groups, string? warning)
    {
        AnalysisContext context = new();

        Assert.Equal(groups, Data.FromText(text, new DataRequest { Wide = wide }, context).Describe());
        Assert.Equal(warning is null ? 0 : 1, context.Warnings.Count);
        Assert.All(warning?.Split('*') ?? [], part => Assert.Contains(part, context.Warnings[0].Message));
    }

    [Theory]
    [InlineData("G,Rep,V\nA,1,2\nA,2,4\nA,Mean,3\nB,1,5\nB,2,7\nB,Mean,6\n", "'Mean' stands in row 4")]
    [InlineData("G,Rep,V\nA,1,2\nA,2,4\nB,1,5\nB,Sum:,11\n", "'Sum:' stands in row 5")]
    [InlineData("G,Statistic,V\nA,Mean,2\nA,Mean,4\nB,Mean,5\n", null)]
    public void WarnsOfTotalsThatAnUnusedColumnNames(string text, string? warning)
    {
        AnalysisContext context = new();
        Data.FromText(text, new DataRequest { Response = ["V"], Group = ["G"] }, context);

        Assert.Equal(warning is null ? [] : [warning], context.Warnings.Select(raised => raised.Message.Split(" of ")[0]));
    }

    [Fact]
    public void LabelsAreTextAndMayBeCombinedOrderedAndMerged()
    {
        const string Text = "Dose,Line,V\n01,a,1\n1,a,2\n1.0,a,3\n1,A,4\n";

        Assert.Equal("01 1 1; 1 2 3; 1.0 1 3", Data.FromText(Text, new DataRequest { Response = ["v"], Group = ["DOSE"] }).Describe());
        Assert.Equal("1.0:a 1 3; 01:a 1 1; 1:a 2 3", Data.FromText(Text, new DataRequest { Group = ["Dose", "Line"], Order = ["1.0:A"], IgnoreCase = true }).Describe());
    }

    [Fact]
    public void EachResponseAndStratumKeepsItsOwnGapsAndFaults()
    {
        IReadOnlyList<PendingExperiment> analyses = Data.FromBytes(
            Encoding.UTF8.GetBytes("Site,G,Note,X,Y\nN,A,p,1,NA\nS,A,q,2,20\nN,A,r,3,30\nS,A,s,4,oops\n"),
            new DataRequest { Response = ["*"], Group = ["G"], By = ["Site"], Wildcard = name => name == "*" ? _ => true : null });

        Assert.Equal(["X (N)", "Y (N)", "X (S)", "Y (S)"], analyses.Select(analysis => analysis.Name.ToString()));
        Assert.Equal(["A 2 2", "A 1 30", "A 2 3"], analyses.Take(3).Select(analysis => analysis.Build().Describe()));
        Assert.Contains("row 5", Expect.Error("NotANumber", analyses[3].Build));
    }

    [Theory]
    [InlineData("UnknownColumn", "The columns are 'G', 'V', 'W'", "G,V,W\nA,1,2\n", "Yield")]
    [InlineData("DuplicateColumn", "named 'V'", "G,V,V\nA,1,2\n", "V")]
    [InlineData("ResponseNeeded", "-Response", "G,V,W\nA,1,2\n", null)]
    [InlineData("GroupNeeded", "-Group", "G,H,V\nA,B,2\n", "V")]
    [InlineData("NotANumber", "The header repeats", "G,V\nA,1\nB,2\nG,V\nC,3\n", "V")]
    [InlineData("NotANumber", "mostly text", "G,V\nA,1\nB,2\n", "G")]
    [InlineData("NotANumber", "hours, minutes and seconds", "G,V\nA,1:01.25\nB,1:02.5\n", "V")]
    [InlineData("NotANumber", "'dead'", "G,V\nA,dead\nB,2\nB,3\n", "V")]
    [InlineData("NoData", "a value of 'V'", "G,V\nA,NA\nB,NA\n", "V")]
    public void RefusesColumnsThatItCannotSettle(string errorId, string message, string text, string? response) =>
        Assert.Contains(message, Expect.Error(errorId, () => Data.FromText(text, new DataRequest { Response = response is null ? [] : [response] })));

    [Fact]
    public void RefusesMoreGroupsThanTheLimit() =>
        Expect.Error("TooManyGroups", () => Data.FromText("G,V\n" + string.Concat(Enumerable.Range(0, Limits.MaxGroups + 1).Select(i => $"G{i},1\n"))));
}
