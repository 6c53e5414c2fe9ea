using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Intervals;
using McpStats.Reports.Journal;
using McpStats.Tests.Support;

namespace McpStats.Tests.Reports;

public class JournalTableTests
{
    private static readonly PairFamily Family = new(new AnalysisName("Yield", null), "Test", 0.95);

    [Fact]
    public void CellsRoundTheMeansToATwentiethOfTheirErrorAtAnyScale() => Property.Groups.ForAll(groups =>
    {
        foreach (double scale in new[] { 1e-30, 1e-3, 1, 1e5, 1e30 })
        {
            Pair[] pairs = [.. Tukey.Intervals(Data.Samples([.. groups.Select(group =>
                group.Select(y => y * scale).ToArray())]).Means())];
            TableRow[] rows = Table(Digest(pairs)).Blocks[0].Means;
            double allowed = 0.0501 * pairs.Min(pair => pair.StandardError);
            for (int group = 0; group < groups.Length; group++)
            {
                Assert.Equal($"G{group + 1}", rows[group].Label);
                Expect.Close(groups[group].Average() * scale, Parse(rows[group].Cells[0].Number), 0, allowed);
            }

            Assert.All(pairs, pair =>
                Assert.Equal(pair.Significant, !Mark(pair.Group).Intersect(Mark(pair.Versus)).Any()));

            string Mark(string label) => rows.Single(row => row.Label == label).Cells[0].Mark;
        }
    }, cases: 10);

    [Fact]
    public void ErrorsFromDifferencesAreThoseOfTheMeansInAOneWayLayout() => Property.Groups.ForAll(groups =>
    {
        FamilyDigest digest = new(Family);
        foreach (Pair pair in Tukey.Intervals(Data.Samples(groups).Means()).Reverse())
        {
            digest.Add(new PairVerdict(Family, pair.Group, pair.Versus, 0, 0, false), pair.StandardError, null, null);
        }

        double squares = groups.Sum(group => group.Sum(y => Math.Pow(y - group.Average(), 2)));
        double meanSquare = squares / groups.Sum(group => group.Length - 1);
        Assert.All(digest.Finish(default).Groups, mean =>
            Expect.Close(Math.Sqrt(meanSquare / groups[mean.Group[1] - '1'].Length), mean.StandardError));
    });

    [Theory]
    [InlineData(true, "5.001 b", "5.002 a")]
    [InlineData(false, "5.0 a", "5.0 a")]
    public void DigitsAreAddedOnlyWhereTheyPartMeansThatDiffer(bool differ, string first, string second) =>
        Assert.Equal([first, second],
            Table(Two(Family, "A", 5.001, "B", 5.002, differ)).Blocks[0].Means.Select(row => row.Cells[0].Text));

    [Fact]
    public void TransformedMeansAreShownOnBothScalesWithTheErrorsOnTheirOwn()
    {
        JournalTable table =
            Table(Two(Family with { Transform = Transform.Log }, "A", Math.Log(20), "B", Math.Log(500), true));
        Assert.Equal(["Group", "Yield", "Yield, log scale"], table.Headings);
        Assert.Equal(
            ["A|20 b|3.0", "B|500 a|6.2", "SED||1.0", "LSD||2.0", "LSR|7.39|", "df||9"],
            table.Rows.Select(row => $"{row.Label}|{row.Cells[0].Text}|{row.Cells[1].Text}"));
    }

    [Theory]
    [InlineData("=1+1", "=1+1", "'=1+1")]
    [InlineData("<i>a|b</i>", @"&lt;i&gt;a\|b&lt;/i&gt;", "<i>a|b</i>")]
    [InlineData("@SUM(\"x\",1)", "\\@SUM(\"x\",1)", "'@SUM(\"\"x\"\",1)")]
    [InlineData("-N *[x](y)* _x0041_", @"-N \*\[x\](y)\* \_x0041\_", "'-N *[x](y)* _x0041_")]
    [InlineData("-5", "-5", "-5")]
    public void ALabelStaysTextInEveryFormat(string label, string markdown, string csv)
    {
        PairFamily family = Family with { Analysis = new AnalysisName(label, label) };
        JournalTable table = Table(Two(family, label, -1.23456, "B", 7, true), new TableOptions(label, label));
        const int Places = 5;

        Assert.Equal(Places, Regex.Count(MarkdownTable.Text(table), Regex.Escape(markdown)));
        Assert.Equal(Places, Regex.Count(CsvTable.Text(table), Regex.Escape($"\"{csv}\"")));
        Assert.Contains("\"−1.2 b\"", CsvTable.Text(table));
        IEnumerable<string> texts =
            Regex.Split(HtmlTable.Fragment(table), "<[^>]*>").Select(text => WebUtility.HtmlDecode(text));
        Assert.Equal(Places, texts.Count(text => text == label));

        List<object?[]> rows = ReadWorkbook(WorkbookTable.Bytes(table, default));
        Assert.Equal(Places, rows.SelectMany(row => row).Count(cell => label.Equals(cell)));
        Assert.Equal([label, -1.23456, "b"], rows[3].Take(3));
    }

    private static double Parse(string text) => double.Parse(text.Replace('−', '-'), CultureInfo.InvariantCulture);

    private static FamilyDigest Digest(Pair[] pairs)
    {
        FamilyDigest digest = new(PairFamily.Of(pairs[0]));
        Array.ForEach(pairs, digest.Add);
        return digest.Finish(default);
    }

    /// <summary>With a standard error of 1, a margin of 2 and 9 df.</summary>
    private static FamilyDigest Two(PairFamily family, string first, double firstMean, string second, double secondMean,
        bool differ)
    {
        FamilyDigest digest = new(family);
        digest.Add(new PairVerdict(family, second, first, secondMean, firstMean, differ), 1, 2, 9);
        return digest.Finish(default);
    }

    private static JournalTable Table(FamilyDigest family, TableOptions? options = null) =>
        TableBuilder.Build([family], options ?? new TableOptions(), new AnalysisContext());

    /// <summary>By another library than the one that wrote it.</summary>
    private static List<object?[]> ReadWorkbook(byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(bytes));
        List<object?[]> rows = [];
        while (reader.Read())
        {
            rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        }

        return rows;
    }
}
