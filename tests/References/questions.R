# The best group, Welch's methods, rank tests, proportions, sample sizes and transformations.
source("tests/References/trials.R")
suppressPackageStartupMessages(library(mvtnorm))

# Dunnett's critical value for correlations of the form loading[i] * loading[j], by nested quadrature.
dunnett <- function(loading, df, two_sided = FALSE, level = 0.95) {
  rest <- sqrt(1 - loading^2)
  inside <- function(z, d) prod(pnorm((d - loading * z) / rest) - two_sided * pnorm((-d - loading * z) / rest))
  normal <- function(d) integrate(function(z) dnorm(z) * sapply(z, inside, d), -9, 9, rel.tol = 1e-11)$value
  ends <- sqrt(qchisq(c(1e-14, 1 - 1e-14), df) / df)
  cover <- function(d) {
    integrand <- function(s) sapply(s * d, normal) * dchisq(df * s^2, df) * 2 * df * s
    integrate(integrand, ends[1], ends[2], rel.tol = 1e-10)$value
  }
  uniroot(function(d) cover(d) - level, c(1.5, 4), tol = 1e-10)$root
}

# Hsu's limits where the highest mean is the best, from the means' covariance and each group's critical value.
hsu <- function(name, means, covariance, d) {
  error <- sqrt(outer(diag(covariance), diag(covariance), "+") - 2 * covariance)
  gap <- outer(means, means, "-")
  groups <- seq_along(means)
  upper <- sapply(groups, function(i) max(0, min((gap[i, ] + d[i] * error[i, ])[-i])))
  lower <- sapply(groups, function(i) min(0, (gap[i, ] - d * error[i, ])[setdiff(which(upper > 0), i)]))
  show(paste(name, "lower"), lower)
  show(paste(name, "upper"), upper)
}

counts <- lengths(uneven_groups)
fit <- lm(Y ~ G - 1, uneven)
d <- sapply(seq_along(counts), function(i) dunnett(sqrt(counts[-i] / (counts[-i] + counts[i])), fit$df.residual))
hsu("highest", coef(fit), vcov(fit), d)
hsu("lowest, negated", -coef(fit), vcov(fit), d)

# With lost plots and a covariate, the critical values come from mvtnorm's draws, and are good to three digits.
adjusted <- emmeans(lost_fit, "G")
d <- sapply(1:5, function(i) {
  against <- vcov(contrast(adjusted, "trt.vs.ctrl", ref = i))
  cover <- function(d) {
    set.seed(1)
    pmvt(upper = rep(d, 4), df = lost_fit$df.residual, corr = cov2cor(against), abseps = 1e-4)
  }
  uniroot(function(d) cover(d) - 0.95, c(2, 3), tol = 1e-4)$root
})
hsu("lost plots", predict(adjusted), vcov(adjusted), d)

# Welch's methods, without the constant group.
varying <- uneven_groups[-5]
with(oneway.test(Y ~ G, samples(varying)), show("Welch's F, df, p", statistic, parameter[2], p.value))
for (side in c("two.sided", "less")) {
  tests <- lapply(varying[-2], t.test, varying[[2]], alternative = side, conf.level = 0.95^(1 / 4))
  show(paste("Welch", side, "upper"), sapply(tests, function(test) test$conf.int[2]))
  show(paste("Welch", side, "p"), sapply(tests, function(test) 1 - (1 - test$p.value)^4))
}

# Nemenyi's test of scores with ties. A row is a block. The variance is that of Friedman's statistic.
scores <- rbind(c(1, 2, 2, 5), c(2, 2, 3, 4), c(1, 3, 2, 5), c(3, 3, 3, 3), c(2, 1, 4, 4), c(1, 2, 4, 5), c(2, 4, 3, 5))
mean_ranks <- rowMeans(apply(scores, 1, rank))
variance <- sum((mean_ranks - 2.5)^2) / friedman.test(scores)$statistic
show("Nemenyi p", ptukey(dist(mean_ranks) / sqrt(variance), 4, Inf, lower.tail = FALSE))

# Dunn's test against the third group. The variance is that of Kruskal and Wallis's statistic.
mean_ranks <- tapply(rank(uneven$Y), uneven$G, mean)
variance <- sum(counts * (mean_ranks - (nrow(uneven) + 1) / 2)^2) / kruskal.test(Y ~ G, uneven)$statistic
z <- (mean_ranks[-3] - mean_ranks[3]) / sqrt(variance * (1 / counts[-3] + 1 / counts[3]))
show("Dunn p", p.adjust(2 * pnorm(-abs(z)), "holm"))

# Mee's limits, with the likeliest proportions for each difference found by a search.
mee <- function(x, n, critical) {
  observed <- x[2] / n[2] - x[1] / n[1]
  score <- function(delta) {
    ends <- c(max(0, -delta), min(1, 1 - delta)) + c(1e-15, -1e-15)
    slope <- function(p) sum((x - n * (p + c(0, delta))) / ((p + c(0, delta)) * (1 - p - c(0, delta))))
    p <- if (slope(ends[1]) <= 0) ends[1] else ends[2]
    if (slope(ends[1]) > 0 && slope(ends[2]) < 0) p <- uniroot(slope, ends, tol = 1e-15)$root
    both <- p + c(0, delta)
    abs(observed - delta) / sqrt(sum(both * (1 - both) / n)) - critical
  }
  limit <- function(end) {
    if (observed == end) end else uniroot(score, sort(c(end * 0.999999, observed + end * 1e-6)), tol = 1e-14)$root
  }
  c(limit(-1), limit(1))
}
successes <- c(0, 7, 12, 188)
trials <- c(9, 25, 12, 400)
pairs <- combn(4, 2, simplify = FALSE)
limits <- sapply(pairs, function(pair) mee(successes[pair], trials[pair], range_quantile(0.95, 4, Inf) / sqrt(2)))
show("Mee lower", limits[1, ])
show("Mee upper", limits[2, ])
chi_square <- function(pair) suppressWarnings(prop.test(successes[pair], trials[pair], correct = FALSE)$statistic)
show("Mee p", ptukey(sqrt(2 * sapply(pairs, chi_square)), 4, Inf, lower.tail = FALSE))

# The margin and the power at one count and at the count below it, for a standard deviation of 3.
plan <- function(name, count, k, blocked, critical) for (n in count - 1:0) {
  df <- (k - blocked) * (n - 1)
  error <- 3 * sqrt(2 / n)
  value <- critical(k, df)
  show(paste(name, n), value * error, pt(value, df, 4 / error, lower.tail = FALSE))
}
tukey <- function(k, df) range_quantile(0.95, k, df) / sqrt(2)
plan("Tukey", 17, 7, FALSE, tukey)
plan("Tukey in blocks", 14, 3, TRUE, tukey)
plan("Dunnett", 13, 4, FALSE, function(k, df) dunnett(rep(sqrt(0.5), k - 1), df, two_sided = TRUE))
plan("Dunnett, one-sided", 11, 4, FALSE, function(k, df) dunnett(rep(sqrt(0.5), k - 1), df))
show("two groups, n for 90%", power.t.test(delta = 0.05, sd = 3, power = 0.9, tol = 1e-10)$n)

# The first pair's difference and standard error on each scale, and the first group's mean transformed back.
scales <- list(Log = make.tran("genlog", 0), LogPlusOne = make.tran("genlog", 1), Sqrt = make.link("sqrt"),
               Arcsine = make.tran("asin.sqrt", 100),
               Logit = list(linkfun = function(y) qlogis(y / 100), linkinv = function(x) 100 * plogis(x)))
for (name in names(scales)) {
  means <- emmeans(lm(Z ~ G + Rep + X, transform(lost_plots, Z = scales[[name]]$linkfun(Y))), "G")
  first <- our_pairs(means)[1, ]
  show(name, first$estimate, first$SE, scales[[name]]$linkinv(predict(means)[1]))
}

# The example files, for the tests of the cmdlets.
cotton <- one_way("cotton.csv")
show("cotton ratio, lower, upper", exp(TukeyHSD(aov(log(Y) ~ G, cotton))$G[1, 1:3]))
fit <- lm(Y ~ G - 1, cotton)
hsu("cotton", coef(fit), vcov(fit), rep(dunnett(rep(sqrt(0.5), 4), 20), 5))
with(oneway.test(Y ~ G, cotton), show("cotton Welch's F, df", statistic, parameter[2]))
show("cotton Welch lower", t.test(cotton$Y[cotton$G == 2], cotton$Y[cotton$G == 1], conf.level = 0.95^(1 / 4))$conf.int[1])
show("germination, Chilled less Fresh", mee(c(142, 134), c(150, 150), range_quantile(0.95, 4, Inf) / sqrt(2)))
