# Seconds for lmer's fit alone: the file is already read, and no mean or pair is computed.
suppressPackageStartupMessages(library(lme4))
data <- read.csv(commandArgs(TRUE)[1], stringsAsFactors = TRUE)
job <- function() lmer(Yield ~ Entry + Rep + (1 | Rep:Row) + (1 | Rep:Column), data)
invisible(job())
cat("Seconds=", median(replicate(7, system.time(job())[["elapsed"]])), "\n", sep = "")
