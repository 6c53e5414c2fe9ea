#if !NET
namespace McpStats;

/// <summary>Members that netstandard2.0 lacks, so that the other files need no conditional code.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class Polyfills
{
    extension(double)
    {
        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
    }

    extension(Math)
    {
        public static double Clamp(double value, double min, double max) => Math.Min(Math.Max(value, min), max);

        public static int Clamp(int value, int min, int max) => Math.Min(Math.Max(value, min), max);
    }

    extension(Array)
    {
        public static void Fill<T>(T[] array, T value) => array.AsSpan().Fill(value);
    }
}
#endif
