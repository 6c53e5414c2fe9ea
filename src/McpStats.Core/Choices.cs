namespace McpStats;

/// <summary>The values of an option that is an enum.</summary>
internal static class Choices
{
    public static T[] Of<T>()
        where T : struct, Enum => [.. typeof(T).GetEnumValues().Cast<T>()];

    /// <summary>Refuses a number that was cast to the enum but names none of its values.</summary>
    public static void Require<T>(T value, string option)
        where T : struct, Enum
    {
        if (!typeof(T).IsEnumDefined(value))
        {
            throw new McpStatsException(
                "InvalidArgument",
                $"{Mention.Option(option)} must be one of {string.Join(", ", Of<T>())}, not {value}.")
            {
                Target = value,
            };
        }
    }
}
