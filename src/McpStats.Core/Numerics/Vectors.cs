using System.Numerics;
using System.Runtime.CompilerServices;

namespace McpStats.Numerics;

/// <summary>Inner loops on vector instructions, which MathNet's managed provider does not use.</summary>
internal static class Vectors
{
    /// <summary>Σ aᵢbᵢ over the first <paramref name="length"/> entries.</summary>
    [MethodImpl(Compile.Hot)]
    public static double Dot(double[] a, double[] b, int length)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = 0;
        for (; i <= length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a, i) * new Vector<double>(b, i);
        }

        double sum = Vector.Dot(sums, Vector<double>.One);
        for (; i < length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Σ (aᵢ − bᵢ)².</summary>
    [MethodImpl(Compile.Hot)]
    public static double SquaredDistance(double[] a, double[] b)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> gap = new Vector<double>(a, i) - new Vector<double>(b, i);
            sums += gap * gap;
        }

        double sum = Vector.Dot(sums, Vector<double>.One);
        for (; i < a.Length; i++)
        {
            sum += Elementary.Square(a[i] - b[i]);
        }

        return sum;
    }
}
