# Weibull regression on every further column of a file: once with reading it, and then from memory.
source("common.R")
library(survival)

fit <- function() survreg(Surv(time, status) ~ ., rows, dist = "weibull")
whole <- system.time({
  rows <- read.csv(commandArgs(trailingOnly = TRUE)[1], colClasses = "numeric")
  first <- fit()
})

report("withReading", whole[["elapsed"]])
report("seconds", seconds(fit, times = 2))
report("logLikelihood", first$loglik[2])
