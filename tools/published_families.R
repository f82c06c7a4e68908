# Writes the reference maxima of the published families, from R's own arithmetic and optim with many starts.
# Run from the project's root: Rscript tools/published_families.R
folder <- "all/src/test/resources/corpus"
data_sets <- c("aarset", "bearings", "carbon", "bank-progressive", "pumps")
farthest <- 12 # On the unconstrained scale; past this the plain formulas lose their digits.

blocks <- strsplit(paste(readLines(file.path(folder, "published-families.txt")), collapse = "\n"), "\n\n")[[1]][-1]

is_call <- function(e, name) is.call(e) && identical(e[[1]], as.name(name))
bare <- function(e) if (is_call(e, "(")) bare(e[[2]]) else e
is_complement <- function(e) {
  is_call(e, "-") && length(e) == 3 && identical(e[[2]], 1) && (is_call(bare(e[[3]]), "exp") || is_call(bare(e[[3]]), "^"))
}
log1m_exp <- function(u) ifelse(u > -1e-290, NaN, ifelse(u > -0.7, log(-expm1(u)), log1p(-exp(u))))
log_abs_expm1 <- function(u) pmax(u, 0) + log1m_exp(-abs(u))

# Takes logarithms through products, powers, 1 - exp(u) and 1 - y^a, or optim would climb their rounding errors.
logarithm <- function(e) {
  e <- bare(e)
  if (is_call(e, "exp")) return(stable(e[[2]]))
  if (is_call(e, "^")) return(bquote(.(stable(e[[3]])) * .(logarithm(e[[2]]))))
  if (is_call(e, "*")) return(bquote(.(logarithm(e[[2]])) + .(logarithm(e[[3]]))))
  if (is_call(e, "/")) return(bquote(.(logarithm(e[[2]])) - (.(logarithm(e[[3]])))))
  if (is_call(e, "+") && identical(e[[3]], 1)) return(logarithm(call("+", 1, e[[2]])))
  if (is_call(e, "+") && identical(e[[2]], 1) && is_call(bare(e[[3]]), "^")) {
    return(bquote(-plogis(-.(logarithm(e[[3]])), log.p = TRUE)))
  }
  if (is_call(e, "-") && length(e) == 3 && identical(e[[3]], 1) && is_call(e[[2]], "exp")) {
    return(bquote(log_abs_expm1(.(stable(e[[2]][[2]])))))
  }
  if (is_complement(e)) bquote(log1m_exp(.(logarithm(e[[3]])))) else bquote(log(abs(.(stable(e)))))
}
stable <- function(e) {
  if (!is.call(e)) return(e)
  if (is_complement(e)) return(bquote(-expm1(.(logarithm(e[[3]])))))
  if (is_call(e, "^") && is_complement(bare(e[[2]]))) return(bquote(exp(.(logarithm(e)))))
  as.call(c(e[[1]], lapply(as.list(e)[-1], stable)))
}

typed <- function(lines, kind) {
  found <- grep(paste0("^", kind, ":"), lines, value = TRUE)
  if (length(found)) str2lang(sub("^[a-z]+:", "", found[1]))
}

# Returns the map from an unconstrained value to a parameter, from the clauses after the family's name.
domain <- function(name, clauses) {
  has <- function(text) grepl(paste0("; ", name, " ", text), clauses, fixed = TRUE)
  if (has("real")) sinh else if (has("in (0, 1)")) plogis else if (has("in (-1, 1)")) tanh else exp
}

log_likelihood <- function(lines, data) {
  survival <- typed(lines, "survival")
  if (is.null(survival)) survival <- bquote(1 - .(typed(lines, "cdf")))
  density <- typed(lines, "pdf")
  if (is.null(density)) density <- bquote(.(typed(lines, "hazard")) * .(survival))
  density <- logarithm(density)
  survival <- logarithm(survival)
  names <- setdiff(all.vars(density), c("x", "pi"))
  maps <- lapply(names, domain, lines[1])
  end <- if (grepl("s/k)", lines[1], fixed = TRUE)) quote(s / k) else if (grepl("b\\)?$", lines[1])) quote(b) else Inf
  removed <- if (is.null(data$removed)) 0 * data$time else data$removed
  value <- function(z) {
    values <- setNames(Map(function(map, u) map(u), maps, z), names)
    if (max(abs(z)) > farthest || eval(end, values) < max(data$time)) return(-1e10)
    at <- function(formula, x) suppressWarnings(eval(formula, c(values, list(x = x))))
    total <- sum(at(density, data$time)) + sum(removed[removed > 0] * at(survival, data$time[removed > 0]))
    if (is.finite(total)) total else -1e10
  }
  list(size = length(names), value = value)
}

maximum <- function(model) {
  if (model$size == 1) {
    grid <- seq(-farthest, farthest, 0.1)
    start <- grid[which.max(sapply(grid, model$value))]
    return(optimize(model$value, start + c(-0.1, 0.1), maximum = TRUE, tol = 1e-10)$objective)
  }
  climb <- function(z) optim(z, model$value, control = list(fnscale = -1, reltol = 1e-13, maxit = 3000))
  starts <- replicate(800, runif(model$size, -5, 6), simplify = FALSE)
  starts <- starts[order(-sapply(starts, model$value))[1:16]]
  best <- lapply(starts, climb)
  best <- best[order(-sapply(best, `[[`, "value"))[1:2]]
  max(sapply(best, function(top) Reduce(function(last, round) climb(last$par), 1:5, top)$value))
}

set.seed(1)
rows <- unlist(lapply(strsplit(blocks, "\n"), function(lines) {
  sapply(data_sets, function(set) {
    best <- maximum(log_likelihood(lines, read.csv(sprintf("examples/%s.csv", set))))
    sprintf("%s,%s,%.5f", sub(" \\(.*|;.*", "", lines[1]), set, best)
  })
}))
writeLines(rows, file.path(folder, "published-maxima.csv"))
