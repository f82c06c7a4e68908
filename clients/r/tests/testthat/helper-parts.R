# Parts with a covariate of each of R's classes, whose lives depend on two of them.
parts <- local({
  set.seed(1)
  size <- 150L
  draw <- function(values) sample(values, size, replace = TRUE)
  rows <- data.frame(
    load = runif(size, 1, 5), noise = rnorm(size), volts = draw(c(2, 10, 30)), maker = draw(c("b", "a", "c")),
    grade = factor(draw(c("low", "mid", "high")), c("low", "mid", "high")), coated = draw(c(TRUE, FALSE)),
    sealed = draw(c(TRUE, FALSE)), rank = ordered(draw(1:4)), made = as.Date("2020-01-01") + draw(0:29),
    shipped = as.POSIXct("2021-03-01", tz = "Europe/Berlin") + runif(size, 0, 2e7),
    wait = as.difftime(runif(size, 1, 9), units = "hours"), units = draw(1:3), line = factor(draw(1:3)),
    `2 b` = rnorm(size), tag = draw(c("", " a", "a", "A")), check.names = FALSE
  )
  contrasts(rows$line) <- contr.helmert(3)
  rows$time <- rweibull(size, 1.6, exp(3 + 0.2 * rows$load + 0.3 * rows$coated))
  rows$status <- rbinom(size, 1, 0.8)
  rows
})

on_parts <- function(right) {
  stats::as.formula(paste("survival::Surv(time, status) ~", right), parent.frame())
}

weibull_fit <- function(formula, data = parts, ...) {
  lifetest::lifetest(formula, data, "weibull", interval = "wald", ...)
}

expect_same_likelihood <- function(ours, theirs, ...) {
  testthat::expect_equal(as.numeric(logLik(ours)), as.numeric(logLik(theirs)), ...)
}

expect_refusal <- function(call, words) {
  testthat::expect_error(call, words, class = "lifetest_input_error")
}
