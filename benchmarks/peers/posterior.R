# The nh posterior on first-failure.csv by Stan with a dense metric. Compiling and warm-up are not counted.
source("common.R")
suppressMessages(library(rstan))

x <- read.csv("../../examples/first-failure.csv")$time
removed <- c(rep(0, 10), rep(1, 5), rep(0, 10))

compiling <- system.time(model <- compiled("nh.stan"))[["elapsed"]]
fit <- sampling(model, list(m = length(x), x = x, exits = 2 * (removed + 1)), chains = 4, cores = 1,
                warmup = 1000, iter = 51000, control = list(metric = "dense_e"), seed = 1, refresh = 0)
draws <- as.array(fit)[, , c("alpha", "lambda")]

report("compiling", compiling)
report("seconds", sum(get_elapsed_time(fit)[, "sample"]))
report("means", min(summary(fit)$summary[c("alpha", "lambda"), "n_eff"]))
report("tails", min(apply(draws, 3, ess_tail)))
report("alpha", mean(draws[, , "alpha"]))
