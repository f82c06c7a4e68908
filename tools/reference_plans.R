# Prints the reference values of LevelSearchTest and LevelAppraisalTest, from the textbook scores of
# log-location-scale laws, R's integrate and its optimisers.
families <- list(
  weibull = list(density = function(z) exp(z - exp(z)), survival = function(z) exp(-exp(z)),
                 slope = function(z) 1 - exp(z), quantile = function(p) log(-log1p(-p)), far = 4),
  lognormal = list(density = dnorm, survival = function(z) pnorm(-z),
                   slope = function(z) -z, quantile = qnorm, far = 9))
tight <- list(reltol = 1e-13)

squares <- function(score, density, from, to, size) {
  entry <- function(i, j) integrate(function(z) score(z)[i, ] * score(z)[j, ] * density(z), from, to, rel.tol = 1e-10)$value
  outer(1:size, 1:size, Vectorize(entry))
}

# sigma^2 times one unit's information about mu and sigma, censored at the standardised time zeta.
unit <- function(f, zeta) {
  zeta <- min(zeta, f$far)
  squares(function(z) rbind(-f$slope(z), -1 - z * f$slope(z)), f$density, -40, zeta, 2) +
    f$density(zeta)^2 / f$survival(zeta) * tcrossprod(c(1, zeta))
}

# The variance of the log 10% quantile at x = 0, from 300 units stopped at 4380 with sigma = 0.6.
variance <- function(f, scale, beta, x, shares) {
  total <- 0
  for (i in seq_along(shares)) {
    chain <- rbind(c(1, x[i], 0), c(0, 0, 1))
    zeta <- (log(4380 / scale) - beta * x[i]) / 0.6
    total <- total + 300 * shares[i] * t(chain) %*% unit(f, zeta) %*% chain / 0.6^2
  }
  wanted <- c(1, 0, f$quantile(0.1))
  drop(wanted %*% solve(total, wanted))
}

arrhenius <- function(celsius) 11604.518 / (celsius + 273.15) - 11604.518 / 323.15
three <- function(low) c(arrhenius(low), (arrhenius(low) + arrhenius(120)) / 2, arrhenius(120))
show <- function(name, values) cat(name, format(unlist(values), digits = 8), "\n")
for (name in names(families)) {
  v <- function(x, shares) variance(families[[name]], 2e5, 0.7, x, shares)
  scaled <- c(tight, list(parscale = c(10, 0.1)))
  show(paste(name, "optimal"),
       optim(c(95, 0.7), function(a) v(arrhenius(c(a[1], 120)), c(a[2], 1 - a[2])), control = scaled)[1:2])
  show("  compromise", optim(c(95, 0.5), function(a) v(three(a[1]), c(a[2], 0.2, 0.8 - a[2])), control = scaled)[1:2])
  show("  equal", optimize(function(low) v(three(low), rep(1 / 3, 3)), c(70, 110), tol = 1e-7))
  show("  150, 100 and 50 units at 90, 105 and 120", v(arrhenius(c(90, 105, 120)), c(150, 100, 50) / 300))
  show("  share at 95, beside 120", optimize(function(w) v(arrhenius(c(95, 120)), c(w, 1 - w)), 0:1, tol = 1e-7))
}

# With two stresses that add, the best variance is that of one stress along the line from use to the harshest corner.
top <- 0.7 * arrhenius(120) - 1.5 * log(10 / 5)
show("two stresses", optim(c(0.6, 0.7), control = tight, function(a)
  variance(families$weibull, 2e6, 1, c(a[1] * top, top), c(a[2], 1 - a[2])))[1:2])

# Cumulative exposure: 50 Weibull units with shape 2 and scale 100 at x = 0, at x = 1 until 20 and then at x = 2 until 35.
exposure <- function(t, p) (pmin(t, 20) * exp(-p[3]) + pmax(t - 20, 0) * exp(-2 * p[3])) / p[2]
log_survival <- function(t, p) -exposure(t, p)^p[1]
log_density <- function(t, p) log(p[1] / p[2]) + (p[1] - 1) * log(exposure(t, p)) - ifelse(t > 20, 2, 1) * p[3] + log_survival(t, p)
truth <- c(2, 100, -0.8)
score <- function(of) function(t) do.call(rbind, lapply(1:3, function(i) Im(of(t, truth + 1e-20i * (1:3 == i))) * 1e20))
within <- function(from, to) squares(score(log_density), function(t) exp(log_density(t, truth)), from, to, 3)
information <- 50 * (within(0, 20) + within(20, 35) + exp(log_survival(35, truth)) * tcrossprod(score(log_survival)(35)))
show("step stress, standard errors", sqrt(diag(solve(information))))
