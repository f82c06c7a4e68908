# The commands. Any option of the command line passes by name, with _ for -.
command_on_data <- function(command) {
  function(x, data = NULL, model = NULL, ..., weights, subset, na.action = NULL, contrasts = NULL) {
    modelling <- list(
      weights = if (!missing(weights)) substitute(weights), subset = if (!missing(subset)) substitute(subset),
      na.action = na.action, contrasts = contrasts
    )
    request <- request_on(command, x, data, list(model = model, ...), modelling, parent.frame())
    if (command != "fit" || !is.null(request$options[["by"]])) return(answer(request))
    fit <- answer(request, NULL, class = "lifetest_fit")
    fit$call <- match.call()
    fit$formula <- request$formula
    fit
  }
}

lifetest <- command_on_data("fit")
lifetest_compare <- command_on_data("compare")
lifetest_predict <- command_on_data("predict")

lifetest_study <- function(design, ..., progress = if (interactive()) count_replications) {
  request <- new_request("study", list(...), if (!is.list(design)) design)
  if (is.list(design)) request$document <- design
  answer(request, progress = progress)
}

count_replications <- function(done, total) {
  message(sprintf("\r%.0f of %.0f replications", done, total), appendLF = done == total)
}

# Were m left among the dots, R would take it as short for model.
lifetest_plan <- function(model, ..., m = NULL) {
  answer(new_request("plan", list(model = model, m = m, ...)))
}

lifetest_demonstrate <- function(reliability, confidence, ...) {
  answer(new_request("demonstrate", list(reliability = reliability, confidence = confidence, ...)))
}

lifetest_sample <- function(model, scheme, params = NULL, ..., seed = sample.int(.Machine$integer.max, 1L)) {
  options <- list(model = model, scheme = scheme, params = params, seed = seed, ...)
  rows <- frame_of(answer(new_request("sample", options), NULL)$observations)
  stats::setNames(rows, sub("^conditions[.]", "", names(rows)))
}

lifetest_dist <- function(model, params = NULL, ...) {
  answer(new_request("dist", list(model = model, params = params, ...)))
}

lifetest_run <- function(command, x = NULL, ...) {
  options <- list(...)
  # These take a new seed each time. The others have a fixed one, so that an analysis repeats.
  if (command %in% c("sample", "censor") && is.null(options[["seed"]])) {
    options$seed <- sample.int(.Machine$integer.max, 1L)
  }
  answer(if (is.null(x)) new_request(command, options) else request_on(command, x, NULL, options))
}
