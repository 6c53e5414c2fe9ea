using McpStats.Procedures;

namespace McpStats.PowerShell.Hosting;

/// <summary>Hands a cmdlet's parameters to several procedures as their options, and refuses one that none can use.</summary>
internal sealed class SharedOptions(McpStatsCmdlet cmdlet, Procedure[] procedures)
{
    public Procedure[] Procedures { get; private set; } = procedures;

    /// <summary>If the parameter was given, some procedure must take it.</summary>
    /// <param name="option">The option's name, if it is not the parameter's.</param>
    public void Give(string parameter, object? value, string? option = null)
    {
        option ??= parameter;
        if (cmdlet.WasGiven(parameter) && !Array.Exists(Procedures, procedure => procedure.Takes(option)))
        {
            cmdlet.Refuse($"without -Method {TakersOf(option)}", parameter);
        }

        GiveWhereTaken(parameter, value, option);
    }

    /// <summary>If the parameter was given, every procedure must take it.</summary>
    public void GiveToAll(string parameter, object? value)
    {
        if (Array.Find(Procedures, procedure => !procedure.Takes(parameter)) is { } other)
        {
            cmdlet.Refuse($"with -Method {other.Description.Name}, but only with {TakersOf(parameter)}", parameter);
        }

        GiveWhereTaken(parameter, value);
    }

    public void GiveWhereTaken(string parameter, object? value, string? option = null)
    {
        option ??= parameter;
        if (cmdlet.WasGiven(parameter))
        {
            Procedures = Array.ConvertAll(
                Procedures, procedure => procedure.Takes(option) ? procedure.With(option, value) : procedure);
        }
    }

    private static string TakersOf(string option) => string.Join(
        " or ", Catalogue.All.Where(procedure => procedure.Takes(option)).Select(procedure => procedure.Description.Name));
}
