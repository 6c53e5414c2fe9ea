# The data of the tests, and a printer, for the other R scripts. Run those from the project's root.
suppressPackageStartupMessages({ library(emmeans); library(car) })
emm_options(msg.interaction = FALSE, msg.nesting = FALSE)

show <- function(name, ...) cat(name, ": ", paste(sprintf("%.13g", unlist(list(...))), collapse = " "), "\n", sep = "")

rows <- function(text) read.csv(text = gsub("\\s+", "\n", trimws(text)), stringsAsFactors = TRUE)

example <- function(name) read.csv(file.path("examples/data", name), stringsAsFactors = TRUE)

# An example file of two columns, as groups G and values Y.
one_way <- function(name) with(setNames(example(name), c("G", "Y")), data.frame(G = factor(G), Y))

samples <- function(groups) data.frame(G = factor(rep(seq_along(groups), lengths(groups))), Y = unlist(groups))

uneven_groups <- list(c(9, 10, 8), c(8, 14, 9, 14, 13, 11, 8), c(12, 13, 12, 13),
                      c(12, 14, 14, 16, 13, 13, 13, 14, 13), c(16, 16), c(18, 17, 16, 17, 16))
uneven <- samples(uneven_groups)

lost_plots <- rows("G,Rep,X,Y A,R1,4.3,24.2 B,R1,5.6,25.3 C,R1,6,27.4 D,R1,3.6,27.4 E,R1,5.7,31.2 A,R2,6.7,27.9
  C,R2,7.3,31.7 D,R2,5.1,31.6 E,R2,6.5,33.8 A,R3,3.5,21 B,R3,7,27.9 C,R3,6.3,27.3 E,R3,8.3,32.7 A,R4,5.5,29.1
  B,R4,3.7,26.2 C,R4,6.3,30.4 D,R4,7.1,32.1")
lost_fit <- lm(Y ~ G + Rep + X, lost_plots)

# emmeans' pairs in our order and direction: (1,2), (1,3) ... (2,3) ..., each as the later group less the earlier.
our_pairs <- function(means, ...) {
  k <- nrow(means@grid)
  weights <- combn(k, 2, function(pair) replace(numeric(k), pair, c(-1, 1)), simplify = FALSE)
  summary(contrast(means, setNames(weights, seq_along(weights))), infer = TRUE, ...)
}

# qtukey is good to four digits only, so the quantile is solved from ptukey.
range_quantile <- function(p, k, df) uniroot(function(q) ptukey(q, k, df) - p, c(0.01, 50), tol = 1e-13)$root

# The critical t of a range test for 2 ... k means. They never fall.
critical_ranges <- function(method, k, df) {
  span <- 2:k
  level <- switch(method, Duncan = 0.95^(span - 1), NewmanKeuls = rep(0.95, k - 1),
                  Regwq = ifelse(span >= k - 1, 0.95, 0.95^(span / k)))
  cummax(mapply(range_quantile, level, span, df)) / sqrt(2)
}
