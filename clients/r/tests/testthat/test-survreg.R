# survival's survreg is the reference. Its scale is one over the Weibull shape, and its intercept the scale's logarithm.
skip_if_not_installed("survival")
library(survival)

patients <- lung[!is.na(lung$ph.ecog) & lung$ph.ecog < 3, ]
patients$sex <- factor(patients$sex, 2:1, c("woman", "man"))

test_that("a regression has survreg's coefficients, covariance, criteria and predictions", {
  model <- Surv(time, status) ~ age * sex + I(age^2) + factor(ph.ecog)
  ours <- lifetest(model, patients, "weibull", interval = "wald")
  theirs <- survreg(model, patients)
  expect_equal(sort(unname(coef(ours)[-(1:2)])), sort(unname(coef(theirs)[-1])), tolerance = 1e-6)
  expect_equal(vcov(ours)["life.sex.man", "life.sex.man"], vcov(theirs)["sexman", "sexman"], tolerance = 1e-5)
  expect_equal(unname(confint(ours, "life.age", level = 0.8)), unname(confint(theirs, "age", 0.8)), tolerance = 1e-5)
  expect_equal(c(AIC(ours), glance(ours)$AIC, nobs(ours)), c(AIC(theirs), AIC(theirs), nrow(patients)))
  expected <- predict(theirs, patients[1:3, ], type = "quantile", p = 0.1, se.fit = TRUE)
  found <- predict(ours, patients[1:3, ], p = 0.1)
  expect_equal(c(found$estimate, found$standardError), unname(unlist(expected)), tolerance = 1e-5)
})

test_that("R works out the terms that the engine does not have", {
  model <- Surv(time, status) ~ log(age + 1) + as.factor(ph.ecog) + (age > 60) * patients$inst + cut(age, c(0, 70, 99))
  expect_equal(
    as.numeric(logLik(suppressWarnings(lifetest(model, patients, "weibull")))),
    as.numeric(logLik(survreg(model, patients)))
  )
})

test_that("intervals, left censoring, weights and subsets agree too", {
  seen <- data.frame(from = c(NA, 2, 3, 5, 7, 1), to = c(2, 2, 6, NA, 9, 4), units = c(5, 2, 3, 4, 2, 6))
  for (model in c(Surv(from, to, type = "interval2") ~ 1, Surv(units + 1, !is.na(to), type = "left") ~ 1)) {
    expect_equal(
      as.numeric(logLik(lifetest(model, seen, "lognormal", weights = units, subset = -6))),
      as.numeric(logLik(survreg(model, seen, weights = units, subset = -6, dist = "lognormal")))
    )
  }
})

# An exponential rate is failures over time at risk.
test_that("late entry, causes, and a covariate called time", {
  expect_equal(coef(lifetest(Surv(c(1, 0), c(4, 5), c(1, 0)), model = "exponential")), c(rate = 1 / 8))
  causes <- Surv(1:4, factor(c("on", "seal", "seal", "gear"), c("on", "seal", "gear")))
  expect_equal(coef(lifetest(causes ~ 1, model = "exponential")), c(gear.rate = 0.1, seal.rate = 0.2), tolerance = 1e-7)
  rows <- data.frame(hours = c(1, 3, 4, 12), time = c(0, 0, 1, 1))
  expect_equal(coef(lifetest(Surv(hours) ~ time, rows, "exponential"))[["life.time"]], log(4), tolerance = 1e-7)
})

test_that("a formula drops missing rows, and says so", {
  expect_warning(fit <- lifetest(Surv(time, status) ~ ph.ecog, lung, "weibull"), class = "lifetest_missing_rows")
  expect_equal(nobs(fit), nrow(lung) - 1)
})
