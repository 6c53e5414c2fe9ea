"""Tails of t and F, Duncan's significant t and the Waller-Duncan t, and the margins that follow from them."""
import mpmath as mp
import numpy as np
from scipy import optimize, special

from trials import example, show

mp.mp.dps = 50


def f_tail(f, numerator, denominator):
    ratio = denominator / (denominator + numerator * mp.mpf(f))
    return mp.betainc(mp.mpf(denominator) / 2, mp.mpf(numerator) / 2, 0, ratio, regularized=True)


def duncan(loss_ratio, df, variance_ratio=mp.inf):
    """Solves Duncan's (2.23), g(y) = K g(-y), by bisection."""
    half = mp.mpf(df) / 2

    def g(y):
        # The integral of (1 - u^2)^(v/2 - 1) from -1 to y.
        area = 2 ** (2 * half - 1) * mp.betainc(half, half, 0, (1 + y) / 2)
        return (1 - y * y) ** half + 2 * half * y * area

    low, high = mp.mpf(0), mp.mpf(1)
    for _ in range(120):
        y = (low + high) / 2
        low, high = (low, y) if g(y) > loss_ratio * g(-y) else (y, high)
    return mp.sqrt(df / (1 / ((1 + 1 / mp.mpf(variance_ratio)) * y * y) - 1))


def waller_duncan(loss_ratio, groups, df, f):
    """Solves I(t) = K I(-t) on a fixed grid in logit u."""
    q, m = groups - 1, groups - 1 + df
    x = np.linspace(-110, 60, 34001)
    log_u, log_rest = -np.logaddexp(0, -x), -np.logaddexp(0, x)
    spread = q * f * np.exp(log_u) / df
    log_weights = 1.5 * log_rest + q / 2 * log_u - (m - 1) / 2 * np.log1p(spread)
    kept = log_weights > log_weights.max() - 80
    weights = np.exp(log_weights - log_weights.max())[kept]
    scales = np.sqrt(m * np.exp(log_rest) / (df * (1 + spread)))[kept]
    constant = float(mp.gamma(mp.mpf(m + 1) / 2) / mp.gamma(mp.mpf(m) / 2) / mp.sqrt(m * mp.pi))

    def gain(t):
        z = t * scales
        density = constant * np.exp(-(m + 1) / 2 * np.log1p(z * z / m))
        return weights @ ((m + z * z) / (m - 1) * density + z * special.stdtr(m, z))

    return optimize.brentq(lambda t: gain(t) - loss_ratio * gain(-t), 0, 1e4, xtol=1e-15)


for t, df in (2.5, 1), (0.3, 2.5), (40, 12), (1e6, 3), (5, 1e4), (12, 300):
    show(f"Tail of t = {t} on {df} df", f_tail(mp.mpf(t) ** 2, 1, df) / 2)
for case in (3.5, 3, 12), (0.01, 9, 2), (500, 4, 40):
    show(f"Tail of F {case}", f_tail(*case))
for case in (1.000001, 1.5), (100, 7.3), (1e4, 3), (1e8, 30), (1e14, 1), (1e14, 500):
    show(f"Duncan {case}", duncan(*case))
for case in [(100, 2, 1, 0), (100, 2, 1, 1e9), (100, 2, 1e6, 1), (100, 12, 1e6, 1.3), (100, 5000, 1, 1), (100, 5000, 1e6, 0),
             (100, 5000, 1e6, 1), (100, 5000, 1e6, 1e9), (2, 40, 3, 3), (1e4, 2, 3, 3), (100, 6, 24, 5000)]:
    show(f"Waller-Duncan {case}", waller_duncan(*case))

cotton, nematodes = example("cotton.csv"), example("nematodes.csv")
df = cotton.df + cotton.k - 2
t = duncan(100, df, 3)
show("Cotton, Duncan's (4.37)", t * mp.sqrt(2 / 5 * (cotton.df * cotton.s2 + cotton.between / 4) / (df + t * t / 4)))
show("Cotton, estimated ratio", duncan(100, cotton.df, cotton.f - 1) * cotton.error(0, 1))
show("Nematodes, estimated ratio", nematodes.f - 1,
     *(duncan(100, nematodes.df, nematodes.f - 1) * nematodes.error(0, j) for j in (1, 2)))
show("Cotton, Waller-Duncan at 50", waller_duncan(50, cotton.k, cotton.df, cotton.f) * cotton.error(0, 1))
