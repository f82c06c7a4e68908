# An exponential rate is failures over time at risk; other sources are named.
rate_of <- function(...) coef(lifetest::lifetest(..., model = "exponential"))[["rate"]]

test_that("a state may be called C or S", {
  skip_if_not_installed("survival")
  states <- survival::Surv(1:4, factor(c("on", "C", "C", "S"), c("on", "C", "S")))
  for (x in list(states, states ~ 1)) {
    expect_equal(coef(lifetest(x, model = "exponential")), c(C.rate = 0.2, S.rate = 0.1), tolerance = 1e-7)
  }
})

test_that("an integer64 is its number", {
  skip_if_not_installed("bit64")
  long <- bit64::as.integer64
  rows <- data.frame(time = long(c(1, 3, 4, 12)), load = long(c(0, 0, 1, 1)))
  expect_equal(c(rate_of(rows$time), rate_of(rows["time"]), rate_of(rows$time ~ 1)), rep(0.2, 3), tolerance = 1e-7)
  fit <- lifetest(time ~ I(load / 2), rows, "exponential", use = list(load = long(1)))
  expect_equal(coef(fit)[["rate"]], 1 / 8, tolerance = 1e-7)
  expect_equal(predict(fit, rows[1L, ], times = long(2))$estimate, exp(-1), tolerance = 1e-7)
  expect_equal(plifetest(long(2), "exponential", list(rate = long(3))), pexp(2, 3))
  rows$load <- long("9007199254740993") + rows$load
  expect_refusal(lifetest(time ~ load, rows, "exponential"), "more digits")
})

test_that("durations keep a unit that they share, and are otherwise in days", {
  hours <- as.difftime(c(24, 72), units = "hours")
  expect_equal(rate_of(hours), 2 / 96, tolerance = 1e-7)
  expect_equal(rate_of(hours, entry = as.difftime(c(0, 1), units = "days")), 2 / 3, tolerance = 1e-7)
  day <- as.difftime(1, units = "days")
  expect_equal(predict(lifetest(hours, model = "exponential"), times = day)$estimate, exp(-0.5), tolerance = 1e-7)
})

test_that("as_of keeps its time zone", {
  start <- as.POSIXct("2024-01-01 09:00", tz = "Asia/Tokyo")
  rows <- data.frame(start_date = start, failure_date = start + c(86400, NA))
  for (as_of in list(start + 3 * 86400, as.POSIXlt(start + 3 * 86400, tz = "America/Chicago"))) {
    expect_equal(rate_of(rows, as_of = as_of), 1 / 4, tolerance = 1e-7)
  }
})

test_that("every argument is honoured or refused", {
  fit <- lifetest(c(1, 3, 4, 12) ~ c(0, 0, 1, 1), model = "exponential")
  expect_equal(tidy(fit, exponentiate = TRUE)$estimate, c(0.5, 4), tolerance = 1e-6)
  expect_equal(tidy(fit, exponentiate = TRUE)$conf.low[2L], exp(confint(fit)[2L, 1L]))
  expect_identical(tidy(fit, bound = "lower")$conf.high, c(Inf, Inf))
  expect_true(is.call(update(fit, model = "weibull", evaluate = FALSE)))
  for (method in list(coef, vcov, logLik, nobs, glance, print, summary, tidy, confint, predict, anova)) {
    expect_refusal(method(fit, robust = TRUE), "robust|anova takes")
  }
  expect_refusal(predict(fit, type = "mean", p = 0.1), "no use for p")
  expect_refusal(predict(fit, p = 0.1, times = 2), "no use for p")
  expect_refusal(lifetest(1:3, model = "weibull", level = 0.8, level = 0.9), "once")
  expect_refusal(lifetest(1:3 ~ 1, model = "weibull", weights = 1:3, weight = 3:1), "twice")
  expect_refusal(lifetest(1:3, model = "weibull", na.action = na.omit), "go with a formula")
})

test_that("every unit survives to time 0", {
  fit <- lifetest(c(2, 4), model = "exponential")
  expect_equal(suppressWarnings(predict(fit, times = c(0, 3)))$estimate, exp(c(0, -1)), tolerance = 1e-7)
})

# Under any type-2 plan, an exponential rate's standard error is the rate over the root of the failures.
test_that("m is the failures of a plan, and not short for model", {
  plan <- suppressWarnings(lifetest_plan("exponential", params = c(rate = 2), n = 10, m = 4))
  expect_equal(tidy(plan)$standardError, 1, tolerance = 1e-6)
  best <- function(...) suppressWarnings(lifetest_plan("weibull", n = 10, m = 5, ...))$scheme
  expect_identical(best(), best(params = c(shape = 3, scale = 40)))
})
