# survival's survreg is the reference throughout.
skip_if_not_installed("survival")
library(survival)

medians <- function(peer, rows) unname(exp(peer$linear.predictors[rows]) * log(2)^peer$scale)

test_that("terms have survreg's coefficients, in its order, and its predictions", {
  knots <- c(2, 3)
  rights <- c(
    "load * grade", "grade / load", "coated / grade", "load:coated", "coated * sealed", "load:grade + load:maker",
    "rank * load", "line * grade", "C(grade, sum)", "made", "made:coated", "shipped", "wait",
    "poly(load, noise, degree = 2)", "factor(volts, labels = c('a', 'b', 'c'))", "I(load > median(load))",
    "splines::ns(load, 3) * coated", "splines::bs(load, knots = knots)", "scale(load):grade", "cut(load, 3)",
    "I(load - mean(load))", "I(scale(load)^2)", "log(load) * rank", "volts + factor(volts):load", "as.numeric(grade)",
    "relevel(grade, 'high')", "`2 b` * maker", "tag", "load + offset(noise / 5)", "(load + grade + coated)^2"
  )
  for (right in rights) {
    ours <- weibull_fit(on_parts(right))
    theirs <- survreg(on_parts(right), parts)
    expect_equal(unname(coef(ours)[-(1:2)]), unname(coef(theirs)[-1L]), tolerance = 1e-5, label = right)
    expect_equal(AIC(ours), AIC(theirs), label = right)
    expect_equal(predict(ours, parts[c(9, 4), ])$estimate, medians(theirs, c(9, 4)), tolerance = 1e-6, label = right)
  }
})

test_that("coefficients are named by their columns and levels", {
  fit <- weibull_fit(on_parts("log(load) + factor(volts) + coated + noise * grade + I(noise^2) + rank"))
  expect_named(coef(fit), c("shape", "scale", paste0("life.", c(
    "load", "volts.10", "volts.30", "coated", "noise", "grade.mid", "grade.high", "I(noise^2)", "rank.L", "rank.Q",
    "rank.C", "noise:grade.mid", "noise:grade.high"
  ))))
})

test_that("the engine's terms cross with R's", {
  root <- 2
  model <- on_parts("arrhenius(volts, unit = celsius) * rank + power(load, 1 / root)")
  ours <- weibull_fit(model, use = c(volts = 10))
  theirs <- survreg(on_parts("I(11604.518 / (volts + 273.15)) * rank + sqrt(load)"), parts)
  expect_same_likelihood(ours, theirs)
  expect_equal(predict(ours, parts[1:2, ])$estimate, medians(theirs, 1:2), tolerance = 1e-6)
})

test_that("contrasts come from the argument and from the options", {
  expected <- unname(coef(survreg(on_parts("C(grade, sum)"), parts))[-1L])
  fit <- weibull_fit(on_parts("grade"), contrasts = list(grade = "contr.sum"))
  expect_equal(unname(coef(fit)[-(1:2)]), expected, tolerance = 1e-5)
  before <- options(contrasts = c("contr.sum", "contr.poly"))
  summed <- weibull_fit(on_parts("grade"))
  options(before)
  expect_equal(predict(summed, parts[1:3, ]), predict(fit, parts[1:3, ]))
  expect_refusal(weibull_fit(on_parts("grade"), contrasts = list(maker = "contr.sum")), "contrasts")
})

test_that("an aliased column has no estimate, and conditions that need it are refused", {
  expect_warning(ours <- weibull_fit(on_parts("coated:sealed")), class = "lifetest_aliased")
  theirs <- survreg(on_parts("coated:sealed"), parts)
  expect_equal(unname(coef(ours)[-(1:2)]), unname(coef(theirs)[-1L]), tolerance = 1e-5)
  expect_equal(AIC(ours), AIC(survreg(on_parts("coated * sealed"), parts)))
  expect_equal(predict(ours, parts[1:8, ])$estimate, medians(theirs, 1:8), tolerance = 1e-6)
  one <- parts[parts$volts == 10, ]
  expect_warning(fit <- weibull_fit(on_parts("load + volts"), one), "life.volts")
  expect_refusal(predict(fit, data.frame(load = 2, volts = 30)), "cannot tell")
  held <- weibull_fit(on_parts("volts"), one, fix = c(life.volts = -0.1), use = list(volts = 0))
  expect_equal(log(coef(held)[["scale"]]), coef(survreg(on_parts("1"), one))[[1L]] + 1, tolerance = 1e-6)
})

test_that("unused levels go, and the intercept may go where a factor makes up for it", {
  upper <- parts[parts$grade != "low", ]
  expect_named(coef(weibull_fit(on_parts("grade"), upper)), c("shape", "scale", "life.grade.high"))
  expect_equal(AIC(weibull_fit(on_parts("0 + grade + load"))), AIC(survreg(on_parts("0 + grade + load"), parts)))
  expect_refusal(weibull_fit(on_parts("load - 1")), "intercept")
})

test_that("a steep trend in a date stays in range", {
  aged <- transform(parts, time = time * exp(0.1 * as.numeric(made - min(made))))
  for (model in lapply(c("made", "made * rank", "grade / made"), on_parts)) {
    ours <- weibull_fit(model, aged)
    expect_equal(predict(ours, aged[1:3, ])$estimate, medians(survreg(model, aged), 1:3), tolerance = 1e-5)
  }
})

test_that("a dot, weights, a subset and missing rows choose the rows that survreg does", {
  few <- parts[c("time", "status", "load", "grade", "units")]
  few$load[3L] <- NA
  expect_warning(
    ours <- lifetest(Surv(time, status) ~ . - units, few, "weibull", weights = units, subset = time > 9),
    class = "lifetest_missing_rows"
  )
  expect_same_likelihood(ours, survreg(Surv(time, status) ~ . - units, few, weights = units, subset = time > 9))
  expect_refusal(weibull_fit(on_parts("load"), few, na.action = na.fail), "missing")
  expect_refusal(weibull_fit(on_parts("load"), few, na.action = na.pass), "Row 3")
  expect_refusal(lifetest(Surv(time, status) ~ parts$load, few[1:50, ], "weibull", subset = 1:9), "150 values")
})

test_that("specials are refused under any spelling", {
  rights <- c("strata(grade)", "survival::strata(grade)", "survival::cluster(line)", "frailty.gamma(line)",
              "ridge(load)", "pspline(load)", "(1 | line)", "stats::offset(load)")
  for (right in rights) expect_refusal(weibull_fit(on_parts(right)), "strata|covariate")
})

test_that("further effects are R's too, as formulas or as text", {
  expected <- survreg(Surv(time, status) ~ poly(load, 2) + strata(grade), parts)
  expect_same_likelihood(weibull_fit(on_parts("poly(load, 2)"), effect = shape ~ grade), expected)
  expect_same_likelihood(weibull_fit(on_parts("1"), effect = "life ~ poly(load, 2); shape ~ \"grade\""), expected)
  table <- parts[c("time", "status", "load", "grade")]
  expect_same_likelihood(weibull_fit(table, NULL, effect = c(life ~ poly(load, 2), shape ~ grade)), expected)
})

test_that("a date in a data frame is a number under an effect as text", {
  fit <- weibull_fit(parts[c("time", "status", "made", "maker")], NULL, effect = "life ~ made + maker")
  theirs <- survreg(on_parts("made + maker"), parts)
  expect_equal(predict(fit, parts[1:2, ])$estimate, medians(theirs, 1:2), tolerance = 1e-6)
})

test_that("a file's fit takes new data with further columns", {
  file <- tempfile(fileext = ".csv")
  write.csv(parts[c("time", "status", "load")], file)
  found <- predict(weibull_fit(file, NULL, effect = life ~ log(load)), parts[1:2, ])
  expect_equal(found$estimate, medians(survreg(on_parts("log(load)"), parts), 1:2), tolerance = 1e-6)
})

test_that("use and at name the user's variables", {
  model <- on_parts("load + I(load^2) + rank + made")
  theirs <- survreg(model, parts)
  at <- function(load) data.frame(load = load, rank = ordered(2, 1:4), made = as.Date("2020-01-09"))
  expected <- unname(predict(theirs, at(c(2, 4)), type = "quantile", p = 0.1))
  asked <- c("b10", "quantile(0.1, at(load=4))")
  for (use in list(at(2), as.list(at(2)), "load=2, rank=2, made=2020-01-09")) {
    fit <- weibull_fit(model, use = use, quantity = asked)
    expect_equal(tidy(fit)$estimate[match(asked, tidy(fit)$term)], expected, tolerance = 1e-6)
  }
  expect_equal(predict(fit, data.frame(load = 4), p = 0.1)$estimate, expected[2L], tolerance = 1e-6)
  expect_equal(predict(fit, p = 0.1, use = at(4))$estimate, expected[2L], tolerance = 1e-6)
  expect_refusal(weibull_fit(model, use = list(lode = 2)), "lode")
})

test_that("new data that the fit cannot place are refused", {
  fit <- weibull_fit(on_parts("grade + cut(load, 3) + rank(noise)"))
  expect_refusal(predict(fit, parts[1:2, ]), "depends on the other rows")
  fit <- weibull_fit(on_parts("grade + cut(load, 3)"))
  expect_refusal(predict(fit, data.frame(grade = "low", load = 9)), "depends on the other rows")
  expect_refusal(predict(fit, data.frame(grade = "top", load = 2)), "no level top")
  expect_refusal(predict(fit, data.frame(load = 2)), "no column grade")
})

# An exponential rate is failures over time at risk.
test_that("a variable may come from a stress schedule", {
  steps <- data.frame(from = c(0, 4), volts = c(1, 2))
  fit <- lifetest(c(1, 3, 5, 6) ~ factor(volts), model = "exponential", stress = steps)
  expect_equal(coef(fit), c(rate = 2 / 12, life.volts.2 = -log(4)), tolerance = 1e-6)
  expect_refusal(lifetest(c(1, 3, 5, 6) ~ I(volts^2), model = "exponential", stress = steps), "schedule")
})
