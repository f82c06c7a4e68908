# The arguments that each type of prediction takes.
arguments_of_type <- list(quantile = "p", survival = "times", hazard = "times", mean = character(), target = "target")

predict.lifetest_fit <- function(object, newdata = NULL, type = c("quantile", "survival", "hazard", "mean", "target"),
                                 p = 0.5, times = NULL, target = NULL, ...) {
  if (missing(type)) type <- if (!is.null(target)) "target" else if (is.null(times)) "quantile" else "survival"
  type <- match.arg(type)
  given <- c("p", "times", "target", "quantity")
  given <- given[c(!missing(p), !is.null(times), !is.null(target), "quantity" %in% ...names())]
  unused <- setdiff(given, arguments_of_type[[type]])
  if (length(unused) > 0L) refuse(sprintf("The type %s has no use for %s; remove it.", type, unused[1L]))
  request <- attr(object, "request")
  if (type == "target") {
    if (!is.null(newdata)) refuse("A target concerns the fit's own units, or new ones at use; give use, not newdata.")
    request$command <- "predict"
    request$options[c("quantity", "interval", "plot")] <- NULL
    return(as.data.frame(without_repeats(object, answer(with_options(request, list(target = target, ...))))))
  }
  request <- with_options(request, list(...))
  points <- switch(type, quantile = list(p = p), mean = list(), list(time = times_in(times, request$unit, type)))
  rows <- quantity_rows(if (is.null(newdata)) tested_conditions(request) else new_conditions(request, newdata), points)
  kind <- if (type == "survival") "reliability" else type
  specs <- sprintf("%s(%s)", kind, sub("^, |, $", "", paste(rows$point, rows$at, sep = ", ")))
  request$restated <- unique(specs)
  found <- frame_of(without_repeats(object, answer(request, NULL))$quantities[specs])
  cbind(rows$labels, found[c("estimate", "standardError", "lower", "upper")])
}

times_in <- function(times, unit, type) {
  if (inherits(times, "difftime") && !is.null(unit)) return(as.double(times, units = unit))
  if (!is.numeric(times)) refuse(sprintf("The type %s needs times, as numbers in the data's unit.", type))
  base_values(times)
}

# Conditions are `labels` for the user and `columns` for the engine. Without any, the engine takes those of use.
tested_conditions <- function(request) {
  design <- request$design
  sent <- intersect(unlist(lapply(design$effects, `[[`, "sent")), names(design$columns))
  if (length(sent) == 0L || !is.null(request$options[["use"]])) return(list(labels = data.frame(row.names = 1L)))
  columns <- list2DF(design$columns[sent])
  first <- which(!duplicated(columns))
  inputs <- do.call(c, lapply(design$effects, function(effect) {
    effect$values[setdiff(input_names(effect), effect$scheduled)]
  }))
  inputs <- Filter(function(values) is.null(dim(values)), inputs[!duplicated(names(inputs))])
  rows <- if (is.null(design$rows)) first else design$rows[first]
  list(labels = list2DF(lapply(inputs, `[`, rows), length(rows)), columns = columns[first, , drop = FALSE])
}

new_conditions <- function(request, newdata) {
  if (!is.data.frame(newdata)) newdata <- as.data.frame(newdata, check.names = FALSE)
  if (nrow(newdata) == 0L) refuse("newdata has no rows.")
  design <- request$design
  is_used <- names(newdata) %in% unlist(lapply(design$effects, input_names))
  is_text <- is.null(design) || isTRUE(design$is_partial)
  if (is_text) is_used <- is_used | are_named_in(names(newdata), request$options[["effect"]])
  rows <- lapply(as.list(newdata)[is_used], base_values)
  if (anyNA(rows, recursive = TRUE)) refuse("newdata has a missing condition; give it, or remove the row.")
  use <- settings_in(request$options[["use"]])
  lacking <- setdiff(unlist(lapply(design$effects, needed_inputs)), c(names(rows), names(use)))
  if (length(lacking) > 0L) refuse(sprintf("newdata has no column %s.", lacking[1L]))
  if (length(rows) == 0L && length(use) > 0L) refuse("newdata has none of the conditions; check its names.")
  usual <- lapply(use[!tolower(names(use)) %in% tolower(names(rows))], rep, nrow(newdata))
  labels <- list2DF(Filter(function(values) is.null(dim(values)), rows), nrow(newdata))
  list(labels = labels, columns = conditions_at(design, c(rows, usual), nrow(newdata)))
}

needed_inputs <- function(effect) {
  sources <- unlist(lapply(effect$parts, `[[`, "sources"))
  intersect(input_names(effect), all.vars(attr(effect$terms, "variables")[c(1L, 1L + sources)]))
}

quantity_rows <- function(conditions, points) {
  count <- nrow(conditions$labels)
  at <- if (length(conditions$columns) > 0L) sprintf("at(%s)", settings_text(conditions$columns)) else ""
  if (any(lengths(points) == 0L) || anyNA(points, recursive = TRUE)) refuse("p and times must have values.")
  place <- rep(seq_len(count), each = max(1L, lengths(points)))
  points <- lapply(points, rep_len, length(place))
  list(
    labels = list2DF(c(lapply(conditions$labels, `[`, place), points), nrow = length(place)),
    point = if (length(points) > 0L) number_text(points[[1L]]) else "",
    at = rep_len(at, count)[place]
  )
}
