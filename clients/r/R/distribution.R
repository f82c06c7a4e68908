dlifetest <- function(x, model, params = NULL, log = FALSE, ...) {
  law_function(if (log) "log-density" else "density", x, model, params, ...)
}

plifetest <- function(q, model, params = NULL, lower.tail = TRUE, log.p = FALSE, ...) {
  law_function(paste0(if (log.p) "log-", if (lower.tail) "cdf" else "survival"), q, model, params, ...)
}

qlifetest <- function(p, model, params = NULL, lower.tail = TRUE, log.p = FALSE, ...) {
  name <- paste0("inverse-", if (log.p) "log-", if (lower.tail) "cdf" else "survival")
  times <- law_function(if (name == "inverse-cdf") "quantile" else name, p, model, params, ...)
  if (any(is.na(times) & !is.na(p))) warning("NaNs produced")
  times
}

rlifetest <- function(n, model, params = NULL, ...) {
  # Unlike runif's 32 bits, an exponential draw reaches far into the tail.
  qlifetest(-stats::rexp(base_values(n)), model, params, lower.tail = FALSE, log.p = TRUE, ...)
}

law_function <- function(name, points, model, params, ...) {
  if (!is.numeric(points) && !is.logical(points)) refuse("The first argument must be numeric.")
  points <- base_values(points)
  storage.mode(points) <- "double"
  known <- !is.na(points)
  options <- list(model = model, params = params, `function` = name, at = as.vector(points[known]), ...)
  values <- answer(new_request("dist", options), NULL)$values
  values[lengths(values) == 0L] <- NaN
  points[known] <- as.double(unlist(values))
  points
}
