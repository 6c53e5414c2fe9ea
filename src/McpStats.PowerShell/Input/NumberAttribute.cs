using System.Collections;
using System.Management.Automation;
using McpStats.Tables.Cells;

namespace McpStats.PowerShell.Input;

/// <summary>Reads text that is given for a number, since PowerShell itself would take '1,5' for 15.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NumberAttribute : ArgumentTransformationAttribute
{
    public bool Many { get; set; }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PSValues.Unwrap(inputData) switch
        {
            string text => Parse(text),
            IEnumerable when !Many => throw Refusal(
                "It takes one number, not a list. Write a fraction with a decimal point, as in 0.95."),
            double[] numbers => numbers,
            IEnumerable values => values.Cast<object?>()
                .Select(value => Transform(engineIntrinsics, value) ?? throw Refusal("One of the values is null."))
                .ToArray(),
            _ => inputData,
        };

    private static double Parse(string text)
    {
        if (PSValues.Infinity(text) is { } infinity)
        {
            return infinity;
        }

        // At a prompt 1.234 has a decimal point, but 1,234 could mean either.
        var number = NumberText.Read(text.AsSpan());
        bool isInDoubt = number.IsAmbiguous && text.Contains(',');
        if (number.Likeliest is not { } value || number.Unit is not null || isInDoubt)
        {
            throw Refusal(
                $"{Wording.Quote(text)} is not a plain number. "
                + "Write it with a decimal point, and without thousands separators or units.");
        }

        return value;
    }

    private static ArgumentTransformationMetadataException Refusal(string message) => new(message);
}
