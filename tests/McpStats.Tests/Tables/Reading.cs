using McpStats.Tables;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

/// <summary>The groups that a text gives, and its warnings joined by spaces.</summary>
internal sealed record Reading(string Groups, string Warnings)
{
    /// <param name="text">With a slash between spaces for each line end.</param>
    public static Reading Of(string text, DataRequest request)
    {
        AnalysisContext context = new();
        string groups = Data.FromText(text.Replace(" / ", "\n") + "\n", request, context).Describe();
        return new Reading(groups, string.Join(" ", context.Warnings.Select(warning => warning.Message)));
    }

    public static Reading Quiet(string groups) => new(groups, "");

    /// <param name="part">Null for no warning at all.</param>
    public void AssertWarns(string? part)
    {
        if (part is null)
        {
            Assert.Equal("", Warnings);
        }
        else
        {
            Assert.Contains(part, Warnings);
        }
    }
}
