using McpStats.Clusterings;
using McpStats.Intervals;
using McpStats.Procedures;
using McpStats.Simulation;
using McpStats.Tests.Support;

namespace McpStats.Tests.Procedures;

/// <summary>The library as a program uses it: procedures by name, their options, cancellation and progress.</summary>
public sealed class CatalogueTests
{
    [Fact]
    public void EachProcedureHasANameOfItsOwn() =>
        Assert.All(Catalogue.All, procedure => Assert.Same(procedure, Catalogue.Find(procedure.Description.Name)));

    [Fact]
    public void EachChoiceOfTheSimulationIsAProcedure() => Assert.All(
        Enum.GetNames<SimulatedMethod>(), name => Assert.Equal(name, Catalogue.Find(name).Description.Name));

    [Fact]
    public void AnUnknownNameIsRefusedWithTheChoices() =>
        Assert.Contains("Tukey", Expect.Error("InvalidArgument", () => Catalogue.Find("Tukee")));

    [Fact]
    public void AnOptionIsChangedInACopy()
    {
        Procedure tukey = Catalogue.Find("tukey");
        Assert.Equal(new TukeyIntervals { ConfidenceLevel = 0.9 }, tukey.With("ConfidenceLevel", 0.9));
        Assert.Equal(0.95, tukey.ValueOf("ConfidenceLevel"));
        Assert.False(tukey.Takes("Description"));
        Assert.Throws<ArgumentException>(() => tukey.With("Control", "A"));
    }

    [Fact]
    public void ACallerWordsTheOptionsInAMessage()
    {
        ModelAveraging averaging = new() { Exact = true, Chains = 2 };
        McpStatsException fault = Assert.Throws<McpStatsException>(() => averaging.Validate(new AnalysisContext()));
        Assert.StartsWith("Chains cannot be used with Exact", fault.Message);
        Assert.StartsWith("[Chains] cannot be used with [Exact]", fault.InWordsOf(new Bracketed()));
    }

    [Fact]
    public void ARunReportsItsProgressAndCanBeCancelled()
    {
        DirichletGibbs gibbs = new() { Iterations = 100 };
        using CancellationTokenSource source = new();
        AnalysisContext context = new(source.Token);
        gibbs.Run(Data.Samples([1, 2, 4], [2, 5, 9]), context);
        Assert.Equal(new ProgressReport("Comparing pairs", 1), context.Progress);

        source.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() => gibbs.Run(Data.Samples([1, 2, 4], [2, 5, 9]), context));
    }

    private sealed class Bracketed : Vocabulary
    {
        public override string NameOfOption(string name, string? value) => $"[{name}]";
    }
}
