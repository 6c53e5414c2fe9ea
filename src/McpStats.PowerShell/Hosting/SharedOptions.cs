using McpStats.Procedures;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// Hands a cmdlet's parameters to several procedures as their options, and refuses one that none can use.
/// </summary>
internal sealed class SharedOptions(McpStatsCmdlet cmdlet, Procedure[] procedures)
{
    public Procedure[] Procedures { get; private set; } = procedures;

    /// <summary>If the parameter was given, some procedure must take it.</summary>
    /// <param name="option">The option's name, if it is not the parameter's.</param>
    public void Give(string parameter, object? value, string? option = null) => GiveEach(parameter, _ => value, option);

    /// <summary>The same, for a value that depends on the procedure.</summary>
    public void GiveEach(string parameter, Func<Procedure, object?> valueFor, string? option = null)
    {
        option ??= parameter;
        if (!cmdlet.WasGiven(parameter))
        {
            return;
        }

        if (!Array.Exists(Procedures, procedure => procedure.Takes(option)))
        {
            cmdlet.Refuse($"without -Method {TakersOf(option)}", parameter);
        }

        Set(option, valueFor);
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

    /// <summary>
    /// For an option whose choices differ between procedures. It goes to those that offer this choice.
    /// </summary>
    public void GiveChoice(string parameter, string? choice)
    {
        if (choice is null)
        {
            return;
        }

        if (!Array.Exists(Procedures, Offers))
        {
            cmdlet.Refuse($"as {choice} without -Method {NamesOf(Catalogue.All.Where(Offers))}", parameter);
        }

        Procedures = Array.ConvertAll(
            Procedures, procedure => Offers(procedure) ? procedure.With(parameter, ValueFor(procedure)) : procedure);

        bool Offers(Procedure procedure) => procedure.Takes(parameter) && ValueFor(procedure) is not null;

        object? ValueFor(Procedure procedure)
        {
            Type type = procedure.GetType().GetProperty(parameter)!.PropertyType;
            return Enum.GetValues(Nullable.GetUnderlyingType(type) ?? type)
                .Cast<object>()
                .FirstOrDefault(value => choice.Equals(value.ToString(), StringComparison.OrdinalIgnoreCase));
        }
    }

    /// <summary>For a parameter that is of use even if no procedure takes it.</summary>
    public void GiveWhereTaken(string parameter, object? value)
    {
        if (cmdlet.WasGiven(parameter))
        {
            Set(parameter, _ => value);
        }
    }

    private void Set(string option, Func<Procedure, object?> valueFor) => Procedures = Array.ConvertAll(
        Procedures, procedure => procedure.Takes(option) ? procedure.With(option, valueFor(procedure)) : procedure);

    private static string TakersOf(string option) =>
        NamesOf(Catalogue.All.Where(procedure => procedure.Takes(option)));

    private static string NamesOf(IEnumerable<Procedure> procedures) =>
        string.Join(" or ", procedures.Select(procedure => procedure.Description.Name));
}
