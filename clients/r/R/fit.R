# The usual methods of a fitted model.
print.lifetest_fit <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  cat(sprintf(
    "%s by %s: %s\n%s units, %s failures\n\n",
    x$model, x$method, x$status, format(x$data$units), format(x$data$failures)
  ))
  rows <- frame_of(c(x$parameters, x$quantities))
  cells <- as.matrix(rows[c("estimate", "standardError", "lower", "upper")])
  shown <- matrix(vapply(cells, format, "", digits = digits), nrow(cells), dimnames = list(rows$name, colnames(cells)))
  print(shown, quote = FALSE, right = TRUE)
  cat(sprintf("\nIntervals: %s%% %s\n", format(100 * x$level), toString(x$intervalMethod)))
  cat("Log-likelihood:", format(as.double(logLik(x)), nsmall = 2L), "\n")
  for (each in x$warnings) writeLines(strwrap(paste("Warning:", each$message), exdent = 2L))
  invisible(x)
}

free_parameters <- function(fit) {
  Filter(function(parameter) !parameter$fixed, fit$parameters)
}

number_or_na <- function(value) {
  if (is.null(value)) NA_real_ else as.double(value)
}

coef.lifetest_fit <- function(object, ...) {
  vapply(free_parameters(object), function(parameter) number_or_na(parameter$estimate), 0)
}

vcov.lifetest_fit <- function(object, ...) {
  free <- names(free_parameters(object))
  cells <- lapply(free, function(one) lapply(free, function(other) number_or_na(object$covariance[[one]][[other]])))
  matrix(as.double(unlist(cells)), length(free), dimnames = list(free, free))
}

logLik.lifetest_fit <- function(object, ...) { # nolint: object_name_linter.
  structure(
    number_or_na(object$logLikelihood),
    df = length(free_parameters(object)), nobs = nobs(object), class = "logLik"
  )
}

nobs.lifetest_fit <- function(object, ...) {
  object$data$units
}

confint.lifetest_fit <- function(object, parm, level = object$level, ...) {
  object <- refitted(object, list(level = if (level != object$level) level, ...))
  rows <- frame_of(c(free_parameters(object), object$quantities))
  tails <- switch(object$bound, lower = c(1 - level, 1), upper = c(0, level), c(1 - level, 1 + level) / 2)
  ends <- cbind(rows$lower, rows$upper)
  dimnames(ends) <- list(rows$name, paste(format(100 * tails, trim = TRUE), "%"))
  ends[if (missing(parm)) names(free_parameters(object)) else parm, , drop = FALSE]
}

tidy.lifetest_fit <- function(x, conf.int = TRUE, conf.level = x$level, ...) {
  x <- refitted(x, list(level = if (conf.level != x$level) conf.level))
  rows <- frame_of(c(free_parameters(x), x$quantities))
  terms <- data.frame(term = rows$name, estimate = rows$estimate, std.error = rows$standardError)
  if (conf.int) cbind(terms, conf.low = rows$lower, conf.high = rows$upper) else terms
}

glance.lifetest_fit <- function(x, ...) {
  data.frame(
    model = x$model, method = x$method, status = x$status, logLik = as.double(logLik(x)), AIC = stats::AIC(x),
    BIC = stats::BIC(x), df = attr(logLik(x), "df"), nobs = nobs(x), failures = x$data$failures
  )
}

update.lifetest_fit <- function(object, formula., ...) { # nolint: object_name_linter.
  call <- object$call
  if (!missing(formula.)) call$x <- stats::update.formula(stats::formula(object), formula.)
  changes <- as.list(match.call(expand.dots = FALSE)$...)
  call[names(changes)] <- changes
  eval(call, parent.frame())
}

lifetest_draws <- function(fit) {
  utils::read.csv(text = view_of(fit, "draws"), check.names = FALSE)
}

as_draws.lifetest_fit <- function(x, ...) { # nolint: object_name_linter.
  posterior::as_draws_df(lifetest_draws(x))
}

refitted <- function(fit, options) {
  options <- options[lengths(options) > 0L]
  if (length(options) == 0L) return(fit)
  without_repeats(fit, answer(with_options(attr(fit, "request"), options), NULL, class = "lifetest_fit"))
}

without_repeats <- function(fit, work) {
  known <- vapply(fit$warnings, function(each) sprintf("%s [%s]", each$message, each$code), "")
  withCallingHandlers(work, lifetest_warning = function(signal) {
    if (conditionMessage(signal) %in% known) invokeRestart("muffleWarning")
  })
}
