using McpStats.Tables.Binding.Cautions;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class CautionTests
{
    private const string Wide = "A,B,C / 421,475,509 / 395,478,537 / 406,479,538 / 416,469,522";

    [Theory]
    [InlineData("1", "1.0")]
    [InlineData("0.5", "0,50")]
    [InlineData("0.5", ".5")]
    [InlineData("Line 01", "Line1")]
    [InlineData("10 mg", "10.0mg")]
    [InlineData("Aurora", "Aurora.")]
    [InlineData("Red Fife", "Red-fife")]
    [InlineData("Café", "Cafe")]
    [InlineData("A1", "\uFF21\uFF11")]
    [InlineData("Control", "\u0421ontrol")]
    [InlineData("Aurora", "Aurra")]
    [InlineData("Aurora", "Aurorra")]
    [InlineData("Aurora", "Auorra")]
    [InlineData("CONTROL", "CONTRAL")]
    public void LabelsThatLookAlikeAreNamed(string usual, string rare) =>
        Assert.Contains($"'{usual}' and '{rare}'", Assert.Single(WarningsOf([usual, rare, "Other"], [3, 1, 4])).Message);

    [Theory]
    [InlineData("Line11", "Line12")]
    [InlineData("Line11", "Line1")]
    [InlineData("1.5", "15")]
    [InlineData("10", "1")]
    [InlineData("-1", "1")]
    [InlineData("1-11", "11-1")]
    [InlineData("1.10.2", "1.1.2")]
    [InlineData("N-", "N")]
    [InlineData("C", "C#")]
    [InlineData("TreatA", "TreatB")]
    [InlineData("BlockII", "BlockIII")]
    [InlineData("Low", "Lot")]
    public void LabelsOfASeriesAreNoSlip(string usual, string rare) =>
        Assert.Empty(WarningsOf([usual, rare, "Other"], [3, 1, 4]));

    [Fact]
    public void SimilarWordsWithTheirShareOfRowsAreNoSlip() =>
        Assert.Empty(WarningsOf(["Nitrate", "Nitrite", "Urea"], [4, 3, 4]));

    [Fact]
    public void OneSlipIsFoundAmongTenThousandLabels()
    {
        List<string> labels = [.. Enumerable.Range(0, 9999).Select(i => $"Accession {i}"), "Acession 5000"];
        double[] counts = [.. labels.Select((_, i) => i % 2 == 0 ? 4.0 : 1)];

        Assert.Contains(": 'Accession 5000' and 'Acession 5000'.", Assert.Single(WarningsOf(labels, counts)).Message);
    }

    [Theory]
    [InlineData("G,B,V / A,1,1 / A,2,2 / C,1,3 / C,2,4 / A,Spare,5", "'Spare' of 'B' has only one row")]
    [InlineData("G,B,V / A,1,1 / C,1,2 / A,1.0,3 / C,1.0,4", "Labels of 'B' look alike")]
    [InlineData("G,B,V / A,1,1 / C,1,2 / A,2,3 / C,2,4", null)]
    public void BlocksAreCheckedToo(string text, string? warning) =>
        Reading.Of(text, new() { Group = ["G"], Block = ["B"] }).AssertWarns(warning);

    [Theory]
    [InlineData("Product", "Dose")]
    [InlineData("Dose", "Product")]
    public void AGroupThatIsLostWholeIsNamed(string first, string second)
    {
        const string Text = "Product,Dose,V / Control,,1 / Control,,2 / X,10,3 / X,20,4";

        string combined = Reading.Of(Text, new() { Group = [first, second] }).Warnings;

        Assert.Contains("Every row of 'Control' lacks its 'Dose'", combined);
        Assert.DoesNotContain("-FillDown", combined);
        Reading.Of(Text, new() { Group = ["Product"], Factor = ["Dose"] }).AssertWarns("'Control' lacks its 'Dose'");
    }

    [Theory]
    [InlineData("G,V,Note / A,421.5 / A,395,5 / B,406.5", "may be 395,5")]
    [InlineData("G,V,Soil / A,421.5,wet / A,395,5, / B,406.5,dry", "may be 395,5")]
    [InlineData("G,V,Note / A,421,5 / A,395,5 / B,406,5", "may be 421,5")]
    [InlineData("G,V,Stand / A,421.5,7 / A,395,5 / B,406.5,", null)]
    [InlineData("G;V;Note / A;421.5 / A;395;5 / B;406.5", null)]
    [InlineData("G,V / A,4.5 / A,-999 / B,6", "-MissingValue -999")]
    [InlineData("G,V / A,950 / A,999 / B,1020", null)]
    [InlineData("G,V,Note / A,1,\"wet, windy,\nand late\" / B,2,", null)]
    [InlineData("G,V,Note / A,1,\" / A,2 / B,3,\" / B,4", "look like rows")]
    public void ValuesThatMayBeMisreadAreNamed(string text, string? warning) =>
        Reading.Of(text, new() { Response = ["V"], Group = ["G"] }).AssertWarns(warning);

    [Theory]
    [InlineData(Wide, null)]
    [InlineData(Wide + " / 409.5,475.2,526.5 / 11.5,4.5,13.8", "row 6")]
    [InlineData(Wide + " /  / 1638,1901,2106", "the sums")]
    [InlineData(Wide + " /  / 410,471,530", null)]
    [InlineData("A,B / 1,4 / 3,2 / 2,3 / 2,3", null)]
    [InlineData("A,B,C / 0,10,20 / 421,475,509 / 395,478,537 / 406,479,538", "part of the header")]
    [InlineData("421.2,475,509 / 395,478,537 / 406,479,538", "taken for the header")]
    [InlineData("0,10,25 / 12,15,22 / 9,17,28", null)]
    [InlineData("2024,2025,2026 / 2012,2150,2220 / 1990,2170,2280", null)]
    [InlineData("Sl. No.,A,B / 1,4.5,5 / 2,4.7,6", "'Sl. No.' seems to number")]
    [InlineData("Lfd,A,B / 1,421,475 / 2,395,478 / 3,406,479", "'Lfd' seems to number")]
    [InlineData("A,B / 1,4 / 2,6 / 3,5", null)]
    public void TheMarginsOfAWideTableAreNamed(string text, string? warning) =>
        Reading.Of(text, new() { Wide = true }).AssertWarns(warning);

    [Theory]
    [InlineData("G,I,II,Mean / A,1,3,2 / B,5,9,7", "-Exclude 'Mean'")]
    [InlineData("G,I,II,III,Suma / A,421,395,406,1222 / B,475,458,479,1412 / C,509,537,538,1584", "-Exclude 'Suma'")]
    [InlineData("Entry,G,I,II / 1,A,7,3 / 2,B,5,9", "-Exclude 'Entry'")]
    public void TheMarginsOfAFieldBookAreNamed(string text, string warning) =>
        Reading.Of(text, new() { Wide = true, Group = ["G"] }).AssertWarns(warning);

    [Theory]
    [InlineData("battery.csv", "Life", "Type")]
    [InlineData("nematodes.csv", "Kill", "Rate")]
    [InlineData("cotton.csv", "Strength", "Blend")]
    [InlineData("build-times.csv", "Milliseconds", "Build")]
    public void TheExamplesDrawNoWarning(string file, string response, string group)
    {
        AnalysisContext context = new();

        Data.Read(Data.ExamplePath(file), new() { Response = [response], Group = [group] }, context: context);

        Assert.Empty(context.Warnings);
    }

    private static IReadOnlyList<AnalysisWarning> WarningsOf(List<string> labels, double[] counts)
    {
        AnalysisContext context = new();
        LookAlikes.Warn("G", labels, counts, context);
        return context.Warnings;
    }
}
