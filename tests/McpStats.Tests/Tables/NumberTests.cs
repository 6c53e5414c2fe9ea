using System.Globalization;
using CsCheck;
using McpStats.Experiments;
using McpStats.Tables;
using McpStats.Tables.Cells;
using McpStats.Tests.Support;

namespace McpStats.Tests.Tables;

public class NumberTests
{
    [Theory]
    [InlineData("1,5", "2,25", 1.5, 2.25)]
    [InlineData("1.234,5", "7,5", 1234.5, 7.5)]
    [InlineData("1,234.5", "1,234", 1234.5, 1234)]
    [InlineData("1,234", "0,5", 1.234, 0.5)]
    [InlineData("1.234", "2.345", 1.234, 2.345)]
    [InlineData("1 234,5", "1\u00A0000", 1234.5, 1000)]
    [InlineData("1'234.5", "12,34,567.5", 1234.5, 1234567.5)]
    [InlineData("12.5%", "7 %", 12.5, 7)]
    [InlineData("$1,200.50", "($5.25)", 1200.5, -5.25)]
    [InlineData("3,50 €", "-€2,10", 3.5, -2.1)]
    [InlineData("\u22121.5", "+.5", -1.5, 0.5)]
    [InlineData("\uFF11\uFF12\uFF0E\uFF15", "7", 12.5, 7)]
    [InlineData("12.5 kg", "7Kg", 12.5, 7)]
    [InlineData("421 \u00B5s", "0.475 ms", 421, 475)]
    [InlineData("1,234.5 ns", "1.5 us", 1234.5, 1500)]
    [InlineData("2 min", "90 s", 2, 1.5)]
    [InlineData("00:00:01.2500000", "1.01:00:00", 1250, 90_000_000)]
    [InlineData("25:00:00", "-0:00:00,5", 90_000_000, -500)]
    [InlineData("1,5E-3", "2e3", 0.0015, 2000)]
    public void ReadsNumbersAsPeopleWriteThem(string first, string second, double firstValue, double secondValue) =>
        Assert.Equal([firstValue, secondValue], Column(null, first, second));

    [Theory]
    [InlineData("AmbiguousNumber", "-Culture", "1,234", "2,345")]
    [InlineData("MixedDecimalMarks", "'3,5' in column 'Value', row 4", "1.5", "2.5", "3,5")]
    [InlineData("MixedUnits", "'300 g'", "1.5 kg", "300 g")]
    [InlineData("MixedUnits", "'3 Mg'", "1.5 mg", "3 Mg")]
    [InlineData("MixedUnits", "'3'", "1.5 ms", "3")]
    [InlineData("MixedUnits", "'3 s'", "1.5", "3 s")]
    [InlineData("NotANumber", "'3 approx'", "1.5", "3 approx")]
    [InlineData("MixedUnits", "'0.3'", "12%", "0.3")]
    [InlineData("NotANumber", "'1O' in column 'Value', row 3", "5", "1O")]
    [InlineData("NotANumber", "'<0.5'", "5", "<0.5")]
    [InlineData("NotANumber", "'1,23,4'", "5", "1,23,4")]
    [InlineData("NotFinite", "infinite", "5", "-Inf")]
    [InlineData("NotFinite", "1e140", "5", "1e999")]
    public void RefusesWhatItWouldHaveToGuess(string errorId, string message, params string[] cells) =>
        Assert.Contains(message, Expect.Error(errorId, () => Column(null, cells)));

    [Theory]
    [InlineData('.', 1234)]
    [InlineData(',', 1.234)]
    public void AGivenMarkSettlesTheDoubt(char mark, double value) =>
        Assert.Equal([value, 5], Column(mark, "1,234", "5"));

    [Fact]
    public void TheFastParserRoundsAsDoubleParseDoes() => Gen.Select(Gen.Long[-999_999_999_999_999_999, 999_999_999_999_999_999], Gen.Int[0, 17], Gen.Int[0, 17]).ForAll(
        draw =>
        {
            decimal exact = draw.Item1 / (long)Math.Pow(10, draw.Item2) / (decimal)Math.Pow(10, draw.Item3);
            string text = exact.ToString(CultureInfo.InvariantCulture);

            Assert.True(ExactDecimal.TryParsePlain(text, '.', out Measurement number));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), number.Value);
        },
        cases: 5000);

    [Fact]
    public void OneNumberIsOneValueHoweverItIsSpelt() =>
        Gen.Select(Gen.Long[-999_999_999_999_999, 999_999_999_999_999], Gen.Int[0, 14], Gen.Int[0, 18]).ForAll(
            draw =>
            {
                decimal exact = draw.Item1 / (long)Math.Pow(10, draw.Item2) / (decimal)Math.Pow(10, draw.Item3);
                string text = exact.ToString(CultureInfo.InvariantCulture);
                double value = double.Parse(text, CultureInfo.InvariantCulture);
                object[] spellings =
                [
                    exact, text, text.Contains('.') ? text + "00" : text + ".0", Print(value, "E14"), Print(value, "G17"),
                    Print(value, "E18"),
                ];

                Assert.All(spellings, spelling => Assert.Equal(ValueOf(value), ValueOf(spelling)));
            },
            cases: 3000);

    [Fact]
    public void ADoubleIsTheSameValueAsItsText() => Gen.Select(Gen.Double.Unit, Gen.Int[-12, 14]).ForAll(
        draw =>
        {
            double value = draw.Item1 * Math.Pow(10, draw.Item2);

            Assert.Equal(ValueOf(value), ValueOf(Print(value, "R")));
            Assert.Equal(ValueOf(value), ValueOf(Print(value, "G17")));
        },
        cases: 3000);

    [Theory]
    [InlineData("1000000000000.4", 1e12, 0.4)]
    [InlineData(1000000000000.4, 1e12, 0.4)]
    [InlineData("1.0000000000004e12", 1e12, 0.4)]
    [InlineData("100000000000000.1", 1e14, 0.1)]
    [InlineData("1000000000000.12345", 1e12, 0.12345)]
    [InlineData(638_000_000_000_000_123L, 638e15, 123)]
    public void ConstantLeadingDigitsCostNoAccuracy(object cell, double origin, double distance) =>
        Assert.Equal(distance, ValueOf(cell).Minus(origin), 1e-15);

    private static string Print(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture);

    private static Measurement ValueOf(object cell) => CellValue.Read(new ObjectRow([cell], 1), 0).WithPoint!.Value;

    private static double[] Column(char? mark, params string[] cells) =>
    [
        .. Data.FromText(
            "Group\tValue\n" + string.Concat(cells.Select((cell, i) => $"G{i}\t{cell}\n")),
            new DataRequest { Response = ["Value"], DecimalMark = mark }).Summaries().Select(group => group.Mean),
    ];
}
