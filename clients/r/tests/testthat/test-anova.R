# Each statistic is twice the gap between survreg's log-likelihoods.
skip_if_not_installed("survival")

peer <- function(right, dist = "weibull") survival::survreg(on_parts(right), parts, dist = dist)
gain <- function(narrower, wider) 2 * as.numeric(logLik(wider) - logLik(narrower))

test_that("one fit's terms are tested in turn", {
  fit <- weibull_fit(on_parts("poly(load, 2) + coated / grade + offset(noise / 9)"), use = list(load = 2))
  rights <- paste("offset(noise / 9)", c("", "+ poly(load, 2)", "+ poly(load, 2) + coated"))
  peers <- lapply(c(rights, paste(rights[3L], "/ grade")), peer)
  expected <- unlist(Map(gain, peers[-4L], peers[-1L]))
  found <- anova(fit)
  expect_equal(found$Df, c(2, 1, 4))
  expect_equal(found$Chisq, expected, tolerance = 1e-6)
  expect_equal(found[["Pr(>Chi)"]], pchisq(expected, c(2, 1, 4), lower.tail = FALSE), tolerance = 1e-6)
})

test_that("each fit is tested against the next, whatever its family", {
  plain <- lifetest(on_parts("1"), parts, "exponential")
  sloped <- lifetest(on_parts("load"), parts, "weibull")
  curved <- update(sloped, . ~ poly(load, 2))
  expected <- c(gain(peer("1", "exponential"), peer("load")), gain(peer("load"), peer("poly(load, 2)")))
  expect_equal(anova(plain, sloped, curved)$Chisq, expected, tolerance = 1e-6)
  found <- anova(sloped, update(plain, . ~ scale(load)), test = "Chisq")
  expect_equal(found$Chisq, gain(peer("load", "exponential"), peer("load")), tolerance = 1e-6)
  found <- anova(plain, update(plain, model = "weibull"), replicates = 0)
  expect_equal(found[["Pr(>Chi)"]], pchisq(gain(peer("1", "exponential"), peer("1")), 1, lower.tail = FALSE))
})

test_that("fits that are not nested, or not of the same data, are refused", {
  fit <- lifetest(on_parts("load"), parts, "weibull")
  expect_refusal(anova(fit, update(fit, . ~ grade)), "holds the other")
  expect_refusal(anova(fit, update(fit, . ~ . + grade, model = "lognormal")), "holds the other")
  expect_refusal(anova(update(fit, . ~ 1), update(fit, . ~ . + grade, model = "exponential")), "holds the other")
  wider <- update(fit, . ~ . + grade)
  others <- list(
    update(wider, subset = load > 2), update(wider, weights = units), update(wider, . ~ . + offset(noise)),
    update(wider, data = transform(parts, load = rev(load))), update(wider, data = transform(parts, time = time + 1e-9))
  )
  for (other in others) expect_refusal(anova(fit, other), "same data")
  coded <- data.frame(time = parts$time, status = parts$status + 1)
  fits <- Map(lifetest, list(coded), model = c("exponential", "weibull"), failure_code = 1:2)
  expect_refusal(anova(fits[[1L]], fits[[2L]]), "same data")
})
