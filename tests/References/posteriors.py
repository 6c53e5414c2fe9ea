"""The hierarchical model on a fixed grid of log g, and Kim's model by listing every clustering."""
import numpy as np
from scipy import optimize, special

from trials import Groups, example, samples, show


class Hierarchy:
    """Given g = tau / sigma, sigma^2 is A over a chi-squared, and each mean is a t. Arrays have a row for each g."""

    def __init__(self, groups, level):
        self.groups, self.tails = groups, ((1 - level) / 2, (1 + level) / 2)
        self.g = np.exp(np.linspace(-32, 32, 128001))
        v = self.g[:, None] ** 2 + 1 / groups.n
        self.precision = (1 / v).sum(1)
        self.centre = (groups.y / v).sum(1) / self.precision
        self.a = groups.df * groups.s2 + ((groups.y - self.centre[:, None]) ** 2 / v).sum(1)
        self.df = groups.df + groups.k - 2
        self.shrinkage = 1 / (groups.n * v)
        self.kept = self.g[:, None] ** 2 / v
        log_weights = np.log(self.g) - (np.log(v).sum(1) + np.log(self.precision) + self.df * np.log(self.a)) / 2
        self.weights = np.exp(log_weights - special.logsumexp(log_weights))

    def limits(self, distribution, low, high):
        """Equal-tailed limits. The distribution function takes x and the rows of the grid that carry weight."""
        rows = self.weights > 1e-19
        return [optimize.brentq(lambda x: self.weights[rows] @ distribution(x, rows) - p, low, high, xtol=1e-14)
                for p in self.tails]

    def t_mixture(self, centres, variances):
        scales = np.sqrt(variances * self.a / self.df)
        limits = self.limits(lambda x, rows: special.stdtr(self.df, (x - centres[rows]) / scales[rows]), -200, 200)
        return self.weights @ centres, *limits

    def contrast(self, weights):
        """Its centres, and its variances in units of sigma^2."""
        pull = self.shrinkage @ weights
        centres = self.kept @ (weights * self.groups.y) + pull * self.centre
        return centres, self.kept @ (weights ** 2 / self.groups.n) + pull ** 2 / self.precision

    def group(self, i):
        return self.t_mixture(*self.contrast(np.eye(self.groups.k)[i]))

    def pair(self, i, j):
        unit = np.eye(self.groups.k)
        centres, variances = self.contrast(unit[j] - unit[i])
        mean = self.weights @ centres
        return mean, np.sqrt(self.weights @ (variances * self.a / (self.df - 2) + (centres - mean) ** 2))

    def deviation(self, factor):
        """The mean and limits of factor times sigma."""
        squares = factor ** 2 * self.a
        mean = self.weights @ np.sqrt(squares / 2) / special.poch((self.df - 1) / 2, 0.5)
        return mean, *self.limits(lambda x, rows: special.gammaincc(self.df / 2, squares[rows] / (2 * x * x)), 1e-6, 200)

    def critical_value(self, draws):
        """The quantile of the largest standardized deviation over all pairs, from direct draws."""
        random, k = np.random.default_rng(1), self.groups.k
        rows = random.choice(len(self.g), draws, p=self.weights)
        sigma = np.sqrt(self.a[rows] / random.chisquare(self.df, draws))[:, None]
        mu = self.centre[rows, None] + sigma * random.normal(size=(draws, 1)) / np.sqrt(self.precision[rows, None])
        means = self.kept[rows] * self.groups.y + self.shrinkage[rows] * mu
        means += sigma * np.sqrt(self.kept[rows] / self.groups.n) * random.normal(size=(draws, k))
        pairs = [(i, j, *self.pair(i, j)) for j in range(k) for i in range(j)]
        largest = np.max([abs(means[:, j] - means[:, i] - mean) / sd for i, j, mean, sd in pairs], axis=0)
        return np.quantile(largest, self.tails[1] - self.tails[0])

    def show_parameters(self, name):
        show(f"{name}, mu", *self.t_mixture(self.centre, 1 / self.precision))
        show(f"{name}, sigma", *self.deviation(1))
        mean, *limits = self.deviation(self.g)
        show(f"{name}, tau", mean if self.groups.k > 3 else np.inf, *limits)


cotton = Hierarchy(example("cotton.csv"), 0.9)
show("Cotton, group 5", *cotton.group(4))
cotton.show_parameters("Cotton")
Hierarchy(Groups([1, 2, 2.5], [1, 4, 30], 2, 32), 0.95).show_parameters("Three groups")
Hierarchy(Groups([1, 1.1, 0.9, 1.05], [3] * 4, 1, 20000), 0.95).show_parameters("Sharply known sigma")
Hierarchy(Groups([0, 0.01, -0.01, 0.02, -0.02, 0, 0.01, -0.01, 9], [1000] * 8 + [1], 1, 50), 0.95).show_parameters("Two peaks")
show("Nematodes, group 1 at 90%", *Hierarchy(example("nematodes.csv"), 0.9).group(0))
nematodes = Hierarchy(example("nematodes.csv"), 0.95)
show("Nematodes, first and last pairs", *nematodes.pair(0, 1), *nematodes.pair(2, 3))
show("Nematodes, critical value", nematodes.critical_value(4_000_000))


def clusterings(members):
    if not members:
        yield []
        return
    for rest in clusterings(members[1:]):
        yield [members[:1], *rest]
        for i in range(len(rest)):
            yield [*rest[:i], members[:1] + rest[i], *rest[i + 1:]]


def equal_variances(groups, prior_means, pair, shape=0.05, rate=0.05, concentration=2.605):
    """P(the pair share a variance). The means' prior weight beta has a Gamma(0.05, 0.05) prior, on a grid of its log."""
    n = np.array([len(group) for group in groups])
    beta = np.exp(np.linspace(-30, 9, 4001))[:, None]
    gaps = np.array([group.mean() for group in groups]) - prior_means
    squares = np.array([group.var() * len(group) for group in groups]) + n * beta / (n + beta) * gaps ** 2
    log_prior = (0.05 * np.log(beta) - 0.05 * beta)[:, 0] + np.log(beta / (n + beta)).sum(1) / 2

    def log_weight(cluster):
        half = shape + n[cluster].sum() / 2
        return (np.log(concentration) + special.gammaln(len(cluster)) + shape * np.log(rate) - special.gammaln(shape)
                + special.gammaln(half) - half * np.log(rate + squares[:, cluster].sum(1) / 2))

    every = list(clusterings(list(range(len(groups)))))
    weights = special.softmax([special.logsumexp(log_prior + sum(map(log_weight, clustering))) for clustering in every])
    return weights @ [any(pair <= set(cluster) for cluster in clustering) for clustering in every]


show("Rhizobium, equal variances of groups 1 and 3", equal_variances(samples("rhizobium.csv"), [14, 15, 20, 24, 29, 19], {0, 2}))
