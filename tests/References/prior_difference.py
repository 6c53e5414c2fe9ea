"""Duncan's one-sided rule with a prior difference, by integrating the posterior loss over the difference and sigma.

Lengths are in estimated standard errors. The observed difference t is N(delta, sigma^2), 1 is sigma^2 chi^2 / df,
delta is N(mu, ratio sigma^2), and p(sigma) = 1 / sigma. Deciding loses K |delta| / sigma if delta is negative, and not
deciding loses delta / sigma if it is positive. The script prints each t at which the better choice changes.
"""
import numpy as np
from scipy import optimize, special

LOG_SIGMA = np.linspace(-5, 22, 1351)[:, None]
NODES, WEIGHTS = special.roots_legendre(120)


def log_odds_for_deciding(t, loss_ratio, df, ratio, mu):
    sigma = np.exp(LOG_SIGMA)
    peak = (ratio * t + mu) / (1 + ratio) / sigma

    def log_loss(side):
        # The nodes cover the part of one half-line of tau = delta / sigma where the integrand is not negligible.
        start = np.maximum(0, side * peak - 10)
        end = np.maximum(0, side * peak) + 10
        size = start + (end - start) * (NODES + 1) / 2
        tau = side * size
        log_density = (-(t / sigma - tau) ** 2 / 2 - (tau - mu / sigma) ** 2 / (2 * ratio)
                       - (df + 1) * LOG_SIGMA - df / (2 * sigma**2))
        return special.logsumexp(log_density, b=size * WEIGHTS * (end - start))

    return log_loss(1) - log_loss(-1) - np.log(loss_ratio)


CASES = [(100, 14, 3, 1), (100, 14, 3, -2), (100, 2, 0.5, 3), (100, 2, 1, 6), (20, 1, 4, 0.5), (100, 2, 0.5, -1),
         (500, 3, 0.3, 1)]
for case in CASES:
    grid = np.sinh(np.linspace(-7, 7, 57))
    signs = np.sign([log_odds_for_deciding(t, *case) for t in grid])
    changes = [optimize.brentq(log_odds_for_deciding, grid[i], grid[i + 1], args=case, xtol=1e-12)
               for i in np.flatnonzero(signs[:-1] != signs[1:])]
    print("K, df, ratio, mu =", case, "changes at", changes)
