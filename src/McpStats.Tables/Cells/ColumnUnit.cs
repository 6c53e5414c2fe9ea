using McpStats.Experiments;

namespace McpStats.Tables.Cells;

/// <summary>Keeps the values of one variable to one unit, in however many columns and files they stand.</summary>
internal sealed class ColumnUnit
{
    /// <summary>The first unit that was met, to which other times are converted.</summary>
    public string? Name { get; private set; }

    /// <summary>Whether a cell has had a unit in it.</summary>
    public bool IsWritten { get; private set; }

    /// <summary>Whether a cell has had a number other than zero, and no unit.</summary>
    public bool HasBareNumbers { get; set; }

    /// <summary>
    /// Notes the unit that stands under a heading, and tells whether the numbers are in the common one.
    /// </summary>
    public bool Declare(string unit)
    {
        Name ??= unit;
        return Units.AreSame(unit, Name);
    }

    /// <summary>Brings a number to the common unit. False if that cannot be done.</summary>
    /// <param name="written">The unit in the cell.</param>
    /// <param name="declared">The unit under the heading.</param>
    public bool TryAdopt(string? written, string? declared, ref Measurement number)
    {
        if ((written ?? declared) is not { } unit)
        {
            // 0.12 beside 12% may or may not be the same thing, but 12 beside $12 is.
            HasBareNumbers |= number.Value != 0;
            return number.Value == 0 || !IsWritten || Units.IsCurrency(Name!);
        }

        if (declared is null && HasBareNumbers && !Units.IsCurrency(unit))
        {
            return false;
        }

        IsWritten |= written is not null;
        Name ??= unit;
        if (!Units.AreConvertible(unit, Name))
        {
            return false;
        }

        number = Units.Convert(number, unit, Name);
        return true;
    }
}
