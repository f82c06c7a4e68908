# Weibull ML on the rows of a file, which is read before the clock starts.
source("common.R")
library(survival)

rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
fit <- function() survreg(Surv(time, status) ~ 1, rows, dist = "weibull")

report("seconds", seconds(fit, times = 3))
report("logLikelihood", fit()$loglik[2])
