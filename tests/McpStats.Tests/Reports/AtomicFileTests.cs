using System.Runtime.Versioning;
using McpStats.Reports;

namespace McpStats.Tests.Reports;

public sealed class AtomicFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    private string Target => Path.Combine(folder.FullName, "plot.svg");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void AFailureHalfwayLeavesTheOldFileAndNoOther()
    {
        File.WriteAllText(Target, "old");
        static void Fail(TextWriter writer)
        {
            writer.Write(new string('x', 100_000));
            throw new IOException("The disk is full.");
        }

        var fault = Assert.Throws<McpStatsException>(() => AtomicFile.Write(Target, overwrite: true, Fail));
        Assert.Equal(("UnwritableFile", "old"), (fault.ErrorId, File.ReadAllText(Target)));
        Assert.Single(folder.GetFiles());
    }

    [Fact]
    public void AFileThatAppearsMeanwhileIsNotReplaced()
    {
        void Intrude(Stream stream) => File.WriteAllText(Target, "theirs");

        Assert.Throws<McpStatsException>(() => AtomicFile.Write(Target, overwrite: false, Intrude));
        Assert.Equal("theirs", File.ReadAllText(Target));
        Assert.Single(folder.GetFiles());
    }

    [Fact]
    public void OverwritingGivesUtf8WithoutAMark()
    {
        File.WriteAllText(Target, "old and longer");
        AtomicFile.Write(Target, overwrite: true, writer => writer.Write("é"));
        Assert.Equal([0xC3, 0xA9], File.ReadAllBytes(Target));
        Assert.Single(folder.GetFiles());
    }

    [Theory]
    [InlineData("")]
    [InlineData("old and longer")]
    public void TheWriterOfBytesMayCloseItsStream(string old)
    {
        File.WriteAllText(Target, old);
        AtomicFile.Write(Target, overwrite: true, (Stream stream) =>
        {
            stream.Write([1, 2, 3]);
            stream.Dispose();
        });
        Assert.Equal([1, 2, 3], File.ReadAllBytes(Target));
        Assert.Single(folder.GetFiles());
    }

    [UnixTheory]
    [InlineData("600")]
    [InlineData("666")]
    [InlineData("440")]
    [UnsupportedOSPlatform("windows")]
    public void TheFileAndItsTemporaryKeepTheMode(string octal)
    {
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        File.WriteAllText(Target, "old");
        File.SetUnixFileMode(Target, mode);
        AtomicFile.Write(Target, overwrite: true, (TextWriter writer) =>
        {
            Assert.Equal([mode, mode], folder.GetFiles().Select(file => file.UnixFileMode));
            writer.Write("new");
        });
        Assert.Equal((mode, "new"), (File.GetUnixFileMode(Target), File.ReadAllText(Target)));
    }

    [UnixTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void ALinkIsWrittenThroughAlsoFromALinkedFolder(bool targetExists)
    {
        // plot.svg -> alias/link.svg, where alias -> deep/inner and link.svg -> ../real.svg, which is deep/real.svg.
        string inner = folder.CreateSubdirectory("deep/inner").FullName;
        string real = Path.Combine(folder.FullName, "deep", "real.svg");
        Directory.CreateSymbolicLink(Path.Combine(folder.FullName, "alias"), inner);
        File.CreateSymbolicLink(Path.Combine(inner, "link.svg"), "../real.svg");
        File.CreateSymbolicLink(Target, "alias/link.svg");
        if (targetExists)
        {
            File.WriteAllText(real, "old");
        }

        AtomicFile.Write(Target, overwrite: true, writer => writer.Write("new"));
        Assert.Equal(("alias/link.svg", "new"), (new FileInfo(Target).LinkTarget, File.ReadAllText(real)));
        Assert.Single(folder.GetFiles());
    }

    [UnixTheory]
    [InlineData("plot.svg")]
    [InlineData("missing/plot.svg")]
    public void ALinkThatLeadsNowhereIsRefusedAndKept(string link)
    {
        File.CreateSymbolicLink(Target, link);
        var fault = Assert.Throws<McpStatsException>(
            () => AtomicFile.Write(Target, overwrite: true, writer => writer.Write("new")));
        Assert.Equal(("UnwritableFile", link), (fault.ErrorId, new FileInfo(Target).LinkTarget));
    }

    /// <summary>Windows has no modes, and lets only administrators make links.</summary>
    private sealed class UnixTheoryAttribute : TheoryAttribute
    {
        public UnixTheoryAttribute() => Skip = OperatingSystem.IsWindows() ? "This needs a Unix file system." : null;
    }
}
