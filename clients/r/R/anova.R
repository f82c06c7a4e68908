# The tests are those of the engine's compare, which knows when a narrower model lies on a boundary.
anova.lifetest_fit <- function(object, ...) {
  others <- list(...)
  is_fit <- vapply(others, inherits, NA, "lifetest_fit")
  requests <- lapply(c(list(object), others[is_fit]), attr, "request")
  request <- comparison_of(requests)
  effects <- lapply(requests, function(each) paste(effect_texts(each$options[["effect"]]), collapse = "; "))
  if (length(requests) == 1L) {
    terms <- requests[[1L]]$terms
    if (length(terms) == 0L) refuse("One fit with no terms has nothing to test; give another fit.")
    further <- effect_texts(request$options[["effect"]])[-1L]
    effects <- lapply(length(terms):0L, function(n) paste(c(life_effect(terms[seq_len(n)]), further), collapse = "; "))
  }
  effects <- unique(sub("^$", "life ~ 1", unlist(effects)))
  effects <- effects[order(nchar(effects), decreasing = TRUE)]
  options <- list(effect = effects[1L], versus = effects[-1L], replicates = if (length(effects) > 1L) 0L)
  tests <- frame_of(answer(with_options(with_options(request, options), others[!is_fit]))$likelihoodRatios)
  if (nrow(tests) == 0L) refuse("None of these models holds another, so there is no test; compare them by AIC.")
  label <- function(side) trimws(paste(tests[[paste0(side, ".model")]], tests[[paste0(side, ".effects")]]))
  # Among the terms of one fit, each is tested against all those before it.
  if (length(requests) == 1L) {
    tests <- tests[order(nchar(label("wider")), tests$df), ]
    tests <- tests[!duplicated(label("wider")), ]
  }
  structure(
    data.frame(Df = tests$df, Chisq = tests$statistic, `Pr(>Chi)` = tests$pValue, check.names = FALSE),
    heading = c(
      "Likelihood-ratio tests\n",
      sprintf("%d: %s within %s", seq_len(nrow(tests)), label("narrower"), label("wider")), ""
    ),
    class = c("anova", "data.frame")
  )
}

# Joins the fits' columns, which must agree wherever two have the same one.
comparison_of <- function(requests) {
  request <- requests[[1L]]
  shared <- function(each) {
    list(each$arguments, each$inputs, unname(each$options[c("scheme", "causes")]), outcome_names(each))
  }
  for (each in requests) {
    if (!is.null(each$options[["fix"]]) || !(is.null(each$options[["method"]]) || each$options$method == "ml")) {
      refuse("anova takes fits by ml, with any fixed value in the model, as in weibull(shape=1).")
    }
    common <- intersect(names(each$tables$data), names(request$tables$data))
    agree <- identical(each$tables$data[common], request$tables$data[common])
    if (!agree || !identical(shared(each), shared(requests[[1L]]))) {
      refuse("The fits are not all of the same data and scheme.")
    }
    request$tables$data[names(each$tables$data)] <- each$tables$data
  }
  request$command <- "compare"
  request$options[c("method", "level", "bound", "interval", "quantity")] <- NULL
  request$options$model <- unique(vapply(requests, function(each) each$options$model, ""))
  request
}

outcome_names <- function(request) {
  setdiff(names(request$tables$data), names(request$variables))
}
