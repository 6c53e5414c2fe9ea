using System.Globalization;
using System.Text;
using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tables.Cells;
using McpStats.Tables.Files;
using McpStats.Tables.Files.Chunks;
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
        "N,A,1,2,a\tb", "N,A,1,2,\"5\"", "N,A,\"1,2,", "N,A,1,\"\",", "N,Eight ch,1,2,", "N,A,1é,2,",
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

    [Fact]
    public void ALineOfRandomCharactersIsReadTheSame()
    {
        const string Characters = "AB,,,,\"\"\r\n\t .-0159";
        Random random = new(1);
        string[] lines = [.. PlainLines(random).Take(1100)];
        for (int trial = 0; trial < 60; trial++)
        {
            char[] line = "\"N\",A,1.5,\"2\",x".ToCharArray();
            line[random.Next(line.Length)] = Characters[random.Next(Characters.Length)];
            line[random.Next(line.Length)] = Characters[random.Next(Characters.Length)];
            lines[1050] = new string(line);
            File.WriteAllLines(path, lines);

            Assert.Equal(Outcome(int.MaxValue), Outcome(random.Next(100, 1000)));
        }
    }

    [Fact]
    public void BytesGiveTheNumberThatTheirCharactersDo()
    {
        const string Others = ".,..,,-e /:é";
        Random random = new(1);
        for (int trial = 0; trial < 50_000; trial++)
        {
            char mark = ".,0"[trial % 3];
            string text = string.Concat(Enumerable.Range(0, random.Next(22)).Select(
                _ => random.Next(8) == 0 ? Others[random.Next(Others.Length)] : (char)('0' + random.Next(10))));
            text = random.Next(4) == 0 ? "-" + text : text;
            byte[] bytes = Encoding.Latin1.GetBytes($"7{text};1234567890");

            bool isPlain = PlainNumber.TryParse(bytes, 1, 1 + text.Length, (byte)mark, out Measurement number);

            Assert.Equal(ExactDecimal.TryParsePlain(text, mark, out Measurement expected), isPlain);
            Assert.Equal(expected, number);
        }
    }

    [Fact]
    public void EachRunOfBytesHasAKeyOfItsOwn()
    {
        Random random = new(1);
        byte[] text = [.. Enumerable.Range(0, 400).Select(_ => (byte)random.Next('a', 'c' + 1))];
        Dictionary<string, int> expected = [];
        KeyTable table = new();
        for (int trial = 0; trial < 20_000; trial++)
        {
            int start = random.Next(300);
            int length = random.Next(20);
            string run = Encoding.ASCII.GetString(text, start, length);
            expected.TryAdd(run, expected.Count);

            Assert.Equal(expected[run], table.KeyOf(text, start, length));
        }
    }

    /// <summary>Progress comes after every chunk, but otherwise only after more cells than this file has.</summary>
    [Theory]
    [InlineData("", "\n")]
    [InlineData("\"", "\r\n")]
    public void APlainFileIsReadInChunksToItsEnd(string quote, string lineEnd)
    {
        IEnumerable<string> lines = PlainLines(new Random(1))
            .Select(line => quote + line.Replace(",", $"{quote},{quote}") + quote + lineEnd);
        File.WriteAllText(path, string.Concat(lines));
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
