source("common.R")
library(survival)
library(lifetest, lib.loc = commandArgs(TRUE)[1])

set.seed(1)
rows <- function(n) data.frame(time = rweibull(n, 1.5, 100), status = rbinom(n, 1, 0.8))
ours <- function(data) lifetest(Surv(time, status) ~ 1, data, model = "weibull", interval = "wald")
theirs <- function(data) survreg(Surv(time, status) ~ 1, data)
each <- function(fit, data, count, times = 5) seconds(function() for (i in seq_len(count)) fit(data), times) / count

small <- rows(20)
stopifnot(all.equal(as.numeric(logLik(ours(small))), as.numeric(logLik(theirs(small)))))
report("early", each(ours, small, 500, times = 1))
for (i in 1:19000) ours(small)
# The two take turns, so that a busy spell of the machine slows both.
rounds <- replicate(31, c(each(ours, small, 300, times = 1), each(theirs, small, 300, times = 1)))
report("small", median(rounds[1, ]))
report("survregSmall", median(rounds[2, ]))

large <- rows(1e6)
report("large", each(ours, large, 1))
report("survregLarge", each(theirs, large, 1, times = 3))
