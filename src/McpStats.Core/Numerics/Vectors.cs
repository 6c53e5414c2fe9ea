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

    /// <summary>Adds factor × source to the first <paramref name="length"/> entries of the target.</summary>
    [MethodImpl(Compile.Hot)]
    public static void AddMultiple(double[] target, double factor, double[] source, int length)
    {
        int i = 0;
        for (; i <= length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target, i) + factor * new Vector<double>(source, i)).CopyTo(target, i);
        }

        for (; i < length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>For each entry, its sum with those before it.</summary>
    public static double[] RunningSums(double[] values)
    {
        double[] sums = [.. values];
        for (int i = 1; i < sums.Length; i++)
        {
            sums[i] += sums[i - 1];
        }

        return sums;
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
