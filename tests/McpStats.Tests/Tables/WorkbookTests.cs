using System.IO.Compression;
using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tables.Files;
using McpStats.Tables.Files.Workbooks;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class WorkbookTests
{
    private static readonly byte[] TwoSheets = Workbook.Of(
        ("Blank", [[new Workbook.Percent(null)]]),
        ("Spring", [["A title"], [], ["Variety", "Yield"], ["A", 1.5], [null, "2.5"], ["B", 4], [null, 8]]),
        ("Autumn", [["Variety", "Yield"], ["C", 1], ["D", 3]]));

    [Fact]
    public void ReadsTheFirstFilledSheetAndNamesTheOthers()
    {
        AnalysisContext context = new();

        Assert.Equal("A 2 2; B 2 6", Data.FromBytes(TwoSheets, context: context).Single().Build().Describe());
        Assert.Contains("not 'Autumn'", Assert.Single(context.Warnings).Message);
    }

    [Theory]
    [InlineData("autumn")]
    [InlineData("3")]
    public void ReadsAChosenSheet(string sheet) =>
        Assert.Equal("C 1 1; D 1 3", Data.FromBytes(TwoSheets, format: new FileFormat(sheet)).Single().Build().Describe());

    [Fact]
    public void RefusesAnUnknownSheet() =>
        Assert.Contains("'Spring', 'Autumn'", Expect.Error("UnknownWorksheet", () => Data.FromBytes(TwoSheets, format: new FileFormat("Winter"))));

    [Fact]
    public void AWildcardPoolsTheSheetsUnderTheirNames()
    {
        DataRequest request = new() { Group = ["SheetName"], Wildcard = name => name == "*" ? _ => true : null };

        Assert.Equal("Spring 4 4; Autumn 2 2", Read(TwoSheets, request, "*").Groups);
        Assert.Equal(("Autumn 2 2", ""), Read(TwoSheets, request with { Exclude = ["Spring"] }, "*"));
    }

    /// <param name="mark">Excel writes 1, and LibreOffice writes true.</param>
    [Theory]
    [InlineData("1")]
    [InlineData("true")]
    public void HiddenCellsAreReadWithAWarningOrLeftOut(string mark)
    {
        byte[] book = Workbook.Of(("S", [
            ["G", "I", new Workbook.HiddenColumn("II", mark)],
            [new Workbook.HiddenRow("A", mark), 50, 70],
            ["", 1, 3],
            ["B", 5, 7]]));
        DataRequest request = new() { Wide = true, Group = ["G"], FillDown = true };

        (string groups, string warnings) = Read(book, request);

        Assert.Equal("A 4 31; B 2 6", groups);
        Assert.Matches("1 hidden row .* row 2.*1 hidden column .*'II'", warnings);
        Assert.Equal(("A 1 1; B 1 5", ""), Read(book, request with { VisibleOnly = true }));
    }

    [Fact]
    public void APercentageIsTheNumberThatItShows()
    {
        byte[] book = Workbook.Of(("S", [["G", "V"], ["A", new Workbook.Percent(0.421)], ["A", "42.1%"]]));

        GroupSummary group = Data.FromBytes(book).Single().Build().Summaries().Single();

        Assert.Equal((42.1, 0), (group.Mean, group.StandardDeviation));
    }

    [Fact]
    public void AMergedNumberRepeatsAsALabelButNotAsAValue()
    {
        byte[] book = Workbook.Of(("S", [["G", "V"], [50, 1], [null, 3], [100, 8], [100, null]]));

        Assert.Equal("50 2 2; 100 1 8", Read(book, new DataRequest { Group = ["G"] }).Groups);
    }

    [Theory]
    [InlineData(null)]
    [InlineData(0.0)]
    public void AFormulaWithoutAResultIsRefusedIfItIsNeeded(double? standIn)
    {
        byte[] book = Workbook.Of(("S", [["G", "V"], ["A", 1], ["B", 2], ["Total", new Workbook.Formula(standIn)]]));

        Assert.Contains("column 'V', row 4", Expect.Error("UncalculatedFormula", () => Data.FromBytes(book)));
        Assert.Equal(("A 1 1; B 1 2", ""), Read(book, new DataRequest { Exclude = ["Total"] }));
    }

    [Fact]
    public void ACalculatedFormulaGivesItsResult()
    {
        byte[] book = Workbook.Of(("S", [["G", "V"], ["A", new Workbook.Formula(0)], ["B", new Workbook.Formula(2)]]));

        Assert.Equal(("A 1 0; B 1 2", ""), Read(book, new DataRequest()));
    }

    [Theory]
    [InlineData("xl/workbook.bin", "xlsb")]
    [InlineData("content.xml", "OpenDocument")]
    [InlineData("xl/workbook.xml", "Strict Open XML")]
    public void NamesAFormatThatItCannotRead(string part, string format)
    {
        MemoryStream content = new();
        using (ZipArchive zip = new(content, ZipArchiveMode.Create))
        using (Stream entry = zip.CreateEntry(part).Open())
        {
            entry.Write("<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'/>"u8);
        }

        Assert.Contains(format, Expect.Error("UnsupportedFormat", () => Data.FromBytes(content.ToArray())));
    }

    [Fact]
    public void ReadsTheOldFormat() =>
        Assert.Equal(Data.Example("battery.csv", "Life", "Type").Describe(), Data.Read(Workbook.OldFormatPath).Single().Build().Describe());

    [Fact]
    public void RefusesAWorkbookThatUnpacksBeyondTheLimit()
    {
        MemoryStream content = new();
        using (ZipArchive zip = new(content, ZipArchiveMode.Create))
        using (Stream entry = zip.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
        {
            var block = new byte[1 << 20];
            for (long written = 0; written <= WorkbookPackage.MaxUnpackedBytes; written += block.Length)
            {
                entry.Write(block);
            }
        }

        Expect.Error("WorkbookTooLarge", () => Data.FromBytes(content.ToArray()));
    }

    private static (string Groups, string Warnings) Read(byte[] book, DataRequest request, string? sheet = null)
    {
        AnalysisContext context = new();
        string groups = Data.FromBytes(book, request, new FileFormat(sheet), context).Single().Build().Describe();
        return (groups, string.Join(" ", context.Warnings.Select(warning => warning.Message)));
    }
}
