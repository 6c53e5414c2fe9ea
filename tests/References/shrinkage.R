# The hierarchical models, fitted to the plots themselves and never to adjusted means: the normal prior by direct
# integration, and both priors by JAGS. It also prints the linear model's F and standard errors for the same trial.
library(rjags)
options(digits = 12, width = 160)

# Six varieties in six blocks of three, with a covariate that differs much between the varieties.
trial <- data.frame(
  block = factor(rep(1:6, each = 3)),
  variety = factor(c("A", "B", "C", "A", "B", "D", "C", "D", "E", "D", "E", "F", "A", "E", "F", "B", "C", "F")),
  x = c(1.2, 2.9, 4.1, 0.7, 2.2, 5.6, 3.5, 6.3, 7.4, 5.1, 8.2, 9.9, 1.6, 7.7, 9.1, 2.4, 4.6, 10.3),
  y = c(11.9, 13.1, 12.2, 13.4, 15.6, 16.1, 10.3, 13.9, 12.8, 15.2, 17.5, 22.9, 10.1, 14.6, 18.8, 15.0, 14.1, 22.6))
groups <- model.matrix(~ variety - 1, trial)
nuisance <- cbind(contr.sum(6)[trial$block, ], trial$x - mean(trial$x))
fit <- lm(trial$y ~ groups + nuisance - 1)
relative <- vcov(fit)[1:6, 1:6] / sigma(fit)^2
difference_variance <- function(v) outer(diag(v), diag(v), "+") - 2 * v

cat("The linear model: F, then the standard errors of B - A and F - A, and of F less the average of the rest\n")
print(anova(lm(y ~ block + x, trial), lm(y ~ block + x + variety, trial))$F[2])
print(sigma(fit) * sqrt(difference_variance(relative)[c(2, 6), 1]))
weights <- c(rep(-1 / 5, 5), 1)
print(sigma(fit) * sqrt(drop(weights %*% relative %*% weights)))

# Given g = tau / sigma, the model is a ridge regression on (mu0, the nuisance terms, the varieties' effects).
given_ratio <- function(g) {
  x <- cbind(1, nuisance, groups)
  fixed <- 1 + ncol(nuisance)
  information <- crossprod(x) + diag(c(rep(0, fixed), rep(1 / g^2, 6)))
  inverse <- solve(information, tol = 0)
  estimate <- inverse %*% crossprod(x, trial$y)
  squares <- sum((trial$y - x %*% estimate)^2) + sum(tail(estimate, 6)^2) / g^2
  df <- nrow(trial) - fixed - 1
  pick <- cbind(1, matrix(0, 6, fixed - 1), diag(6))
  list(log_weight = log(g) - 6 * log(g) - determinant(information)$modulus / 2 - df / 2 * log(squares),
       mean = drop(pick %*% estimate), scale = pick %*% inverse %*% t(pick) * squares / df, df = df)
}
nodes <- lapply(exp(seq(-22, 7, by = 0.02)), given_ratio)
weight <- sapply(nodes, function(node) node$log_weight)
weight <- exp(weight - max(weight)) / sum(exp(weight - max(weight)))
df <- nodes[[1]]$df
centres <- sapply(nodes, function(node) node$mean)
cat("The normal prior by integration: each mean and its 95% limits\n")
for (i in 1:6) {
  scales <- sapply(nodes, function(node) sqrt(node$scale[i, i]))
  below <- function(q) sum(weight * pt((q - centres[i, ]) / scales, df))
  limit <- function(p) uniroot(function(q) below(q) - p, c(-100, 100), tol = 1e-12)$root
  print(c(sum(weight * centres[i, ]), limit(0.025), limit(0.975)))
}
cat("The mean and standard deviation of F - A\n")
gap <- centres[6, ] - centres[1, ]
within <- sapply(nodes, function(node) difference_variance(node$scale)[6, 1]) * df / (df - 2)
print(c(sum(weight * gap), sqrt(sum(weight * (within + gap^2)) - sum(weight * gap)^2)))

# The Bernoulli "observation" multiplies a prior that is flat in omega by the rest of the robust prior.
priors <- list(
  normal = "for (i in 1:k) { mu[i] ~ dnorm(mu0, 1 / omega^2) }
            tau <- omega",
  robust = "for (i in 1:k) { mu[i] ~ dt(mu0, 1 / omega^2, 7) }
            tau <- omega * sqrt(7 / 5)
            one ~ dbern(omega / 500 * pow(omega^2 / (omega^2 + s2v), 4))")

run_jags <- function(title, prior, likelihood, data) {
  text <- paste("model {", priors[[prior]], likelihood, "mu0 ~ dnorm(0, 1e-8)", "omega ~ dunif(0, 500)",
                "logSigma ~ dunif(-8, 8)", "sigma <- exp(logSigma)", "}", sep = "\n")
  start <- list(omega = 2, logSigma = 0, .RNG.name = "base::Mersenne-Twister", .RNG.seed = 1)
  model <- suppressWarnings(jags.model(textConnection(text), c(data, one = 1), start, quiet = TRUE))
  update(model, 5000, progress.bar = "none")
  draws <- coda.samples(model, c("mu", "mu0", "sigma", "tau"), 1e6, thin = 5, progress.bar = "none")[[1]]
  mu <- draws[, 1:data$k]
  cat(title, "\n")
  print(round(cbind(mean = colMeans(draws), t(apply(draws, 2, quantile, c(0.025, 0.5, 0.975))),
                    size = effectiveSize(draws)), 4))
  print(round(rbind(highest = tabulate(max.col(mu, "first"), data$k),
                    lowest = tabulate(max.col(-mu, "first"), data$k)) / nrow(mu), 4))
  differences <- combn(data$k, 2, function(pair) mu[, pair[2]] - mu[, pair[1]])
  critical <- quantile(apply(abs(scale(differences)), 1, max), 0.95)
  last <- differences[, data$k - 1]
  print(round(c(last_less_first = mean(last), sd = sd(last), critical = critical), 4))
}

plots <- "for (p in 1:18) { y[p] ~ dnorm(mu[variety[p]] + inprod(nuisance[p, ], beta), 1 / sigma^2) }
          for (j in 1:6) { beta[j] ~ dnorm(0, 1e-8) }"
data <- list(k = 6, y = trial$y, variety = as.integer(trial$variety), nuisance = nuisance,
             s2v = sigma(fit)^2 * mean(difference_variance(relative)[lower.tri(relative)]) / 2)
run_jags("The trial, normal prior", "normal", plots, data)
run_jags("The trial, robust prior", "robust", plots, data)

counts <- c(4, 2, 6, 4, 3, 4, 8, 3)
figures <- "for (i in 1:k) { y[i] ~ dnorm(mu[i], n[i] / sigma^2) }
            squares ~ dgamma(26 / 2, 1 / (2 * sigma^2))"
data <- list(k = 8, y = c(10.2, 9.1, 10.6, 9.8, 10.9, 9.6, 10.1, 13.4), n = counts, squares = 26 * 1.5,
             s2v = 1.5 * mean(1 / counts))
run_jags("A lone winner among unequal counts, robust prior", "robust", figures, data)
