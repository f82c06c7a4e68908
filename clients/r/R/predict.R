predict.lifetest_fit <- function(object, newdata = NULL, type = c("quantile", "survival", "hazard", "mean", "target"),
                                 p = 0.5, times = NULL, target = NULL, ...) {
  if (missing(type)) type <- if (!is.null(target)) "target" else if (is.null(times)) "quantile" else "survival"
  type <- match.arg(type)
  if (type == "target") {
    if (!is.null(newdata)) refuse("A target concerns the fit's own units, or new ones at use; give use, not newdata.")
    request <- attr(object, "request")
    request$command <- "predict"
    request$options[c("quantity", "interval")] <- NULL
    return(as.data.frame(without_repeats(object, answer(with_options(request, list(target = target, ...))))))
  }
  if (type %in% c("survival", "hazard") && is.null(times)) refuse(sprintf("The type %s needs times.", type))
  points <- switch(type, quantile = list(p = p), mean = list(), list(time = times))
  rows <- quantity_rows(conditions_in(object, newdata), points)
  kind <- if (type == "survival") "reliability" else type
  specs <- sprintf("%s(%s)", kind, sub("^, |, $", "", paste(rows$point, rows$at, sep = ", ")))
  found <- frame_of(refitted(object, list(quantity = unique(specs), ...))$quantities[specs])
  cbind(rows$labels, found[c("estimate", "standardError", "lower", "upper")])
}

# With no new data they are those of use, or if there are none, those tested.
conditions_in <- function(fit, newdata) {
  request <- attr(fit, "request")
  if (is.null(newdata)) {
    if (length(request$variables) == 0L || !is.null(request$options[["use"]])) return(data.frame(row.names = 1L))
    return(unique(list2DF(request$tables$data[names(request$variables)])))
  }
  if (is.null(request$scope)) return(as.data.frame(newdata, check.names = FALSE))
  list2DF(lapply(request$variables, eval, newdata, request$scope), nrow = NROW(as.data.frame(newdata)))
}

quantity_rows <- function(conditions, points) {
  if (anyNA(conditions)) refuse("newdata has a missing condition; give it, or remove the row.")
  settings <- Map(function(name, values) {
    cells <- if (is.numeric(values) || is.logical(values)) json_numbers(values) else quoted(as.character(values))
    paste0(quoted(name), "=", cells)
  }, names(conditions), conditions)
  at <- if (length(settings) > 0L) sprintf("at(%s)", do.call(paste, c(unname(settings), sep = ", "))) else ""
  each <- max(1L, lengths(points))
  place <- rep(seq_len(nrow(conditions)), each = each)
  points <- lapply(points, rep_len, length(place))
  list(
    labels = list2DF(c(lapply(conditions, `[`, place), points), nrow = length(place)),
    point = if (length(points) > 0L) json_numbers(points[[1L]]) else "",
    at = rep_len(at, nrow(conditions))[place]
  )
}

quoted <- function(names) {
  sprintf(ifelse(grepl("\"", names, fixed = TRUE), "`%s`", "\"%s\""), names)
}
