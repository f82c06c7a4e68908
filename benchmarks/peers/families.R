# The families, each as a user would write it for speed: vectorised, on log parameters, with minus the log-likelihood
# of a progressive sample in `cost` and the time at a cumulative hazard in `inverse`.
exits <- c(rep(1, 19), 6)
at_risk <- rev(cumsum(rev(exits)))

families <- list(
  fwd = list(
    truth = c(2, 1),
    inverse = function(h, p) (log(h) + sqrt(log(h)^2 + 4 * p[1] * p[2])) / (2 * p[1]),
    cost = function(z, x) {
      p <- exp(z)
      u <- p[1] * x - p[2] / x
      sum(exits * exp(u) - u - log(p[1] + p[2] / x^2))
    }
  ),
  weibull = list(
    truth = c(1.5, 100),
    inverse = function(h, p) p[2] * h^(1 / p[1]),
    cost = function(z, x) {
      logs <- log(x)
      u <- exp(z[1]) * (logs - z[2])
      sum(exits * exp(u) - u - z[1] + logs)
    }
  ),
  nh = list(
    truth = c(1, 1.5),
    inverse = function(h, p) ((1 + h)^(1 / p[1]) - 1) / p[2],
    cost = function(z, x) {
      p <- exp(z)
      base <- log1p(p[2] * x)
      sum(exits * expm1(p[1] * base) - (p[1] - 1) * base - z[1] - z[2])
    }
  ),
  moee = list(
    truth = c(2, 1),
    inverse = function(h, p) log1p(p[1] * expm1(h)) / p[2],
    cost = function(z, x) {
      p <- exp(z)
      y <- p[2] * x
      below <- log(expm1(y) + p[1])
      sum(exits * (below - z[1]) + below - y - z[2])
    }
  ),
  app = list(
    truth = c(2, 1.5),
    inverse = function(h, p) (-log1p(-exp(-h) * (1 - 1 / p[1])) / log(p[1]))^(-1 / p[2]),
    cost = function(z, x) {
      logs <- log(x)
      beta <- exp(z[2])
      s <- z[1] * exp(-beta * logs)
      whole <- -expm1(-z[1])
      -sum(z[2] + log(z[1] / whole) - (beta + 1) * logs - s + (exits - 1) * log(-expm1(-s) / whole))
    }
  ),
  "exponentiated(weibull)" = list(
    truth = c(2, 1.5, 1),
    inverse = function(h, p) p[3] * (-log1p(-(-expm1(-h))^(1 / p[1])))^(1 / p[2]),
    cost = function(z, x) {
      logs <- log(x)
      u <- exp(z[2]) * (logs - z[3])
      below <- log(-expm1(-exp(u)))
      a <- exp(z[1])
      -sum(z[1] + z[2] + u - logs - exp(u) + (a - 1) * below + (exits - 1) * log(-expm1(a * below)))
    }
  ),
  # The threshold's estimate is the first failure, so only alpha and theta are searched for.
  mop = list(
    truth = c(2, 1.5),
    inverse = function(h, p) 0.5 * (1 + p[1] * expm1(h))^(1 / p[2]),
    cost = function(z, x, threshold = x[1]) {
      p <- exp(z)
      logs <- log(x / threshold)
      y <- p[2] * logs
      below <- log(expm1(y) + p[1])
      sum(exits * (below - z[1]) + below - y - z[2] + logs + log(threshold))
    }
  )
)

simulate <- function(family) family$inverse(cumsum(rexp(20) / at_risk), family$truth)
