using System.ComponentModel;
using System.Globalization;
using System.Management.Automation;

namespace McpStats.PowerShell.Hosting;

/// <summary>
/// The methods of <see cref="Display"/> by name. Under ConstrainedLanguage, ToString is the only method of a module's
/// types that the script of a view may call. It is not meant for other callers.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DisplayCells
{
    internal DisplayCells()
    {
    }

    /// <summary>The text of a cell that needs only its value.</summary>
    public string ToString(string method, double? value) => method switch
    {
        nameof(Display.Probability) => Display.Probability(value),
        nameof(Display.DegreesOfFreedom) => Display.DegreesOfFreedom(value),
        _ => throw Unknown(method),
    };

    /// <summary>The text of a heading, or of a cell that needs two arguments.</summary>
    public string ToString(string method, PSObject row, object argument) => method switch
    {
        nameof(Display.Heading) => Display.Heading(row, To<string[]>(argument)),
        nameof(Display.Mean) => Display.Mean(row, To<int>(argument)),
        _ => throw Unknown(method),
    };

    /// <summary>The text of a cell of a given width.</summary>
    public string ToString(string method, object? subject, object? detail, int width) => method switch
    {
        nameof(Display.Number) => Display.Number(To<double?>(subject), To<double?>(detail), width),
        nameof(Display.Ratio) => Display.Ratio(To<double?>(subject), To<double?>(detail), width),
        nameof(Display.LetteredMean) => Display.LetteredMean(PSObject.AsPSObject(subject), To<string>(detail), width),
        _ => throw Unknown(method),
    };

    private static T To<T>(object? value) =>
        value is T same ? same : (T)LanguagePrimitives.ConvertTo(value, typeof(T), CultureInfo.InvariantCulture);

    private ArgumentException Unknown(string method) =>
        new($"{GetType().Name} has no method {method} with these arguments.", nameof(method));
}
