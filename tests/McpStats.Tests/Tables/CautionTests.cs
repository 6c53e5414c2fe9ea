using MathNet.Numerics.Distributions;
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
    [InlineData("コシヒカリ", "ｺｼﾋｶﾘ")]
    [InlineData("1000", "1,000")]
    [InlineData("Nova", "Nva")]
    [InlineData("Line11", "Lin11")]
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
    [InlineData("NPK", "NP")]
    [InlineData("1", "1,000")]
    public void LabelsOfASeriesAreNoSlip(string usual, string rare) =>
        Assert.Empty(WarningsOf([usual, rare, "Other"], [3, 1, 4]));

    [Fact]
    public void SimilarWordsWithTheirShareOfRowsAreNoSlip() =>
        Assert.Empty(WarningsOf(["Nitrate", "Nitrite", "Urea"], [4, 3, 4]));

    [Fact]
    public void ASlipInSeveralRowsIsKnownByTheGroupThatItSplits()
    {
        Assert.Single(WarningsOf(["Placebo", "Placbo", "Drug"], [3, 2, 5]));
        Assert.Empty(WarningsOf(["Nova", "Nva", "Star"], [4, 1, 4]));
    }

    [Fact]
    public void ALargeFamilyOfLabelsIsASeries()
    {
        List<string> labels = [.. Enumerable.Range(0, 10_000).Select(i => $"試験{(char)('一' + i)}系統")];

        Assert.Empty(WarningsOf(labels, [.. labels.Select((_, i) => i % 2 == 0 ? 4.0 : 1)]));
    }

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
    [InlineData("Dose,Product,V / ,Control,1 / ,Control,2 / 10,X,3 / 20,X,4", "'Control' lacks its 'Dose'", "FillDown")]
    [InlineData("Dose,Product,V / 10,X,3 / 20,X,4 / ,Control,1 / 10,X,5", "'Control' lacks its 'Dose'", "FillDown")]
    [InlineData("Product,Dose,V / X,10,3 / Control,,1 / X,10,4 / Control,,2", "'Control' lacks its 'Dose'", "FillDown")]
    [InlineData("Product,Dose,V / X,10,1 / ,20,2 / Y,10,3 / ,20,4", "-FillDown", "whole group")]
    public void ALostGroupIsToldFromLabelsThatAreWrittenOnce(string text, string said, string unsaid)
    {
        string warnings = Reading.Of(text, new() { Group = ["Product", "Dose"] }).Warnings;

        Assert.Contains(said, warnings);
        Assert.DoesNotContain(unsaid, warnings);
    }

    [Fact]
    public void SubtotalsWithoutABlockAreNotToBeKept() =>
        Reading.Of("G,Rep,V / A,1,1 / A,2,2 / A Total,,3 / B,1,3 / B,2,5", new() { Group = ["G"], Block = ["Rep"] })
            .AssertWarns("give them to -Exclude");

    [Fact]
    public void BlocksThatAreWrittenOnceLoseNoGroupForGood() =>
        Reading.Of("Rep,G,V / 1,A,1 / ,B,2 / 2,A,3 / ,B,4", new() { Group = ["G"], Block = ["Rep"] })
            .AssertWarns("-FillDown");

    [Theory]
    [InlineData("G,V,Note / A,421.5 / A,395,5 / B,406.5", "may be 395,5")]
    [InlineData("G,V,Soil / A,421.5,wet / A,395,5, / B,406.5,dry", "may be 395,5")]
    [InlineData("G,V,Note / A,421,5 / A,395,5 / B,406,5", "may be 421,5")]
    [InlineData("G,V,Stand / A,421.5,7 / A,395,5 / B,406.5,", null)]
    [InlineData("G;V;Note / A;421.5 / A;395;5 / B;406.5", null)]
    [InlineData("G,V / A,4.5 / A,-999 / B,6", "-MissingValue -999")]
    [InlineData("G,V / A,4.5 / A,-9 / B,6", "-MissingValue -9")]
    [InlineData("G,V / A,-4.5 / A,-9 / B,6", null)]
    [InlineData("G,V / A,2 / A,-9 / B,26", null)]
    [InlineData("G,V / A,950 / A,999 / B,1020", null)]
    [InlineData("G,V,Note / A,1,\"wet, windy,\nand late\" / B,2,", null)]
    [InlineData("G,V,Note / A,1,\" / A,2 / B,3,\" / B,4", "swallowed rows")]
    [InlineData("G,V,N,M / A,1,,\" / A,2,\", / B,3,, / B,4,,", "swallowed rows")]
    [InlineData("G,V / A,1 / \"\"\"\",2 / B,3", "ditto mark")]
    [InlineData("G,V,Rep,Note / A,4.5,1, / A,3,5,2, / B,6.5,1,", "may be 3,5")]
    [InlineData("G,V,Rep,Note / A,4.5,1 / A,3,5,2 / B,6.5,1", "may be 3,5")]
    [InlineData("G,V,Rep,Note / A,4.5,1 / A,3,2,3 lost in total / B,6.5,1", null)]
    [InlineData("G,V,Rep / A,4,1, / A,3,2, / B,6,1,", null)]
    [InlineData("G,V,Observer / A,41,Kim / A,39,5 / B,60, / B,70,", "may be 39,5")]
    [InlineData("G,V,Dose / A,41,None / A,39,5 / B,60,Low / B,70,High", null)]
    [InlineData("G,V / A,1 / A,2 / A Total,3 / B,4", "-Exclude 'A Total'")]
    public void ValuesThatMayBeMisreadAreNamed(string text, string? warning) =>
        Reading.Of(text, new() { Response = ["V"], Group = ["G"] }).AssertWarns(warning);

    [Theory]
    [InlineData(Wide, null)]
    [InlineData(Wide + " / 409.5,475.2,526.5 / 11.5,4.5,13.8", "row 6")]
    [InlineData(Wide + " /  / 1638,1901,2106", "the sums")]
    [InlineData(Wide + " /  / 410,471,530", null)]
    [InlineData(Wide + " / 4,4,4", "far from those above")]
    [InlineData(Wide + " / 4,471,530", null)]
    [InlineData("A,B / 1,4 / 3,2 / 2,3 / 2,3", null)]
    [InlineData("A,B,C / 0,10,20 / 421,475,509 / 395,478,537 / 406,479,538", "part of the header")]
    [InlineData("421.2,475,509 / 395,478,537 / 406,479,538", "taken for the header")]
    [InlineData("0,10,25 / 12,15,22 / 9,17,28", null)]
    [InlineData("2024,2025,2026 / 2012,2150,2220 / 1990,2170,2280", null)]
    [InlineData("Sl. No.,A,B / 1,4.5,5 / 2,4.7,6", "'Sl. No.' seems to number")]
    [InlineData("Lfd,A,B / 1,421,475 / 2,395,478 / 3,406,479", "'Lfd' seems to number")]
    [InlineData("A,B / 1,4 / 2,6 / 3,5", null)]
    [InlineData("T1,T2 / 1,14.5 / 2,16 / 3,15 / 4,12", null)]
    [InlineData("Mouse,A,B / 1,4.5,5.1 / 2,4.7,5.3 / 3,4.1,5.6 / 4,4.4,5", "'Mouse' seems to number")]
    [InlineData("A,B,Parzelle / 45,51,101 / 47,53,102 / 41,56,103 / 44,50,104", "'Parzelle' seems to number")]
    [InlineData("5,7,9 / 6,8,9 / 4,7,11 / 5,6,10", "taken for the header")]
    [InlineData("10,20,50 / 10.1,19.8,50.2 / 9.9,20.3,49.7", null)]
    [InlineData("421,NA,509 / 395,478,537 / 406,479,538", "taken for the header")]
    [InlineData("A,B,C / 1,2,3 / 14,26,19 / 25,18,22 / 13,27,31", "part of the header")]
    [InlineData("A,B,C / 0,100,200 / 115,126,119 / 105,118,132 / 93,127,121", "part of the header")]
    [InlineData("A,B,C / 2024,2024,2025 / 14,26,19 / 25,18,22", "part of the header")]
    [InlineData("A,B,C / 4.5,5.1,6 / 4.7,5.3,6.4 / 4.1,5.6,6.1 / 4.4,5,6.6 / 4.4,5.3,6.3 / 0.3,0.3,0.3", "the means")]
    [InlineData("A,B,C / 4.1,5.2,6.3 / 4,4,5.5, / 4.2,5,6.6", "may be 4,4")]
    public void TheMarginsOfAWideTableAreNamed(string text, string? warning) =>
        Reading.Of(text, new() { Wide = true }).AssertWarns(warning);

    /// <summary>The checks of a wide table are statistical, so some clean tables must fail them by chance.</summary>
    [Fact]
    public void CleanWideTablesSeldomDrawAWarning()
    {
        const int Tables = 600;
        Random random = new(1);

        int warned = Enumerable.Range(0, Tables)
            .Count(_ => Reading.Of(RandomTable(random), new() { Wide = true }).Warnings.Length > 0);

        Assert.InRange(warned, 0, Tables / 100);
    }

    [Theory]
    [InlineData("G,I,II,Mean / A,1,3,2 / B,5,9,7", "-Exclude 'Mean'")]
    [InlineData("G,I,II,III,Suma / A,421,395,406,1222 / B,475,458,479,1412 / C,509,537,538,1584", "-Exclude 'Suma'")]
    [InlineData("G,I,II,III / A,4.1,4.5,4.3 / B,5.1,5.6,5.2 / Suma,9.2,10.1,9.5", "the sums")]
    [InlineData("Entry,G,I,II / 1,A,7,3 / 2,B,5,9", "-Exclude 'Entry'")]
    [InlineData("Code,G,R1,R2 / 104,A,7.5,6.9 / 231,B,5.2,6 / 117,C,6.6,6.1", "-Exclude 'Code'")]
    [InlineData("North,G,East,West / 7,A,7.5,6.9 / 5,B,5.2,6 / 6,C,6.6,6.1", null)]
    [InlineData("R1,G,R2,R3 / 10,A,7.5,6.9 / 8,B,5.2,6 / 9,C,6.6,6.1", null)]
    public void TheMarginsOfAFieldBookAreNamed(string text, string? warning) =>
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

    /// <summary>From 2 to 5 groups of 3 to 8 normal values, with a spread of 2 to 20 in their last digit.</summary>
    private static string RandomTable(Random random)
    {
        string[] groups = [.. new[] { "Control", "Low", "Middle", "High", "Top" }.Take(random.Next(2, 6))];
        int deviation = random.Next(2, 21);
        int[] means = [.. groups.Select(_ => 100 + random.Next(3 * deviation))];
        IEnumerable<string> rows = Enumerable.Range(0, random.Next(3, 9))
            .Select(_ => string.Join(",", means.Select(mean => (int)Normal.Sample(random, mean, deviation))));
        return string.Join(" / ", rows.Prepend(string.Join(",", groups)));
    }

    private static IReadOnlyList<AnalysisWarning> WarningsOf(List<string> labels, double[] counts)
    {
        AnalysisContext context = new();
        LookAlikes.Warn("G", labels, counts, context);
        return context.Warnings;
    }
}
