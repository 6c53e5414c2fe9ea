using System.Numerics;
using System.Runtime.CompilerServices;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace McpStats.Numerics;

/// <summary>Inner loops on vector instructions, which MathNet's managed provider does not use.</summary>
internal static class Vectors
{
    /// <summary>Σ aᵢbᵢ over the first <paramref name="length"/> entries.</summary>
    public static double Dot(double[] a, double[] b, int length) => Dot(a, b, 0, length);

    /// <summary>Σ aᵢbᵢ over the entries start … end − 1.</summary>
    [MethodImpl(Compile.Hot)]
    public static double Dot(double[] a, double[] b, int start, int end)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = start;
        for (; i <= end - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a, i) * new Vector<double>(b, i);
        }

        double sum = Vector.Dot(sums, Vector<double>.One);
        for (; i < end; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Adds factor × source to the first <paramref name="length"/> entries of the target.</summary>
    public static void AddMultiple(double[] target, double factor, double[] source, int length) =>
        AddMultiple(target, factor, source, 0, length);

    /// <summary>Adds factor × source to the whole of the target.</summary>
    public static void AddMultiple(double[] target, double factor, double[] source) =>
        AddMultiple(target, factor, source, 0, target.Length);

    /// <summary>Adds factor × source to the target's entries start … end − 1. A factor of zero costs nothing.</summary>
    [MethodImpl(Compile.Hot)]
    public static void AddMultiple(double[] target, double factor, double[] source, int start, int end)
    {
        if (factor == 0)
        {
            return;
        }

        int i = start;
        for (; i <= end - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target, i) + factor * new Vector<double>(source, i)).CopyTo(target, i);
        }

        for (; i < end; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>a × b + c, in one instruction where the processor has it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> MultiplyAdd(Vector<double> a, Vector<double> b, Vector<double> c)
    {
#if NET
        if (Fma.IsSupported && Vector<double>.Count == Vector256<double>.Count)
        {
            return Fma.MultiplyAdd(a.AsVector256(), b.AsVector256(), c.AsVector256()).AsVector();
        }
#endif
        return a * b + c;
    }

    /// <summary>Σ aᵢaᵢ₊ₗ at the lag l.</summary>
    [MethodImpl(Compile.Hot)]
    public static double LaggedProduct(double[] a, int lag)
    {
        Vector<double> sums = Vector<double>.Zero;
        int i = lag;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a, i) * new Vector<double>(a, i - lag);
        }

        double sum = Vector.Dot(sums, Vector<double>.One);
        for (; i < a.Length; i++)
        {
            sum += a[i] * a[i - lag];
        }

        return sum;
    }

    /// <summary>
    /// The mean, summed from the first value so that it is exact for equal ones. MathNet's divides at each value.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public static double Mean(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value - values[0];
        }

        return values[0] + sum / values.Length;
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
