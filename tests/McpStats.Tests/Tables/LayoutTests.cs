using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tables.Cells;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class LayoutTests
{
    private const string FieldBook =
        "Variety,I,II,III,Total,Notes / A,10,14,21,45,lodged / B,30,35,43,108, / TOTAL,40,49,64,153,";

    private static readonly DataRequest ByRow = new() { Wide = true, Group = ["Variety"] };

    [Fact]
    public void AFieldBookHasARowForEachGroupAndItsColumnsAreBlocks()
    {
        DataRequest request = ByRow with { Block = ["ColumnName"], Exclude = ["Total"] };

        Factor blocks = Data.FromText(FieldBook.Replace(" / ", "\n"), request).Observations!.Blocks.Single();

        Assert.Equal(Reading.Quiet("A 3 15; B 3 36"), Reading.Of(FieldBook, request));
        Assert.Equal(["I", "II", "III", "I", "II", "III"], blocks.Codes.Select(code => blocks.Levels[code]));
    }

    [Theory]
    [InlineData("Variety,1,2,3 / A,1,2,6 / B,4,8,", "A 3 3; B 2 6", null)]
    [InlineData("Variety,R,R,R / A,1,,5 / B,4,8,9", "A 2 3; B 3 7", "Left out 1 observation")]
    [InlineData("Variety,Replicate,, / ,1,2,3 / A,1,2,6 / B,4,8,9", "A 3 3; B 3 7", null)]
    [InlineData("Variety,I,II / A,1 s,3000 ms / B,500 ms,1.5 s", "A 2 2; B 2 1", null)]
    [InlineData("Variety,I,II / ,s,ms / A,1,3000 / B,2,4000", "A 2 2; B 2 3", null)]
    public void ReadsTheReplicatesInARow(string text, string groups, string? warning)
    {
        var reading = Reading.Of(text, ByRow);

        Assert.Equal(groups, reading.Groups);
        reading.AssertWarns(warning);
    }

    [Theory]
    [InlineData("G,2025,,2026, / ,Yield,Height,Yield,Height", "2026 Yield")]
    [InlineData(",2025,,2026, / G,Yield,Height,Yield,Height", "2026 yield")]
    [InlineData("Trial 7 /  / G,North,North,South,South / ,Yield,Height,Yield,Height", "South Yield")]
    [InlineData(",,,2026, / G,Rep,Plot,Yield,Height", "2026 Yield")]
    [InlineData(",,,2026, / G,Rep,Plot,Yield,Height", "Yield")]
    [InlineData("Trial,2026 / G,Rep,Plot,Yield,Height", "Yield")]
    public void TwoHeaderRowsAreJoined(string header, string response) => Assert.Equal(
        Reading.Quiet("A 2 4; B 1 9"),
        Reading.Of(header + " / A,1,2,3,4 / A,1,2,5,4 / B,1,2,9,4", new() { Response = [response], Group = ["G"] }));

    [Fact]
    public void ARealColumnWinsOverTheNameOfAnOrigin() =>
        Assert.Equal("x 1 1", Reading.Of("FileName,V / x,1", new() { Group = ["FileName"] }).Groups);

    [Fact]
    public void LabelsAreFilledDownAndValuesAreNot()
    {
        var reading = Reading.Of("G,V / A,1 / , / ,3 / B,5 / B, / ,7", new() { FillDown = true });

        Assert.Equal("A 2 2; B 2 6", reading.Groups);
        reading.AssertWarns("Left out 1 observation");
    }

    [Fact]
    public void ADittoMarkIsFilledDown() => Assert.Equal(
        Reading.Quiet("A 2 2; B 2 6"), Reading.Of("G,V / A,1 / \"\"\"\",3 / B,5 / -do-,7", new() { FillDown = true }));

    [Fact]
    public void LabelsWithoutAHeadingAreNamedByTheirPosition()
    {
        const string Text = ",I,II / A,1,3 / B,5,9";

        Assert.Equal(Reading.Quiet("A 2 2; B 2 7"), Reading.Of(Text, ByRow with { Group = ["Column1"] }));
        Assert.Contains("'Column1', 'I', 'II'", Expect.Error("UnknownColumn", () => Reading.Of(Text, ByRow)));
    }

    [Fact]
    public void CodesForMissingValuesMatchHoweverTheyAreWritten()
    {
        DataRequest request = new() { Group = ["G"], Missing = new MissingCodes(["-999", "0", "n.d."]) };

        var reading = Reading.Of("G;V / 0;1,5 / 0;-999,0 / 0;N.D. / 0;#DIV/0! / 5;0 / 5;2 / -999;4", request);

        Assert.Equal("0 1 1.5; 5 1 2", reading.Groups);
        reading.AssertWarns("4 in 'V', 1 in 'G'");
    }

    [Theory]
    [InlineData("3", "1 2 15; 2 1 30", null)]
    [InlineData("4", "1 1 10; 2 1 30; 3 1 40", null)]
    [InlineData("Wet", "1 1 10; 2 1 30; 3 1 40", null)]
    [InlineData("40", "1 2 15; 2 1 30; 3 1 40", "'40', which the data do not hold")]
    public void AnExcludedLabelIsSoughtAmongTheGroupsFirst(string label, string groups, string? warning)
    {
        DataRequest request = new() { Response = ["V"], Group = ["Entry"], Random = ["Rep"], Exclude = [label] };

        var reading = Reading.Of("Entry,Rep,Soil,V / 1,3,Dry,10 / 1,4,Wet,20 / 2,3,Dry,30 / 3,3,Dry,40", request);

        Assert.Equal(groups, reading.Groups);
        reading.AssertWarns(warning);
    }

    [Theory]
    [InlineData("Variety,N,Mean,SD / A,4,10,3")]
    [InlineData("Variety,mean,SEM,n,Min / A,10,1.5,4,7")]
    [InlineData("Variety,Count,Average,Std. Dev.,SE / A,4,10,3,99")]
    [InlineData("Variety,Reps,Mean (t/ha),SD (t/ha),95% CI / A,4,10,3,4.8")]
    [InlineData("Variety,n,yield_mean,yield_se / A,4,10,1.5")]
    [InlineData("Variety,N,Mean,SE / A,4,10 ms,1500 us")]
    public void SummariesAreKnownByTheirHeadings(string text)
    {
        GroupSummary group = Data.FromText(text.Replace(" / ", "\n")).Summaries().Single();

        Assert.Equal(("A", 4, 10, 3), (group.Group, group.Count, group.Mean, group.StandardDeviation));
    }

    [Theory]
    [InlineData("G,N,Mean (ms),SD (us) / A,4,10,3", "-Response")]
    [InlineData("G,N,Mean yield,Mean height,SD / A,4,10,80,3", "-Response")]
    [InlineData("G,Mean,SD / A,10,3", "add a column N")]
    public void FiguresThatDoNotBelongTogetherAreNoSummary(string text, string message) =>
        Assert.Contains(message, Expect.Error("ResponseNeeded", () => Reading.Of(text, new DataRequest())));

    [Fact]
    public void ABenchmarkParameterIsNotTakenForACount() =>
        Expect.Error("IncompleteSummary", () => Data.FromText("Method,N,Mean,Error,StdDev\nA,1000,5 ns,1 ns,1 ns\n"));

    [Theory]
    [InlineData("Dose,V / 10 mg,1 / 10 mg,2 / 20 mg,3", null)]
    [InlineData("Rep,V / 1,10 kg / 1,11 kg / 2,12 kg", "'V' holds values too")]
    public void BareNumbersAreTheResponseBeforeThoseWithUnits(string text, string? warning) =>
        Reading.Of(text, new DataRequest()).AssertWarns(warning);
}
