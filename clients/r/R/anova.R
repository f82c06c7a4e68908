# Tests each fit against the next, by their own likelihoods. The engine's compare says whether one holds the other, and
# whether the chi-square law applies.

# Fits may differ in these options. Any other could change the data, or how they are read.
options_of_model <- c("model", "effect", "use", "column", "plugins")
options_of_report <- c("method", "level", "bound", "interval", "quantity", "seed")
# Two likelihoods that are closer than this are those of one model.
likelihood_tolerance <- 1e-6

anova.lifetest_fit <- function(object, ..., test = "Chisq") {
  if (!test %in% c("Chisq", "LRT")) refuse("The only test is the likelihood ratio, Chisq.")
  others <- list(...)
  is_fit <- vapply(others, inherits, NA, "lifetest_fit")
  flags <- others[!is_fit]
  if (sum(names(flags) %in% c("replicates", "seed")) < length(flags)) {
    refuse("Beside its fits, anova takes only test, replicates and seed.")
  }
  fits <- lapply(unname(c(list(object), others[is_fit])), with_bare_request)
  if (length(fits) == 1L) fits <- c(fits_by_term(attr(object, "request")$design, attr(fits[[1L]], "request")), fits)
  tests <- do.call(rbind, Map(ratio_test, fits[-length(fits)], fits[-1L], list(flags)))
  structure(
    data.frame(Df = tests$df, Chisq = tests$statistic, `Pr(>Chi)` = tests$p, check.names = FALSE),
    heading = c("Likelihood-ratio tests\n", sprintf("%d: %s", seq_len(nrow(tests)), tests$label), ""),
    class = c("anova", "data.frame")
  )
}

# Leaves a fit's request with only its data and its model, in the engine's terms.
with_bare_request <- function(fit) {
  request <- attr(fit, "request")
  if (!is.null(request$options[["fix"]]) || fit$method != "ml") {
    refuse("anova takes fits by ml, with any fixed value in the model, as in weibull(shape=1).")
  }
  if (!is.null(fit[["causes"]])) refuse("anova does not take fits with competing causes; compare them by AIC.")
  request$options[options_of_report] <- NULL
  request <- in_engine_terms(request)
  request$conditions <- unlist(lapply(request$design$effects, `[[`, "sent"))
  request$design <- NULL
  `attr<-`(fit, "request", request)
}

# Drops the columns and the conditions of use that none of the effects names.
under_effects <- function(request, effects, versus = NULL) {
  unused <- request$conditions[!are_named_in(request$conditions, c(effects, versus))]
  if (length(unused) > 0L) request$tables$data[unused] <- NULL
  use <- settings_in(request$options[["use"]])
  use <- use[are_named_in(names(use), effects)]
  with_options(request, list(effect = effects, versus = versus, use = if (length(use) > 0L) use))
}

# Fits the same rows with none of the formula's terms, and then with each but the last in turn.
fits_by_term <- function(design, request) {
  life <- if (!isTRUE(design$is_partial) && length(design$effects) > 0L) design$effects[[1L]]
  if (length(life$products) == 0L) refuse("One fit with no formula of terms has nothing to test; give another fit.")
  lapply(c(0L, utils::head(unique(life$product_terms), -1L)), function(term) {
    narrower <- under_effects(request, replace(request$options$effect, 1L, effect_text(life, term)))
    fit <- answer(with_options(narrower, list(interval = "wald")), NULL, class = "lifetest_fit")
    `attr<-`(fit, "request", narrower)
  })
}

ratio_test <- function(one, other, flags) {
  sizes <- c(attr(logLik(one), "df"), attr(logLik(other), "df"))
  narrower <- if (sizes[1L] < sizes[2L]) one else other
  wider <- if (sizes[1L] < sizes[2L]) other else one
  request <- comparison_of(attr(narrower, "request"), attr(wider, "request"))
  checks <- list(effects_check(request, narrower, wider), family_check(request, narrower, wider, flags))
  if (sizes[1L] == sizes[2L] || any(vapply(checks, isFALSE, NA))) {
    refuse(sprintf("Neither of %s and %s holds the other; compare them by AIC.", name_of(one), name_of(other)))
  }
  statistic <- 2 * as.double(logLik(wider) - logLik(narrower))
  df <- abs(diff(sizes))
  tests <- Filter(is.list, checks)
  is_regular <- all(vapply(tests, function(test) !test$onBoundary && !is.null(test$pValue), NA))
  p <- if (is_regular && narrower$status == "converged") stats::pchisq(statistic, df, lower.tail = FALSE) else NA_real_
  if (!nzchar(effects_of(wider))) p <- number_or_na(tests[[1L]]$pValue)
  data.frame(df, statistic, p, label = paste(name_of(narrower), "within", name_of(wider)))
}

effects_of <- function(fit) {
  paste(unlist(fit[["effects"]]$formulas), collapse = "; ")
}

name_of <- function(fit) {
  trimws(paste(fit$model, effects_of(fit)))
}

# Joins the fits' columns, which must agree wherever both have the same one. An offset that both have becomes a term.
comparison_of <- function(narrower, wider) {
  common <- intersect(names(narrower$tables$data), names(wider$tables$data))
  data_of <- function(request) {
    options <- request$options[sort(setdiff(names(request$options), options_of_model))]
    tables <- request$tables[sort(setdiff(names(request$tables), "data"))]
    list(request$arguments, request$inputs, request$source, options, tables, request$tables$data[common])
  }
  if (!isTRUE(all.equal(data_of(narrower), data_of(wider), tolerance = 0))) {
    refuse("The fits are not all of the same data, read alike, with the same scheme and offset.")
  }
  if (length(narrower$conditions) > 0L) {
    own <- intersect(narrower$conditions, names(narrower$tables$data))
    wider$tables$data[own] <- narrower$tables$data[own]
  }
  wider$conditions <- union(wider$conditions, narrower$conditions)
  wider$command <- "compare"
  wider$options$plugins <- unique(c(wider$options[["plugins"]], narrower$options[["plugins"]]))
  with_options(wider, list(fix = NULL, replicates = 0L))
}

# Each check gives the engine's test, or else whether the two fits are alike in that respect.
effects_check <- function(request, narrower, wider) {
  if (effects_of(narrower) == effects_of(wider)) return(TRUE)
  if (!nzchar(effects_of(wider))) return(FALSE)
  versus <- if (nzchar(effects_of(narrower))) effects_of(narrower) else "life ~ 1"
  found <- compared(under_effects(request, effects_of(wider), versus))
  for (test in found$likelihoodRatios) if (identical(test$wider$effects, effects_of(wider))) return(test)
  models <- frame_of(found$models)
  nrow(models) == 2L && diff(models$freeParameters) == 0 && abs(diff(models$logLikelihood)) < likelihood_tolerance
}

# Only the targets life and hazard mean the same in every family.
family_check <- function(request, narrower, wider, flags) {
  if (narrower$model == wider$model) return(TRUE)
  is_one_family <- sub("[(].*", "", narrower$model) == sub("[(].*", "", wider$model)
  if (!is_one_family && !all(targets_of(narrower) %in% c("life", "hazard"))) return(FALSE)
  models <- c(attr(narrower, "request")$options$model, request$options$model)
  request <- with_options(under_effects(request, NULL), list(model = models))
  # Simulated tests, which a boundary needs, suit only fits that are of the plain sample themselves.
  changes <- if (nzchar(effects_of(wider))) list(scheme = NULL, stress = NULL) else list(replicates = NULL)
  request <- with_options(request, changes)
  found <- compared(if (nzchar(effects_of(wider))) request else with_options(request, flags))
  for (test in found$likelihoodRatios) if (test$wider$model == wider$model) return(test)
  FALSE
}

# Its warnings are about other models than the user's.
compared <- function(request) {
  send_request(request)$result
}
