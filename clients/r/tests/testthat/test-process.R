# A lone failure at t gives an exponential rate of 1/t.
skip_on_os("windows")

mean_life <- function(failure) 1 / lifetest::lifetest(failure, model = "exponential")$parameters$rate$estimate

running_engine <- function() {
  mean_life(1)
  asNamespace("lifetest")$engine$process
}

test_that("a dead engine is replaced", {
  running_engine()$kill(close_connections = FALSE)
  expect_equal(mean_life(4), 4)
})

test_that("an interrupt cancels the computation and keeps the engine", {
  process <- running_engine()
  endless <- list(model = "weibull", truth = c(shape = 2, scale = 1), schemes = "complete(n=9)", replications = 1e9)
  interrupt <- function(done, total) tools::pskill(Sys.getpid(), tools::SIGINT)
  expect_true(tryCatch(lifetest_study(endless, progress = interrupt), interrupt = function(signal) TRUE))
  expect_equal(mean_life(4), 4)
  expect_identical(running_engine(), process)
})

test_that("an error names R's arguments", {
  error <- expect_error(lifetest(c(3, 5, 8), model = "weibull", status = c(1, 2, 2)), "`failure_code = 2`")
  expect_equal(error$options[[1]][[1]]$name, "failure-code")
})

test_that("forks get engines of their own, and leave the parent's alone", {
  process <- running_engine()
  expect_equal(unlist(parallel::mclapply(1:6, mean_life, mc.cores = 2)), 1:6)
  expect_identical(running_engine(), process)
})

test_that("with no Java the message says what to install", {
  before <- Sys.getenv("JAVA_HOME")
  on.exit(Sys.setenv(JAVA_HOME = before))
  Sys.setenv(JAVA_HOME = tempdir())
  expect_error(mean_life(1), "Java 17 or later", class = "lifetest_engine_error")
})

test_that("a forgotten result leaves its outputs alone and refuses changed data", {
  data <- tempfile(fileext = ".csv")
  out <- tempfile(fileext = ".csv")
  writeLines(c("time", "2"), data)
  fit <- lifetest(data, model = "exponential", out = out)
  writeLines("edited", out)
  lifetest_stop()
  expect_no_warning(expect_match(summary(fit)$text, "0.5", fixed = TRUE))
  expect_equal(predict(fit, type = "mean")$estimate, 2)
  expect_identical(readLines(out), "edited")
  writeLines(c("time", "4"), data)
  lifetest_stop()
  expect_error(plot(fit), "has changed", class = "lifetest_input_error")
  expect_error(confint(fit, level = 0.5), "has changed", class = "lifetest_input_error")
})

test_that("a result that the engine no longer repeats is shown with a warning", {
  fit <- lifetest(2, model = "exponential")
  fit$parameters$rate$estimate <- 7
  lifetest_stop()
  expect_warning(summary(fit), class = "lifetest_recomputed")
})

test_that("saving refuses to destroy the data", {
  data <- tempfile(fileext = ".csv")
  writeLines(c("time", "2"), data)
  fit <- lifetest(data, model = "exponential")
  expect_error(lifetest_save(fit, file.path(dirname(data), ".", basename(data))), "is an input")
  expect_identical(readLines(data), c("time", "2"))
  other <- lifetest_save(lifetest(2, model = "exponential"), tempfile(fileext = ".csv"))
  expect_match(readLines(other)[2L], "0.5", fixed = TRUE)
})
