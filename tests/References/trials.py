"""The data of the tests, and a printer, for the other Python scripts."""
import csv
from pathlib import Path

import numpy as np


def show(name, *values):
    print(f"{name}:", *(f"{float(value):.16g}" for value in values), flush=True)


class Groups:
    """Means, counts and the error term of a one-way layout."""

    def __init__(self, means, counts, mean_square, df):
        self.y, self.n = np.array(means, float), np.array(counts, float)
        self.s2, self.df, self.k = mean_square, df, len(means)
        self.grand = self.n @ self.y / self.n.sum()
        self.between = self.n @ (self.y - self.grand) ** 2
        self.f = self.between / (self.k - 1) / self.s2

    def error(self, i, j):
        return np.sqrt(self.s2 * (1 / self.n[i] + 1 / self.n[j]))


def samples(name):
    """The values of each group in an example file of two columns."""
    groups = {}
    with open(Path(__file__).parents[2] / "examples" / "data" / name) as file:
        for label, value in list(csv.reader(file))[1:]:
            groups.setdefault(label, []).append(float(value))
    return [np.array(values) for values in groups.values()]


def example(name):
    groups = samples(name)
    df = sum(len(group) - 1 for group in groups)
    squares = sum(((group - group.mean()) ** 2).sum() for group in groups)
    return Groups([group.mean() for group in groups], [len(group) for group in groups], squares / df, df)
