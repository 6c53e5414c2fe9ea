# Exact error rates and power, and a simulation from raw observations with each method written from its definition.
source("tests/References/trials.R")

q <- range_quantile(0.95, 3, 12) / sqrt(2)
error <- 2 * sqrt(2 / 5)
mean_of_s <- sqrt(2 / 12) * gamma(13 / 2) / gamma(12 / 2)
show("Tukey, power and mean margin", mean(pt(q, 12, c(2, 5, 3) / error, lower.tail = FALSE)), q * error * mean_of_s)

tau <- 0.5 / sqrt(2 / 3)
right <- pt(qt(0.975, 4), 4, tau, lower.tail = FALSE)
wrong <- pt(qt(0.025, 4), 4, tau)
show("Two groups, power, wrong signs and loss", right, wrong, tau * (1 - right + 100 * wrong))
show("One-sided, right and wrong", pt(qt(0.95, 4), 4, c(tau, -tau), lower.tail = FALSE))
show("Lsd, four equal means on 6 df", ptukey(sqrt(2) * qt(0.975, 6), 4, 6, lower.tail = FALSE))
show("Lsd, twenty equal means", ptukey(sqrt(2) * qnorm(0.975), 20, Inf, lower.tail = FALSE))
power_at <- function(tau) 2 * dnorm(tau, 0, sqrt(3)) * pt(qt(0.975, 6), 6, tau, lower.tail = FALSE)
show("Lsd, drawn means", integrate(power_at, 0, 30, rel.tol = 1e-10)$value)

# Below, a matrix has a row for each experiment, and a column for each group or each pair.
set.seed(1)
trials <- 60000
truth <- c(0, 0, 1, 2.2, 2.2)
n <- c(4, 6, 5, 5, 4)
k <- 5
df <- sum(n) - k
group <- rep(1:k, n)
first <- combn(k, 2)[1, ]
second <- combn(k, 2)[2, ]
across <- function(values) matrix(values, trials, length(values), byrow = TRUE)
group_means <- function(values) t(rowsum(t(values), group) / n)
differences <- function(means) means[, second] - means[, first]
sums <- function(values) values[, second] + values[, first]

y <- across(truth[group]) + rnorm(trials * sum(n))
counts <- across(n)
means <- group_means(y)
squares <- group_means((y - means[, group])^2) * counts
s2 <- rowSums(squares) / df
grand <- rowMeans(y)
f <- rowSums(counts * (means - grand)^2) / (k - 1) / s2
t <- differences(means) / sqrt(s2 * sums(1 / counts))
p <- 2 * pt(-abs(t), df)
adjusted <- function(p, method) t(apply(p, 1, p.adjust, method))

score <- function(name, significant, estimate = t) {
  tau <- across((truth[second] - truth[first]) / sqrt(1 / n[first] + 1 / n[second]))
  false <- rowSums(significant & tau == 0)
  found <- significant & estimate * tau > 0
  reversed <- significant & estimate * tau < 0
  show(paste(name, "| familywise, false discoveries, power, loss"), mean(false > 0), mean(false / pmax(1, rowSums(significant))),
       sum(found) / sum(tau != 0), sum(abs(tau) * (1 - found + 100 * reversed)) / trials)
}

score("Tukey", abs(t) > range_quantile(0.95, k, df) / sqrt(2))
score("Lsd", p < 0.05)
score("Bonferroni", p < 0.05 / 10)
score("Sidak", p < 1 - 0.95^(1 / 10))
score("Scheffe", t^2 > (k - 1) * qf(0.95, k - 1, df))

own <- squares / (counts - 1) / counts
welch <- sums(own)^2 / sums(own^2 / (counts - 1))
grid <- seq(3, 9, by = 0.25)
welch_quantile <- splinefun(grid, sapply(grid, range_quantile, p = 0.95, k = k))
score("GamesHowell", abs(differences(means)) / sqrt(sums(own)) > welch_quantile(welch) / sqrt(2))

score("ProtectedLsd", p < 0.05 & f > qf(0.95, k - 1, df))
score("Holm", adjusted(p, "holm") < 0.05)
score("BenjaminiHochberg", adjusted(p, "BH") < 0.05)

places <- t(apply(means, 1, rank))
low <- pmin(places[, first], places[, second])
high <- pmax(places[, first], places[, second])
for (method in c("Duncan", "NewmanKeuls", "Regwq")) {
  fails <- abs(t) <= critical_ranges(method, k, df)[high - low]
  score(method, sapply(1:10, function(pair) rowSums(fails & low <= low[, pair] & high >= high[, pair]) == 0))
}

z <- differences(group_means(t(apply(y, 1, rank)))) / sqrt(var(seq_along(group)) * sums(1 / counts))
score("Dunn", adjusted(2 * pnorm(-abs(z)), "holm") < 0.05, z)

# A weight of 1e12 stands for an infinite one, at which nothing is declared.
bayes <- function(name, centre, weight) {
  shrunk <- differences((counts * means + weight * centre) / (counts + weight))
  scale <- (df * s2 + rowSums(counts * weight * (means - centre)^2 / (counts + weight))) / (df + k)
  margins <- range_quantile(0.95, k, df + k) / sqrt(2) * sqrt(scale * sums(1 / (counts + weight)))
  score(name, abs(shrunk) > margins, shrunk)
}
bayes("Bayes", 1, 2)
bayes("Peb", grand, ifelse(f > 1, (sum(n) - sum(n^2) / sum(n)) / (k - 1) / (f - 1), 1e12))
