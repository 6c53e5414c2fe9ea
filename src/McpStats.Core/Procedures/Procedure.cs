using System.Reflection;
using McpStats.Comparisons;
using McpStats.Experiments;
using McpStats.Numerics;

namespace McpStats.Procedures;

/// <summary>
/// A statistical procedure with its options. Each is a record whose settable properties are those options, so one
/// instance can analyse any number of experiments, on any number of threads.
/// </summary>
public abstract record Procedure
{
    private protected Procedure()
    {
    }

    /// <summary>Its name, needs and literature, with these options.</summary>
    public abstract ProcedureDescription Description { get; }

    /// <summary>The forms of this procedure that go by names of their own in the <see cref="Catalogue"/>.</summary>
    internal virtual IEnumerable<Procedure> Variants => [this];

    /// <summary>
    /// Checks the options before there are any data, and warns of any that look like a slip. Running the procedure
    /// checks them too, but leaves out these warnings, which would be the same for every experiment.
    /// </summary>
    /// <exception cref="McpStatsException">An option is out of range, missing, or at odds with another.</exception>
    public virtual void Validate(AnalysisContext context)
    {
    }

    /// <summary>Whether the procedure has an option of this name, and can honour it with its other options.</summary>
    public virtual bool Takes(string optionName) => Option(optionName) is not null;

    /// <summary>The value of one option; null if it is not set, or there is no such option.</summary>
    public object? ValueOf(string optionName) => Option(optionName)?.GetValue(this);

    /// <summary>A copy with one option changed, for a caller that treats many procedures alike.</summary>
    /// <exception cref="ArgumentException">There is no such option, or the value is not of its type.</exception>
    public Procedure With(string optionName, object? value)
    {
        PropertyInfo option = Option(optionName)
            ?? throw new ArgumentException($"{GetType().Name} has no option {optionName}.", nameof(optionName));
        Procedure copy = this with { };
        option.SetValue(copy, value);
        return copy;
    }

    /// <summary>
    /// Analyses an experiment. The costly work is done, and every warning raised, before this returns. The rows
    /// themselves may be made as they are enumerated.
    /// </summary>
    /// <exception cref="McpStatsException">The options are not valid, or the data cannot be analysed.</exception>
    public IEnumerable<ResultRow> Run(Experiment experiment, AnalysisContext? context = null) =>
        RunAnyRows(experiment, context);

    /// <summary>
    /// The verdicts on one simulated experiment. A procedure may take a quicker way here than it does for a user.
    /// </summary>
    /// <param name="random">The procedure's own stream, for any draws that it makes.</param>
    internal virtual PairTable CompareInTrial(Experiment experiment, RandomStream random, AnalysisContext context) =>
        throw new McpStatsException("InvalidArgument", $"{Description.Name} gives no verdicts on pairs to simulate.")
        {
            Target = Description.Name,
        };

    private protected abstract IEnumerable<ResultRow> RunAnyRows(Experiment experiment, AnalysisContext? context);

    /// <summary>Makes the rows of each family of groups in turn. A warning about one family says which it is.</summary>
    private protected IEnumerable<TRow> ForEachFamily<TRow>(
        Experiment experiment, AnalysisContext? context, Func<Experiment, AnalysisContext, IEnumerable<TRow>> analyse)
    {
        context ??= new AnalysisContext();
        Prepare(experiment, context);
        if (experiment.Observations?.Within is not { } within || Description.IsOfWholeModel)
        {
            return analyse(experiment, context);
        }

        if (Description.Needs != DataNeeded.Means)
        {
            experiment.RequireOneWay(Description.Name);
        }

        List<IEnumerable<TRow>> rows = [];
        foreach (Experiment family in experiment.Families(context))
        {
            AnalysisContext part = context.ForPart();
            rows.Add(analyse(family, part));
            context.Adopt(part, $"At {within.Name} {family.Analysis.By}");
        }

        return rows.SelectMany(ofFamily => ofFamily);
    }

    /// <summary>What comes before any analysis: the check of the options, and cautions about the response.</summary>
    private protected void Prepare(Experiment experiment, AnalysisContext context)
    {
        Validate(new AnalysisContext());
        ResponseCautions.Raise(experiment, Description, context);
    }

    private PropertyInfo? Option(string name) =>
        GetType().GetProperty(name) is { SetMethod.IsPublic: true } property ? property : null;
}
