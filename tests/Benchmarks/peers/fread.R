# Seconds to read a file and summarize its groups, on all cores, in a warm session.
library(data.table)
setDTthreads(percent = 100)
job <- function() fread(commandArgs(TRUE)[1])[, .(.N, mean(Y1), sd(Y1)), by = Group]
cat("Threads=", getDTthreads(), "\n", sep = "")
cat("Seconds=", median(replicate(14, system.time(job())[["elapsed"]])[8:14]), "\n", sep = "")
