# Writes 200 random designs with lost plots to a folder, each with the answers of emmeans and car.
# Compare-Sweep.ps1 holds the module against them.
source("tests/References/trials.R")
folder <- commandArgs(TRUE)[1]
set.seed(1)

kinds <- list(
  list(model = "Y ~ G + Rep + Rep:Block", Block = "Rep Rep:Block", Factor = "", Covariate = ""),
  list(model = "Y ~ G + Rep + Column", Block = "Rep Column", Factor = "", Covariate = ""),
  list(model = "Y ~ G * Dose + Rep", Block = "Rep", Factor = "Dose", Covariate = ""),
  list(model = "Y ~ G + Rep + X", Block = "Rep", Factor = "", Covariate = "X"),
  list(model = "Y ~ G * Dose + Rep + X", Block = "Rep", Factor = "Dose", Covariate = "X"))

random_design <- function() {
  plots <- expand.grid(G = LETTERS[1:sample(3:8, 1)], Dose = c("lo", "hi"), Rep = paste0("R", 1:sample(2:4, 1)))
  place <- ave(seq_len(nrow(plots)), plots$Rep, FUN = function(plot) sample(length(plot)))
  plots$Block <- factor(paste0("B", place %% 3))
  plots$Column <- factor(paste0("C", place %% 4))
  plots$X <- round(rnorm(nrow(plots), 30, 4), 1)
  plots$Y <- round(50 + as.integer(plots$G) + as.integer(plots$Rep) + plots$X / 2 + rnorm(nrow(plots), 0, 2), 2)
  droplevels(plots[-sample(nrow(plots), sample(nrow(plots) %/% 4, 1)), ])
}

digits <- function(values) paste(sprintf("%.17g", values), collapse = " ")

answers <- lapply(1:200, function(index) {
  kind <- kinds[[index %% length(kinds) + 1]]
  plots <- random_design()
  file <- sprintf("design-%d.csv", index)
  write.csv(plots, file.path(folder, file), row.names = FALSE)
  fit <- lm(kind$model, plots)

  # Blocks are nested, so one that has lost all its plots is left out of the average, and does not spoil it.
  means <- emmeans(fit, "G", nesting = if (grepl("Block", kind$model)) "Block %in% Rep")
  errors <- our_pairs(means)$SE
  estimable <- fit$df.residual > 0 && !anyNA(errors)
  data.frame(File = file, kind[-1], Order = paste(levels(plots$G), collapse = " "), Estimable = estimable,
             Means = digits(summary(means)$emmean), Errors = digits(errors),
             Sums = if (estimable) digits(suppressMessages(Anova(fit, singular.ok = TRUE))[["Sum Sq"]]) else "")
})
write.csv(do.call(rbind, answers), file.path(folder, "designs.csv"), row.names = FALSE)
