# One study replication of the family named, under progressive Type-II censoring with n = 25 and m = 20.
source("common.R")
source("families.R")
library(mcmc)
set.seed(1)

arguments <- commandArgs(trailingOnly = TRUE)
name <- arguments[1]
family <- families[[name]]
start <- log(family$truth)

# A search that overflows counts with the time that it took.
ml <- function() {
  x <- simulate(family)
  tryCatch(
    {
      fit <- optim(start, family$cost, x = x, method = "BFGS", hessian = TRUE)
      estimate <- exp(fit$par)
      margin <- 1.959964 * estimate * sqrt(abs(diag(solve(fit$hessian))))
      c(estimate, estimate - margin, estimate + margin)
    },
    error = function(fault) NA
  )
}

# Each prior is gamma(2, 2/truth), with the Jacobian of the logarithm. The threshold of mop is uniform on (0, 1), and is
# sampled as the logit of its share of the first failure.
posterior_draws <- function(x) {
  rates <- 2 / family$truth
  log_posterior <- function(z) sum(2 * z - rates * exp(z)) - family$cost(z, x)
  from <- start
  if (name == "mop") {
    log_posterior <- function(z) {
      share <- plogis(z[3])
      sum(2 * z[1:2] - rates * exp(z[1:2])) + log(share * (1 - share)) - family$cost(z[1:2], x, share * x[1])
    }
    from <- c(start, 2)
  }
  mode <- optim(from, log_posterior, method = "BFGS", control = list(fnscale = -1), hessian = TRUE)
  proposal <- 2.38 / sqrt(length(from)) * t(chol(solve(-mode$hessian)))
  z <- metrop(log_posterior, mode$par, nbatch = 10000, scale = proposal)$batch
  if (name == "mop") cbind(exp(z[, 1:2]), x[1] * plogis(z[, 3])) else exp(z)
}

bayes <- function() {
  draws <- posterior_draws(simulate(family))
  c(colMeans(draws), apply(draws, 2, quantile, c(0.025, 0.975)))
}

if (arguments[2] == "ml") {
  report("seconds", seconds(function() for (i in 1:1500) suppressWarnings(ml())) / 1500)
} else {
  report("seconds", seconds(function() for (i in 1:12) bayes()) / 12)
  # Effective draws as Lifetest's are measured: from the scatter over repeated runs on one sample, which is saved for it.
  x <- simulate(family)
  write.csv(data.frame(time = x), arguments[3], row.names = FALSE, quote = FALSE)
  runs <- replicate(100, posterior_draws(x), simplify = FALSE)
  pooled <- do.call(rbind, runs)
  effective <- function(f) min(apply(f(pooled), 2, var) / apply(sapply(runs, function(run) colMeans(f(run))), 1, var))
  below <- function(share) {
    cut <- apply(pooled, 2, quantile, share)
    function(draws) sweep(draws, 2, cut, "<=") + 0
  }
  report("means", effective(identity))
  report("tails", min(effective(below(0.05)), effective(below(0.95))))
}
