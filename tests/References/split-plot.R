# The example split plot, for Mixed.Tests.ps1.
suppressPackageStartupMessages({ library(lme4); library(pbkrtest); library(emmeans) })
emm_options(lmer.df = "kenward-roger", msg.interaction = FALSE)
trial <- read.csv("examples/data/split-plot.csv", colClasses = c(rep("factor", 3), "numeric"))
control <- lmerControl("bobyqa", optCtrl = list(rhoend = 1e-10))
fit <- lmer(Yield ~ Variety * Nitrogen + (1 | Block) + (1 | Block:Variety), trial, control = control)

show <- function(name, values) cat(name, signif(values, 8), "\n")
show("variances of main plots and blocks, and sigma:", c(unlist(VarCorr(fit)), sigma(fit)))
mean <- confint(emmeans(fit, "Variety", at = list(Nitrogen = "60")), level = 0.9)[2, ]
show("Brava at 60, df, lower limit:", c(mean$emmean, mean$df, mean$lower.CL))
differences <- summary(pairs(emmeans(fit, "Variety")))
show("df of two pairs, p of the second:", c(differences$df[1:2], differences$p.value[2]))
test <- KRmodcomp(fit, update(fit, . ~ . - Variety:Nitrogen))$stats
show("interaction's F and df:", c(test$Fstat, test$ddf))
