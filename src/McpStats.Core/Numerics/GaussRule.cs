namespace McpStats.Numerics;

/// <summary>
/// Gauss quadrature for a sum: m weighted nodes that stand for many weighted points, in that they give the same sum
/// for every polynomial of a degree below 2m. The nodes lie among the points, and the weights are positive.
/// See Golub and Welsch (1969). MathNet has only the rules for a constant weight on an interval.
/// </summary>
internal static class GaussRule
{
    /// <summary>
    /// A remainder this small, beside the points' range, shows that they bunch at the nodes found so far.
    /// To stop there makes an error of about its square.
    /// </summary>
    private const double SmallestRemainder = 1e-8;

    /// <param name="points">At least two that differ.</param>
    /// <param name="order">m, the most nodes to return.</param>
    public static (double Node, double Weight)[] For(double[] points, double[] weights, int order)
    {
        double lowest = points.Min();
        double range = points.Max() - lowest;
        double total = weights.Sum();
        double[] scaled = Array.ConvertAll(points, point => (point - lowest) / range);
        double[] start = Array.ConvertAll(weights, weight => Math.Sqrt(weight / total));

        // The nodes are the eigenvalues, and a weight is the squared first entry of the eigenvector.
        SymmetricEigen eigen = new(JacobiMatrix(scaled, start, order), new AnalysisContext());
        var rule = new (double Node, double Weight)[eigen.Values.Length];
        for (int i = 0; i < rule.Length; i++)
        {
            rule[i] = (lowest + range * eigen.Values[i], total * Elementary.Square(eigen.Basis[i][0]));
        }

        return rule;
    }

    /// <summary>
    /// The matrix of multiplication by x, in the polynomials that are orthonormal on the points, by Lanczos' method.
    /// A polynomial is held as its values at the points, times the roots of their weights.
    /// </summary>
    private static double[][] JacobiMatrix(double[] points, double[] start, int order)
    {
        List<double[]> polynomials = [start];
        while (polynomials.Count < order)
        {
            double[] next = Times(points, polynomials[polynomials.Count - 1]);

            // The second pass removes what rounding left of the earlier polynomials.
            for (int pass = 0; pass < 2; pass++)
            {
                foreach (double[] earlier in polynomials)
                {
                    Vectors.AddMultiple(next, -Dot(earlier, next), earlier);
                }
            }

            double remainder = Math.Sqrt(Dot(next, next));
            if (remainder < SmallestRemainder)
            {
                break;
            }

            polynomials.Add(Array.ConvertAll(next, value => value / remainder));
        }

        var matrix = new double[polynomials.Count][];
        for (int row = 0; row < matrix.Length; row++)
        {
            double[] product = Times(points, polynomials[row]);
            matrix[row] = [.. polynomials.Select(polynomial => Dot(product, polynomial))];
        }

        return matrix;
    }

    private static double Dot(double[] a, double[] b) => Vectors.Dot(a, b, a.Length);

    private static double[] Times(double[] a, double[] b)
    {
        var product = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            product[i] = a[i] * b[i];
        }

        return product;
    }
}
