# A lone failure at 2 gives an exponential rate of 0.5.
skip_on_os("windows")

test_that("a save that fails leaves the old file, and one that works keeps its link and its mode", {
  data <- tempfile(fileext = ".csv")
  report <- tempfile(fileext = ".md")
  link <- tempfile(fileext = ".md")
  writeLines(c("time", "2"), data)
  writeLines("old", report)
  Sys.chmod(report, "640")
  file.symlink(report, link)
  fit <- lifetest(data, model = "exponential")
  lifetest_stop()
  writeLines(c("time", "4"), data)
  expect_refusal(lifetest_save(fit, report), "has changed")
  expect_identical(readLines(report), "old")
  lifetest_save(lifetest(2, model = "exponential"), link)
  expect_match(readLines(report), "0.5", fixed = TRUE, all = FALSE)
  expect_identical(format(file.mode(report)), "640")
})

test_that("paths and labels outside ASCII work in any locale", {
  locales <- Sys.getenv("LIFETEST_TEST_LOCALES")
  skip_if(locales == "", "clients/check builds the locale")
  script <- tempfile(fileext = ".R")
  writeLines(deparse(quote({
    word <- rawToChar(as.raw(if (l10n_info()$`Latin-1`) c(77, 252) else c(77, 195, 188)))
    dir.create(file.path(tempdir(), word))
    setwd(file.path(tempdir(), word))
    files <- paste0(word, c(".csv", ".json", ".md"))
    writeLines(c("time", "2"), files[1L])
    fit <- lifetest::lifetest(files[1L], model = "exponential", out = files[2L])
    lifetest::lifetest_save(fit, files[3L])
    stopifnot(inherits(try(lifetest::lifetest_save(fit, files[1L]), TRUE), "try-error"))
    rows <- data.frame(time = c(1, 3, 4, 12), maker = rep(c("A", word), each = 2))
    by_maker <- lifetest::lifetest(time ~ maker, rows, "exponential")
    cat(coef(fit), file.exists(files), predict(by_maker, rows[3L, ], type = "mean")$estimate)
  })), script)
  for (locale in c("C", "de_DE.ISO-8859-1", "xx_XX.UTF-8")) {
    variables <- c("current", LC_ALL = locale, LOCPATH = paste0(locales, ":/usr/lib/locale"), R_TESTS = "")
    said <- processx::run(file.path(R.home("bin"), "Rscript"), script, env = variables)$stdout
    expect_identical(said, "0.5 TRUE TRUE TRUE 8", label = locale)
  }
})
