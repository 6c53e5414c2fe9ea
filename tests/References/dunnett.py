"""Tails of Dunnett's distribution by nested adaptive quadrature, with every group's term computed in full."""
import numpy as np
from scipy import integrate, optimize, special, stats

from trials import example, show


def normal_tail(w, loadings, repeats, two_sided):
    """P(the largest of the normal values > w). Given their common part z, they are independent."""
    spreads = np.sqrt((1 - loadings) * (1 + loadings))

    def integrand(z):
        outside = special.ndtr((loadings * z - w) / spreads)
        if two_sided:
            outside += special.ndtr((-loadings * z - w) / spreads)
        log_inside = repeats * np.log1p(-np.minimum(outside, 1 - 1e-16)).sum()
        return -np.expm1(log_inside) * np.exp(-z * z / 2) / np.sqrt(2 * np.pi)

    # A term has a step at z = w / loading, and its share of a far tail lies about z = w * loading.
    start, end = 0 if two_sided else min(w, 0) - 10, max(w, 0) + 10
    steep = [(loadings[i], spreads[i]) for i in {loadings.argmin(), loadings.argmax()}]
    breaks = [z for loading, spread in steep for z in (w * loading, *((w + spread * np.array([-8, 0, 8])) / loading))]
    area = integrate.quad(integrand, start, end, points=[z for z in breaks if start < z < end], epsabs=0, epsrel=1e-12,
                          limit=200)[0]
    return 2 * area if two_sided else area


def tail(t, control, counts, repeats, df, two_sided):
    loadings = np.sqrt(np.array(counts) / (np.array(counts) + control))
    if df == np.inf:
        return normal_tail(t, loadings, repeats, two_sided)

    s = stats.chi(df, scale=1 / np.sqrt(df))
    peak, end = 1 / np.sqrt(1 + t * t / df), min(s.isf(1e-18), 37 / abs(t))
    return integrate.quad(lambda x: s.pdf(x) * normal_tail(t * x, loadings, repeats, two_sided), 0, end, points=[peak],
                          epsabs=0, epsrel=1e-11, limit=200)[0]


for case in [
        (2.5, 3, [7, 4, 9, 2, 5], 1, 24, True), (-1, 3, [7, 4, 9, 2, 5], 1, 24, False), (30, 4, [4], 3, 1, True),
        (12, 4, [2, 2, 50], 1, 200, True), (2, 1, [1e6, 1e6, 3], 1, 5, True), (2, 1, [1e6, 1e6, 3], 1, 5, False),
        (0.01, 1, [1e6], 3, 3, True), (4, 5, [5], 2000, 10, True), (3, 1000, [2], 2000, 2, False),
        (20, 5, [5, 9], 3, np.inf, True)]:
    show(f"Tail {case}", tail(*case))

for t, two_sided in (3.5, True), (3.5, False), (9, True):
    show(f"Tail at {t}, counts 2 to 601 against 30, 40 df, two-sided {two_sided}", tail(t, 30, range(2, 602), 1, 40, two_sided))

nematodes = example("nematodes.csv")
difference, error = nematodes.y[1] - nematodes.y[0], nematodes.error(0, 1)
show("Nematodes, p of A1 - A2", tail(difference / error, 3, [3, 4, 3], 1, 9, True))
critical = optimize.brentq(lambda t: tail(t, 3, [3, 4, 3], 1, 9, False) - 0.05, 2, 3, xtol=1e-13)
show("Nematodes, one-sided limit of A2 - A1", difference - critical * error)
