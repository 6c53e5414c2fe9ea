using System.Runtime.CompilerServices;
using McpStats.Experiments;
using McpStats.Tables.Cells;

namespace McpStats.Tables.Binding;

/// <summary>Reads the cells of a response as plain numbers, on another scale, or as successes.</summary>
internal sealed class ResponseColumn(NumberColumn numbers, DataRequest request)
{
    private readonly bool takesNumbersAsTheyAre =
        request is { Transform: Transform.None, Total: null, ReadsOutcomes: false };

    public NumberColumn Numbers => numbers;

    /// <param name="total">The row's number of trials, if the request names a column of them.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellKind Read(Row row, double total, out Measurement value) =>
        takesNumbersAsTheyAre ? numbers.Read(row, out value) : Interpret(row, total, out value);

    private CellKind Interpret(Row row, double total, out Measurement value)
    {
        if (request is { ReadsOutcomes: true, Total: null })
        {
            return ReadOutcome(row, out value);
        }

        CellKind kind = numbers.Read(row, out value);
        if (kind != CellKind.Number)
        {
            return kind;
        }

        return request.Total is null ? ApplyTransform(row, ref value) : CheckCount(row, value.Value, total);
    }

    private CellKind ReadOutcome(Row row, out Measurement value)
    {
        if (Outcome.Read(row.Text(numbers.Column)) is { } outcome)
        {
            value = new Measurement(outcome);
            return CellKind.Number;
        }

        CellKind kind = numbers.Read(row, out value);
        if (kind == CellKind.Missing || (kind == CellKind.Number && value.Value is 0 or 1))
        {
            return kind;
        }

        return numbers.Refuse(
            row,
            "NotAnOutcome",
            $"is not the outcome of one trial. Write {Outcome.Spellings}. "
            + "If the column counts successes, name the column of trials with -Total.");
    }

    private CellKind CheckCount(Row row, double count, double total)
    {
        if (count < 0 || count % 1 != 0)
        {
            return numbers.Refuse(row, "NotACount", "is not a count. Give the number of successes, not their share.");
        }

        if (count > total)
        {
            return numbers.Refuse(row, "NotACount", $"is more than its total of {Wording.Number(total)}.");
        }

        return CellKind.Number;
    }

    private CellKind ApplyTransform(Row row, ref Measurement value)
    {
        try
        {
            value = new Measurement(request.Transform.Apply(value.Value));
            return CellKind.Number;
        }
        catch (McpStatsException fault)
        {
            return numbers.Refuse(row, fault.ErrorId, $"cannot be transformed: {fault.Cause}", fault.Remedy);
        }
    }
}
