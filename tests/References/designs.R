# Adjusted means, standard errors of differences and type II sums of squares for the field trial.
source("tests/References/trials.R")
trial <- example("field-trial.csv")

models <- c("Variety + Rep", "Variety + Rep + Dose", "Variety + Rep + Rep:Block", "Variety + Stand",
            "Variety * Dose + Rep + Stand", "Variety * Dose + Rep")
for (model in models) {
  fit <- lm(paste("Yield ~", model), trial)
  means <- emmeans(fit, "Variety")
  show(paste(model, "| means"), summary(means)$emmean)
  show(paste(model, "| errors"), our_pairs(means)$SE)
  show(paste(model, "| sums of squares"), Anova(fit)[["Sum Sq"]])
}
