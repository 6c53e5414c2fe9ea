# Seconds to fit a row-column trial and find Dunnett's limits with multcomp's default accuracy. Its p-values would
# take an integral for each entry, and are left out.
suppressPackageStartupMessages(library(multcomp))
data <- read.csv(commandArgs(TRUE)[1], stringsAsFactors = TRUE)
data$Entry <- relevel(data$Entry, "E0")
seconds <- system.time({
  columns <- model.matrix(~ Entry + Rep + Rep:Row + Rep:Column, data)
  decomposition <- qr(columns)
  fit <- lm(data$Yield ~ 0 + columns[, sort(decomposition$pivot[seq_len(decomposition$rank)])])
  differences <- diag(length(coef(fit)))[2:nlevels(data$Entry), ]
  confint(glht(fit, linfct = differences))
})[["elapsed"]]
cat("Seconds=", seconds, "\n", sep = "")
