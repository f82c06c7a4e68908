# The usual methods of a fitted model.
print.lifetest_fit <- function(x, digits = max(3L, getOption("digits") - 3L), ...) {
  refuse_further(...)
  cat(sprintf(
    "%s by %s: %s\n%s units, %s failures\n\n",
    x$model, x$method, x$status, format(x$data$units), format(x$data$failures)
  ))
  rows <- frame_of(c(parameters_of(x), x$quantities))
  cells <- as.matrix(rows[c("estimate", "standardError", "lower", "upper")])
  shown <- matrix(vapply(cells, format, "", digits = digits), nrow(cells), dimnames = list(rows$name, colnames(cells)))
  print(shown, quote = FALSE, right = TRUE)
  cat(sprintf("\nIntervals: %s%% %s\n", format(100 * x$level), toString(x$intervalMethod)))
  cat("Log-likelihood:", format(as.double(logLik(x)), nsmall = 2L), "\n")
  for (each in x$warnings) writeLines(strwrap(paste("Warning:", each$message), exdent = 2L))
  invisible(x)
}

# Gives the coefficients in the order of R's model matrix. If `complete`, the aliased ones are there, with no estimate.
parameters_of <- function(fit, complete = TRUE) {
  parameters <- fit$parameters
  design <- attr(fit, "request")$design
  for (effect in if (!isTRUE(design$is_partial)) design$effects) {
    owners <- cause_prefixes(fit)
    for (owner in if (length(owners) == 0L || any(startsWith(effect$target, owners))) "" else owners) {
      names <- paste0(owner, coefficient_names(effect, effect$is_native))
      if (complete) parameters[setdiff(names[effect$aliased], names(parameters))] <- list(list(fixed = FALSE))
      ranks <- match(names(parameters), names)
      parameters <- parameters[replace(seq_along(ranks), !is.na(ranks), order(ranks, na.last = NA))]
    }
  }
  parameters
}

cause_prefixes <- function(fit) {
  sprintf("%s.", vapply(fit[["causes"]], `[[`, "", "name"))
}

free_parameters <- function(fit, complete = TRUE) {
  Filter(function(parameter) !parameter$fixed, parameters_of(fit, complete))
}

number_or_na <- function(value) {
  if (is.null(value)) NA_real_ else as.double(value)
}

coef.lifetest_fit <- function(object, complete = TRUE, ...) {
  refuse_further(...)
  vapply(free_parameters(object, complete), function(parameter) number_or_na(parameter$estimate), 0)
}

vcov.lifetest_fit <- function(object, complete = TRUE, ...) {
  refuse_further(...)
  free <- names(free_parameters(object, complete))
  cells <- lapply(free, function(one) lapply(free, function(other) number_or_na(object$covariance[[one]][[other]])))
  matrix(as.double(unlist(cells)), length(free), dimnames = list(free, free))
}

logLik.lifetest_fit <- function(object, ...) { # nolint: object_name_linter.
  refuse_further(...)
  structure(
    number_or_na(object$logLikelihood),
    df = length(free_parameters(object, complete = FALSE)), nobs = nobs(object), class = "logLik"
  )
}

# R's own callers pass use.fallback, and there is never a need to fall back.
nobs.lifetest_fit <- function(object, use.fallback = FALSE, ...) {
  refuse_further(...)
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

tidy.lifetest_fit <- function(x, conf.int = TRUE, conf.level = x$level, exponentiate = FALSE, ...) {
  x <- refitted(x, list(level = if (conf.level != x$level) conf.level, ...))
  rows <- frame_of(c(free_parameters(x), x$quantities))
  if (exponentiate) {
    is_coefficient <- have_targets(rows$name, x) & rows$name %in% names(parameters_of(x))
    if (!any(is_coefficient)) refuse("exponentiate acts on the coefficients of effects, and this fit has none.")
    columns <- c("estimate", "lower", "upper")
    rows[is_coefficient, columns] <- exp(rows[is_coefficient, columns])
  }
  terms <- data.frame(term = rows$name, estimate = rows$estimate, std.error = rows$standardError)
  if (conf.int) cbind(terms, conf.low = rows$lower, conf.high = rows$upper) else terms
}

targets_of <- function(fit) {
  trimws(sub("~.*", "", unlist(fit[["effects"]]$formulas)))
}

# A coefficient's name starts with its effect's target, or with a cause and then that.
have_targets <- function(names, fit) {
  starts <- as.vector(outer(c("", cause_prefixes(fit)), targets_of(fit), sprintf, fmt = "%s%s."))
  vapply(names, function(name) any(startsWith(name, starts)), NA, USE.NAMES = FALSE)
}

glance.lifetest_fit <- function(x, ...) {
  refuse_further(...)
  data.frame(
    model = x$model, method = x$method, status = x$status, logLik = as.double(logLik(x)), AIC = stats::AIC(x),
    BIC = stats::BIC(x), df = attr(logLik(x), "df"), nobs = nobs(x), failures = x$data$failures
  )
}

update.lifetest_fit <- function(object, formula., ..., evaluate = TRUE) { # nolint: object_name_linter.
  call <- object$call
  if (!missing(formula.)) call$x <- stats::update.formula(stats::formula(object), formula.)
  changes <- as.list(match.call(expand.dots = FALSE)$...)
  if (sum(nzchar(names(changes))) < length(changes)) refuse("Give every change but the formula its name.")
  call[names(changes)] <- changes
  if (evaluate) eval(call, parent.frame()) else call
}

lifetest_draws <- function(fit) {
  utils::read.csv(text = view_of(fit, "draws"), check.names = FALSE)
}

as_draws.lifetest_fit <- function(x, ...) { # nolint: object_name_linter.
  refuse_further(...)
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
