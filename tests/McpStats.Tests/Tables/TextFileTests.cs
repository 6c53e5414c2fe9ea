using System.Text;
using CsCheck;
using McpStats.Tables;
using McpStats.Tables.Files.Text;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class TextFileTests
{
    private const string Clean = "Variety,Yield\nCafé,1.5\nCafé,2.5\nRed Fife,4.5\nRed Fife,7.5\n";
    private const string Summary = "Café 2 2; Red Fife 2 6";

    public static TheoryData<string> Layouts =>
    [
        Clean,
        Clean.TrimEnd(),
        Clean.Replace("\n", "\r\n"),
        Clean.Replace('\n', '\r'),
        Clean.Replace("\n", "\r\r\n"),
        Clean.Replace(',', '\t'),
        Clean.Replace(",", " | "),
        Clean.Replace(',', ';').Replace('.', ','),
        Clean.Replace(",", ",,").Replace("\n", ",,\n,,,\n"),
        Clean.Replace("Café,2", " Cafe\u0301\u00A0, 2"),
        "sep=:\n" + Clean.Replace(',', ':'),
        "#TYPE System.Management.Automation.PSCustomObject\n" + Clean,
        "Wheat trial, 2024\nOperator:,Lab 2\n\n" + Clean,
        "\"\",\"Variety\",\"Yield\"\n\"1\",\"Café\",\"1,5\"\n\"2\",\"Café\",\"2,5\"\n\"3\",\"Red Fife\",\"4,5\"\n\"4\",\"Red Fife\",\"7,5\"\n",
        "Variety  Yield\n-------  -----\nCafé       1.5\nCafé       2.5\nRed Fife   4.5\nRed Fife   7.5\n",
        "\"Yield\" \"Variety\"\n\"1\" 1.5 \"Café\"\n\"2\" 2.5 \"Café\"\n\"3\" 4.5 \"Red Fife\"\n\"4\" 7.5 \"Red Fife\"\n",
        "Variety\tYield\n1\tCafé\t1.5\n2\tCafé\t2.5\n5\tRed Fife\t4.5\n9\tRed Fife\t7.5\n",
        "    Variety Yield\np1     Café   1.5\np2     Café   2.5\np3 Red Fife   4.5\np4 Red Fife   7.5\n",
        "Variety,Yield\na,Café,1.5\nb,Café,2.5\nc,Red Fife,4.5\nd,Red Fife,7.5\n",
        Clean.Replace("Yield\n", "Yield\n,t/ha\n"),
        Clean.Replace("Yield\n", "Yield\nname,[bushels]\n"),
        Clean.Replace("Yield\n", "Yield\n,-\n"),
        Clean.Replace("Yield\n", "Yield,Remarks\n").Replace("1.5", "1.5,checked"),
        Clean.Replace(".5", ".5 kg ha-1"),
        "```\n| Variety | Yield |\n| --- | ---: |\n| Café | 1.5 |\n| Café | 2.5 |\n| Red Fife | 4.5 |\n| Red Fife | 7.5 |\n```\n",
    ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void EveryLayoutGivesTheSameGroupsAndNoWarning(string text)
    {
        AnalysisContext context = new();

        Assert.Equal(Summary, Data.FromText(text, context: context).Describe());
        Assert.Empty(context.Warnings);

        // A short file is split without the CSV library, and a long one by it.
        Assert.Equal(Summary, Data.FromText(text + new string('\n', 70_000)).Describe());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf32")]
    [InlineData("bigendianutf32")]
    [InlineData("windows-1252")]
    public void EncodingsAreDetectedWithAndWithoutAMark(string name)
    {
        Encoding encoding = TextEncodings.Named(name);

        Assert.Equal(Summary, Data.FromBytes(encoding.GetBytes(Clean)).Single().Build().Describe());
        Assert.Equal(Summary, Data.FromBytes([.. encoding.GetPreamble(), .. encoding.GetBytes(Clean)]).Single().Build().Describe());
    }

    [Theory]
    [InlineData("windows-1251", "Пшеница", 1)]
    [InlineData("gb2312", "小麦", 1)]
    [InlineData("shift_jis", "コムギ", 1)]
    [InlineData("windows-1252", "Größe 20 °C µm²", 0)]
    [InlineData("utf-8", "Пшеница", 0)]
    public void TextInAnotherCodePageDrawsAWarning(string encoding, string label, int warnings)
    {
        AnalysisContext context = new();

        Data.FromBytes(TextEncodings.Named(encoding).GetBytes(Clean.Replace("Café", label)), context: context);

        Assert.Equal(warnings, context.Warnings.Count(warning => warning.Message.Contains("-Encoding")));
    }

    [Theory]
    [InlineData("utf7", 65000)]
    [InlineData("Unicode", 1200)]
    [InlineData("string", 1200)]
    [InlineData("BigEndianUnicode", 1201)]
    [InlineData("ascii", 20127)]
    [InlineData("latin1", 28591)]
    [InlineData("utf8NoBOM", 65001)]
    [InlineData("cp850", 850)]
    [InlineData("1251", 1251)]
    public void EncodingsHaveTheirUsualNames(string name, int page) =>
        Assert.Equal(page, TextEncodings.Named(name).CodePage);

    [Theory]
    [InlineData("1.5\n2.5\n", null)]
    [InlineData("# seconds\nNA\n1.5\n2.5\n", null)]
    [InlineData("1.5 s\n2500 ms\n", null)]
    [InlineData("Time\n1,5\n2,5\n", null)]
    [InlineData("1,5\n2,5\n", ',')]
    public void OneColumnIsTheValues(string text, char? mark)
    {
        DataRequest request = new() { Group = ["FileName"], DecimalMark = mark };

        Assert.EndsWith(" 2 2", Data.FromText(text, request).Describe());
    }

    [Fact]
    public void WordsBeforeLabelsThatRepeatAreRowNames() =>
        Assert.Equal("a 2 2; b 2 6", Data.FromText("G Y\ne a 1\nf a 3\ng b 5\nh b 7\n").Describe());

    [Fact]
    public void QuotesProtectDelimitersAndLineEnds() => Assert.Equal(
        "a, \"b\" 1 1; c\nd 1 2; #3 1 3; 5\" pot 1 4",
        Data.FromText("Group,Value\n\"a, \"\"b\"\"\",1\n\"c\nd\",2\n#3,3\n5\" pot,4\n").Describe());

    [Fact]
    public void RowsBeyondTheFirstBlockAreAllRead() =>
        Assert.Equal("A 20000 1.5; Bé 20000 2.5", Data.FromText("Group,Value\r\n" + string.Concat(Enumerable.Repeat("A,1.5\r\nBé,2.5\r\n", 20_000))).Describe());

    [Theory]
    [InlineData("EmptyFile", "is empty", " \n\n")]
    [InlineData("EmptyFile", "no rows", "Variety,Yield\n")]
    [InlineData("NoHeader", "looks like data", "A,1\nA,2\nB,3\nB,4\n")]
    [InlineData("RaggedRow", "row 3", "Variety,Yield\nA,1\nA,2,5\nB,3\nB,4\n")]
    [InlineData("MalformedQuotes", "row 3", "Variety,Yield\nA,1\n\"A,2\nB,3\nB,4\n")]
    [InlineData("MalformedQuotes", "row 3", "Variety,Yield,Note\nA,1,wet\nA,2,\"\nB,3,\"\nB,4,\n")]
    [InlineData("RaggedRow", "row 2", "Plot,Variety,Yield\n1,A,1,5\n2,A,2,5\n3,B,3,5\n")]
    [InlineData("NotATable", "ConvertFrom-Json", "[\n  {\"Variety\": \"A\", \"Yield\": 1}\n]")]
    [InlineData("NotATable", "HTML", "<html><table><tr><td>1</td></tr></table></html>")]
    [InlineData("InvalidDelimiter", "'e' cannot", "sep=e\nGeV\nAe1\n")]
    [InlineData("NotATable", "neither text nor a workbook", "%PDF\0\0\0\0 1.7 stream")]
    public void RefusesABrokenFile(string errorId, string message, string text) =>
        Assert.Contains(message, Expect.Error(errorId, () => Data.FromText(text)));

    [Fact]
    public void RefusesALineBeyondTheLimit() =>
        Expect.Error("LineTooLong", () => Data.FromText(Clean + new string('x', TextLines.MaxLineLength + 1)));

    [Fact]
    public void ADamagedFileGivesDataOrOneOfOurErrors()
    {
        byte[][] originals =
        [
            .. Layouts.Cast<object[]>().Select(row => Encoding.UTF8.GetBytes((string)row[0])),
            Encoding.Unicode.GetBytes(Clean),
            Workbook.Of(("Sheet1", [["Variety", "Yield"], ["A", 1], ["A", 2], ["B", 4], ["B", 7]])),
            File.ReadAllBytes(Workbook.OldFormatPath),
        ];
        Gen<byte> noise = Gen.OneOf(Gen.Byte, Gen.OneOf<byte>([.. "\",;\t|\r\n\0 .-e9"u8]));
        HashSet<string> outcomes = [];

        Gen.Select(Gen.OneOf(originals), Gen.Select(Gen.Double.Unit, Gen.Int[0, 3], noise).Array[1, 6], Gen.Bool).ForAll(
            damage =>
            {
                List<byte> content = [.. damage.Item1];
                foreach ((double place, int kind, byte value) in damage.Item2)
                {
                    int at = (int)(place * content.Count);
                    content.RemoveRange(at, Math.Min(content.Count - at, kind switch { 0 => 0, 1 or 2 => 1, _ => value }));
                    content.Insert(at, value);
                }

                Exception? fault = Record.Exception(() => Data.FromBytes([.. content], new DataRequest { Wide = damage.Item3 }).Select(pending => pending.Build().Means()).ToList());
                Assert.True(fault is null or McpStatsException, $"{fault}\non {Convert.ToBase64String([.. content])}");
                outcomes.Add((fault as McpStatsException)?.ErrorId ?? "Data");
            },
            cases: 2000);

        Assert.Superset(new HashSet<string> { "Data", "UnreadableWorkbook", "RaggedRow" }, outcomes);
    }
}
