# Pairwise intervals and tests, contrasts, range tests and assumption checks.
source("tests/References/trials.R")
lost_means <- emmeans(lost_fit, "G")
uneven_means <- emmeans(lm(Y ~ G, uneven), "G")
nematodes <- one_way("nematodes.csv")
nematode_means <- emmeans(lm(Y ~ G, nematodes), "G")

# Scheffe's method covers all contrasts of the groups, however many are asked for.
contrasts_of <- function(means, weights, adjust) {
  summary(contrast(means, weights), infer = TRUE, adjust = adjust, scheffe.rank = nrow(means@grid) - 1)
}

for (adjust in c("none", "bonferroni", "sidak", "scheffe")) {
  pairs <- our_pairs(lost_means, adjust = adjust, level = 0.9, scheffe.rank = 4)
  show(paste("Lost plots, pairs 1 and 7,", adjust), t(pairs[c(1, 7), c("lower.CL", "p.value")]))
}
for (adjust in c("holm", "BH")) show(paste("Lost plots,", adjust), p.adjust(our_pairs(lost_means)$p.value, adjust))
show("Lost plots, p of F", Anova(lost_fit)["G", "Pr(>F)"])

weights <- list(trend = c(-2, -1, 0, 1, 2), rest = c(1 / 3, 1 / 3, 1 / 3, -1, 0))
for (adjust in c("scheffe", "bonferroni", "none")) {
  show(paste("Lost plots, contrasts,", adjust), contrasts_of(lost_means, weights, adjust)[c("estimate", "lower.CL", "p.value")])
}
show("Uneven, halves", contrasts_of(uneven_means, list(c(1, 1, 1, -1, -1, -1)), "scheffe")[c("lower.CL", "p.value")])

for (adjust in c("bonferroni", "none", "scheffe")) {
  show(paste("Nematodes, first lower limit,", adjust), our_pairs(nematode_means, adjust = adjust, scheffe.rank = 3)$lower.CL[1])
}
show("Nematodes, Holm", p.adjust(our_pairs(nematode_means)$p.value, "holm")[1])
show("Nematodes, Tukey", TukeyHSD(aov(Y ~ G, nematodes))$G[1, "p adj"])
show("Battery, margin", diff(TukeyHSD(aov(Y ~ G, one_way("battery.csv")))$G[1, c("diff", "upr")]))
cotton_means <- emmeans(lm(Y ~ G, one_way("cotton.csv")), "G")
show("Cotton, 3 - 1", contrasts_of(cotton_means, list(c(-1, 0, 1, 0, 0)), "none")$lower.CL)

# Dunn's test. The variance of the ranks themselves corrects for ties.
dunn <- function(data) {
  ranks <- rank(data$Y)
  means <- tapply(ranks, data$G, mean)
  counts <- table(data$G)
  z <- combn(length(means), 2, function(pair) diff(means[pair]) / sqrt(var(ranks) * sum(1 / counts[pair])))
  p.adjust(2 * pnorm(-abs(z)), "holm")
}
show("Uneven, Dunn", dunn(uneven))
show("Nematodes, Dunn", dunn(nematodes)[2])

# A pair differs when its range passes, and so does every range around it.
range_test <- function(means, method, harmonic) {
  pairs <- our_pairs(means)
  ranks <- rank(summary(means)$emmean)
  k <- length(ranks)
  low <- combn(ranks, 2, min)
  high <- combn(ranks, 2, max)
  errors <- if (harmonic) sqrt(mean(pairs$SE^2)) else pairs$SE
  margins <- critical_ranges(method, k, pairs$df[1])[high - low] * errors
  passes <- abs(pairs$estimate) > margins
  verdicts <- mapply(function(from, to) all(passes[low <= from & high >= to]), low, high)
  show(paste(method, if (harmonic) "harmonic" else "pairwise", paste(+verdicts, collapse = "")), margins[c(1, 2, k - 1)])
}
for (means in list(uneven_means, lost_means)) {
  for (method in c("Duncan", "NewmanKeuls", "Regwq")) for (harmonic in c(FALSE, TRUE)) range_test(means, method, harmonic)
}

for (count in c(4, 5, 6, 11, 12, 51, 5000)) {
  z <- qnorm((seq_len(count) * 0.6180339887) %% 1)
  skew <- if (count == 5000) 0.02 else 0.12
  show(paste("Shapiro-Wilk,", count), shapiro.test(z + skew * z^2)[c("statistic", "p.value")])
}
assumptions <- function(name, residuals, groups) {
  show(paste(name, "Brown-Forsythe"), leveneTest(residuals, groups)[1, 2:3])
  show(paste(name, "Bartlett"), bartlett.test(residuals, groups)[c("statistic", "p.value")])
  show(paste(name, "Shapiro-Wilk"), shapiro.test(residuals)[c("statistic", "p.value")])
}
one_way_assumptions <- function(name, data) assumptions(name, data$Y - ave(data$Y, data$G), data$G)
one_way_assumptions("Uneven,", uneven)
one_way_assumptions("Uneven without its constant group,", samples(uneven_groups[-5]))
one_way_assumptions("Factorial cells,", samples(list(c(5, 7, 6, 9), c(11, 18, 9, 14), c(6, 6.5, 7, 8), c(20, 12, 27, 15))))
one_way_assumptions("Nematodes,", nematodes)
assumptions("Lost plots,", residuals(lost_fit), lost_plots$G)

show("Tails of F", pf(c(1.2, 21), c(4999, 8), c(20000, 18000), lower.tail = FALSE))

# Dunnett's method with the full correlation matrix. In two dimensions mvtnorm is exact, and beyond it samples.
set.seed(1)
against_first <- function(fit) {
  differences <- contrast(emmeans(fit, "G"), "trt.vs.ctrl")
  t <- summary(differences)$t.ratio
  inside <- function(limit) {
    limits <- rep(limit, length(t))
    mvtnorm::pmvt(-limits, limits, df = fit$df.residual, corr = cov2cor(vcov(differences)), abseps = 2e-6, maxpts = 2e6)
  }
  list(p = 1 - sapply(abs(t), inside), critical = uniroot(function(limit) inside(limit) - 0.95, c(2.5, 3.5), tol = 1e-5)$root)
}
show("Lost plots, Dunnett's p-values and critical value", against_first(lost_fit))
three <- rows("G,X,Y A,4.3,24.2 B,5.6,25.3 C,6,27.4 A,6.7,27.9 C,7.3,31.7 A,3.5,21 B,7,27.9 C,6.3,27.3 A,5.5,29.1
  B,3.7,26.2 C,6.3,30.4")
show("Three groups and a covariate, Dunnett", against_first(lm(Y ~ G + X, three))$p)
