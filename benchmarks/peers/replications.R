# One study replication: fwd (2, 1) under progressive Type-II censoring with n = 25 and m = 20.
source("common.R")
library(mcmc)
set.seed(1)

exits <- c(rep(1, 19), 6)
at_risk <- rev(cumsum(rev(exits)))
truth <- c(2, 1)

simulate <- function() {
  log_hazard <- log(cumsum(rexp(20) / at_risk))
  (log_hazard + sqrt(log_hazard^2 + 4 * truth[1] * truth[2])) / (2 * truth[1])
}

cost <- function(z, x) {
  p <- exp(z)
  u <- p[1] * x - p[2] / x
  sum(exits * exp(u) - u - log(p[1] + p[2] / x^2))
}

cost_gradient <- function(z, x) {
  a <- exp(z[1]) * x
  b <- exp(z[2]) / x
  excess <- exits * exp(a - b) - 1
  c(sum(excess * a - a / (a + b)), -sum(excess * b + b / (a + b)))
}

start <- function(x) log(c(1 / x[20], 3 * x[1]))

ml <- function(gradient = NULL) {
  x <- simulate()
  fit <- optim(start(x), cost, gradient, x = x, method = "BFGS", hessian = TRUE)
  estimate <- exp(fit$par)
  margin <- 1.959964 * estimate * sqrt(diag(solve(fit$hessian)))
  c(estimate, estimate - margin, estimate + margin)
}

# The priors are gamma(1, 1) and gamma(2, 1), with the Jacobian of the logarithms.
posterior_draws <- function(x) {
  log_posterior <- function(z) {
    p <- exp(z)
    u <- p[1] * x - p[2] / x
    sum(u + log(p[1] + p[2] / x^2) - exits * exp(u)) + z[1] + 2 * z[2] - p[1] - p[2]
  }
  mode <- optim(start(x), log_posterior, method = "BFGS", control = list(fnscale = -1), hessian = TRUE)
  proposal <- 2.38 / sqrt(2) * t(chol(solve(-mode$hessian)))
  exp(metrop(log_posterior, mode$par, nbatch = 10000, scale = proposal)$batch)
}

bayes <- function() {
  draws <- posterior_draws(simulate())
  c(colMeans(draws), apply(draws, 2, quantile, c(0.025, 0.975)))
}

report("ml", seconds(function() for (i in 1:4000) ml()) / 4000)
report("mlWithGradient", seconds(function() for (i in 1:4000) ml(cost_gradient)) / 4000)
report("bayes", seconds(function() for (i in 1:30) bayes()) / 30)

# Effective draws as Lifetest's are measured: from the scatter over repeated runs on one sample.
x <- scan("../data/fwd.txt", quiet = TRUE)
runs <- replicate(200, posterior_draws(x), simplify = FALSE)
pooled <- do.call(rbind, runs)
effective <- function(f) min(apply(f(pooled), 2, var) / apply(sapply(runs, function(run) colMeans(f(run))), 1, var))
below <- function(share) {
  cut <- apply(pooled, 2, quantile, share)
  function(draws) sweep(draws, 2, cut, "<=") + 0
}
report("means", effective(identity))
report("tails", min(effective(below(0.05)), effective(below(0.95))))
