"""Tails of the studentized range, by another route than the module's: the density of the range, integrated against
the chi-squared distribution function. Given a folder, it writes 1,500 random points there for Compare-Sweep.ps1."""
import sys

import numpy as np
from scipy import integrate, optimize, special, stats

from trials import example, show

NODES, WEIGHTS = np.polynomial.legendre.leggauss(12)


def log_mass(x, w):
    """log P(x - w/2 < Z < x + w/2) for x >= 0, in the form that does not cancel."""
    if w < 0.25:
        return np.log(w / 2 * np.exp(-(x[:, None] + w / 2 * NODES) ** 2 / 2) @ WEIGHTS / np.sqrt(2 * np.pi))
    outside = special.ndtr(x - w / 2) + special.ndtr(-x - w / 2)
    inside = special.ndtr(w / 2 - x) - special.ndtr(-w / 2 - x)
    return np.where(outside < 0.5, np.log1p(-np.minimum(outside, 0.5)), np.log(inside))


def log_density(w, k):
    """Of the range of k normal values. The trapezoid rule runs over x, the midpoint of the two extremes."""
    def log_terms(x):
        return -x * x + (k - 2) * log_mass(x, w)

    reaches = 7 * 0.8 ** np.arange(24)
    peak = log_terms(np.zeros(1))[0]
    reach = reaches[log_terms(reaches) < peak - 45].min()
    x, step = np.linspace(0, reach, 120, retstep=True)
    total = step * (2 * np.exp(log_terms(x) - peak).sum() - 1)
    return np.log(k * (k - 1) / (2 * np.pi) * total) - w * w / 4 + peak


def tail(k, df, q, upper):
    """P(Q > q) is the chance that s < W / q."""
    chance = special.gammainc if upper else special.gammaincc

    def log_integrand(u):
        w = np.exp(u)
        return u + log_density(w, k) + np.log(max(chance(df / 2, df / 2 * (w / q) ** 2), 1e-320))

    # The integrand has one peak, which lies near w = q or near the usual range, or between them.
    start = max(np.linspace(min(np.log(q), 0) - 1, 4.2, 40), key=log_integrand)
    top = optimize.minimize_scalar(lambda u: -log_integrand(u), bounds=(start - 1, min(start + 1, 4.2)), method="bounded")
    breaks = [top.x + side * gap for side in (-1, 1) for gap in (0.03, 0.3, 2, 8)]
    breaks += [np.log(q) + gap / np.sqrt(2 * df) for gap in (-6, 0, 6)]
    area = integrate.quad(lambda u: np.exp(log_integrand(u) + top.fun), top.x - 30, 4.3, epsabs=0, epsrel=1e-12, limit=400,
                          points=[u for u in breaks if top.x - 30 < u < 4.3])[0]
    return area * np.exp(-top.fun)


def quantile(p, k, df):
    return optimize.brentq(lambda q: tail(k, df, q, upper=True) - (1 - p), 1, 20, xtol=1e-13)


def write_sweep(folder):
    random = np.random.default_rng(1)
    with open(f"{folder}/range.csv", "w") as file:
        print("GroupCount,DegreesOfFreedom,Quantile,LowerTail,UpperTail", file=file)
        written = 0
        while written < 1500:
            k = round(np.exp(random.uniform(np.log(3), np.log(10000))))
            df = np.exp(random.uniform(0, np.log(20000)))

            # A rough guess at the q that has this tail. The point is kept if its smaller tail is above 1e-110.
            rarity, upper = 10 ** -(110 * random.uniform() ** 3), random.uniform() < 0.5
            if upper:
                q = np.sqrt(2) * np.sqrt(df * (1 / special.betaincinv(df / 2, 0.5, rarity / k ** 0.5) - 1))
            else:
                q = 2 * stats.norm.ppf(0.5 + 0.5 * (rarity / k) ** (1 / (k - 1)))
            if not 1e-12 < q < 1e100:
                continue
            tails = tail(k, df, q, upper=False), tail(k, df, q, upper=True)
            if min(tails) > 1e-110:
                print(k, df, q, *tails, sep=",", file=file)
                written += 1


def games_howell(own, other, k):
    """The df, the lower limit and the p-value of own - other."""
    parts = np.array([np.var(group, ddof=1) / len(group) for group in (own, other)])
    df = parts.sum() ** 2 / (parts ** 2 / [len(own) - 1, len(other) - 1]).sum()
    difference, unit = np.mean(own) - np.mean(other), np.sqrt(parts.sum() / 2)
    return df, difference - quantile(0.95, k, df) * unit, tail(k, df, abs(difference) / unit, upper=True)


def bayes(groups, centre, weight, pair, tail_probability=None):
    """The centre and the limits of Kim and Hwang's interval for a pair."""
    df, n = groups.df + groups.k, groups.n
    shrunk = (n * groups.y + weight * centre) / (n + weight)
    scales = (groups.df * groups.s2 + (n * weight * (groups.y - centre) ** 2 / (n + weight)).sum()) / (df * (n + weight))
    if tail_probability:
        critical = optimize.brentq(lambda t: stats.t.sf(t, df) - tail_probability, 0, 50, xtol=1e-14)
    else:
        critical = quantile(0.95, groups.k, df) / np.sqrt(2)
    difference, margin = np.diff(shrunk[pair])[0], critical * np.sqrt(scales[pair].sum())
    return difference, difference - margin, difference + margin


def show_test_values():
    for k, df, q in [
            (3, 100, 54.17432342180961), (3, 1, 0.01918928479869608), (3, 1, 0.22411025700818246),
            (10, 10000, 31.07137864672627), (10, 1000, 0.02007688161729006), (10, 1.5, 1.4642850578926658),
            (100, 2, 9235061600625.629), (100, 1, 0.033667867835016546), (100, 1, 9.028773176555587),
            (5000, 10000, 31.747460452160205), (5000, 100, 2.574940858407601), (5000, 1.5, 29.45738928927766),
            (10000, 5, 3801229296371435.0), (10000, 30, 1.4167098852791218), (10000, 1, 4.38350007789786)]:
        show(f"Both tails, {k} groups, {df} df", q, tail(k, df, q, upper=False), tail(k, df, q, upper=True))
    show("Quantile, 4 groups, 12 df", quantile(0.95, 4, 12))
    show("Duncan's ranges for 10 and 22 means", *(quantile(0.95 ** (span - 1), span, 20) for span in (10, 22)))
    show("Regwq for 2, 298 and 300 means", *(quantile(0.95 ** (span / 300), span, 600) for span in (2, 298, 300)))

    uneven = [[9, 10, 8], [8, 14, 9, 14, 13, 11, 8], [12, 13, 12, 13], [12, 14, 14, 16, 13, 13, 13, 14, 13], [16, 16],
              [18, 17, 16, 17, 16]]
    for i, j in (0, 1), (1, 3), (2, 4), (4, 5):
        show(f"Games-Howell, G{j + 1} - G{i + 1}", *games_howell(uneven[j], uneven[i], 6))
    show("Games-Howell, nematodes", *games_howell([87, 93, 89], [86, 82, 76], 4))
    show("Bayes, nematodes", *bayes(example("nematodes.csv"), 89, 0.7, [0, 1]))
    show("Bayes, battery", *bayes(example("battery.csv"), 600, 0.5, [0, 1], tail_probability=0.01))


if __name__ == "__main__":
    if len(sys.argv) > 1:
        write_sweep(sys.argv[1])
    else:
        show_test_values()
