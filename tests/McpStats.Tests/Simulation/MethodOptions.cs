using McpStats.Comparisons;
using McpStats.Procedures;
using McpStats.Simulation;

namespace McpStats.Tests.Simulation;

/// <summary>Options for whichever of several procedures take them.</summary>
internal sealed record MethodOptions
{
    public Alternative? Alternative { get; init; }

    public string? Control { get; init; }

    public bool? HarmonicMean { get; init; }

    public double? PriorMean { get; init; }

    public double? PriorWeight { get; init; }

    public double? PriorVarianceRatio { get; init; }

    public Procedure Configure(SimulatedMethod method)
    {
        (string Name, object? Value)[] options =
        [
            ("Alternative", Alternative),
            ("Control", Control),
            ("HarmonicMean", HarmonicMean),
            ("PriorMean", PriorMean),
            ("PriorWeight", PriorWeight),
            ("VarianceRatio", PriorVarianceRatio),
        ];
        Procedure named = Catalogue.Find(method.ToString());
        return options
            .Where(option => option.Value is not null && named.Takes(option.Name))
            .Aggregate(named, (procedure, option) => procedure.With(option.Name, option.Value));
    }
}
