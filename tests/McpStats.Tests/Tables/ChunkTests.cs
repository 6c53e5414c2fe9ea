using System.Globalization;
using System.Text;
using McpStats.Tables;
using McpStats.Tables.Files;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

/// <summary>Holds the reading of chunks on every core against the reading of one row after another.</summary>
public sealed class ChunkTests : IDisposable
{
    private const int RowCount = 3000;

    private static readonly DataRequest Request = new() { Response = ["X", "Y"], Group = ["G"], By = ["Site"] };

    private readonly string path = Path.GetTempFileName();

    public static TheoryData<string> UnusualLines =>
    [
        "N,A,1.5,2,", "", ",,,,", "N,A,NA,2,", "N,,1,2,", "N,A,1", "N,New,1,NA,", "N, A ,1e3, 2,", "N,A,oops,2,",
        "N,A,1,2,,", "N,A,1,2,x,y", "N,A,1,2,5", "N,A,$1,2,", "N,A,1%,2,", "N,A,-,2,", "N,A,.5,-7.,", "N,A,1.2.3,2,",
        "N,A,0.12345678901234567,1234567890123456789012,", "\"N\",\"A,B\",\"1.5\",\"2\",\"\"", "N,A,\"1,5\",2,",
        "N,A,1,2,\"a \"\"b\"\"\"", "N,A,1,2,5\" pot", "N,A,1,2,\"two\nlines\"", "N,A,1,2,\"\nN,A,3,4,\"", "N,A,1,2,\"",
        "N,\"A\"x,1,2,", "N,A,1,2,\rN,A,3,4,", "\0N,A,1,2,", "N,Café au lait with a long name,1,2,",
        "N,A,1,2," + new string('x', 20_000),
    ];

    public void Dispose() => File.Delete(path);

    [Theory]
    [MemberData(nameof(UnusualLines))]
    public void EveryDigitWarningAndErrorIsTheSame(string line)
    {
        Random random = new(line.Length);
        List<string> lines = PlainLines(random);
        lines.Insert(random.Next(1100, 2000), line);
        lines.Insert(2500, "S,B,NA,1,");
        string lineEnd = random.Next(2) == 0 ? "\n" : "\r\n";
        File.WriteAllText(path, string.Join(lineEnd, lines) + (random.Next(2) == 0 ? lineEnd : ""));

        string plain = Outcome(int.MaxValue);

        Assert.Equal(plain, Outcome(random.Next(20, 60)));
        Assert.Equal(plain, Outcome(2048));
    }

    [Fact]
    public void DecimalCommasAndAnOldEncodingAreReadTheSame()
    {
        IEnumerable<string> lines = PlainLines(new Random(1)).Select(line => line.Replace(',', ';').Replace('.', ','));
        File.WriteAllText(path, string.Join("\n", lines.Append("N;Café;1,5;2;\n")), Encoding.Latin1);

        Assert.Contains("Café", Outcome(512));
        Assert.Equal(Outcome(int.MaxValue), Outcome(512));
    }

    /// <summary>Progress comes after every chunk, but otherwise only after more cells than this file has.</summary>
    [Fact]
    public void APlainFileIsReadInChunksToItsEnd()
    {
        File.WriteAllLines(path, PlainLines(new Random(1)));
        AnalysisContext context = new();

        Data.Read(path, Request, new FileFormat { ChunkSize = 2048 }, context);

        Assert.Equal(1, context.Progress?.Fraction);
    }

    private static List<string> PlainLines(Random random)
    {
        string[] labels = ["A", "B", "Treatment 100 a", "Treatment 101 a"];
        List<string> lines = ["A title", "", "Site,G,X,Y,Note"];
        for (int row = 0; row < RowCount; row++)
        {
            string x = (1e6 + random.NextDouble()).ToString("F" + random.Next(1, 12), CultureInfo.InvariantCulture);
            lines.Add($"{"NS"[random.Next(2)]},{labels[random.Next(4)]},{x},{random.Next(0, 100) * 2 - 100},");
        }

        return lines;
    }

    private string Outcome(int chunkSize)
    {
        List<string> told = [];
        AnalysisContext context = new();
        ExperimentReader reader = new(Request, context) { Account = told.Add };
        Attempt(() =>
        {
            TableFile.Read(path, new FileFormat { ChunkSize = chunkSize }, reader, context);
            foreach (PendingExperiment pending in reader.Finish())
            {
                Attempt(() => told.AddRange(pending.Build().Summaries().Select(
                    group => $"{pending.Name} {group.Group} {group.Count} {group.Mean:R} {group.StandardDeviation:R}")));
            }
        });
        return string.Join("\n", told.Concat(context.Warnings.Select(warning => warning.Message)));

        void Attempt(Action step)
        {
            try
            {
                step();
            }
            catch (McpStatsException fault)
            {
                told.Add(fault.Message);
            }
        }
    }
}
