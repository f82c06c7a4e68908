# Turns R's ways of holding lifetimes into a request's table.
roles <- c("status", "censored", "count", "weight", "removed", "entry", "cutoff")

# A request's `source` is what the user gave as the lifetimes, by which two fits are known to be of the same ones.
# In `modelling`, weights and subset are expressions, which like a formula's variables are looked up in the data first.
request_on <- function(command, x, data, options, modelling = list(), where = parent.frame()) {
  if (is.character(data) && is.null(options[["model"]])) {
    options$model <- data
    data <- NULL
  }
  is_role <- names(options) %in% roles
  given <- options[is_role & lengths(options) > 0L]
  options <- options[!is_role]
  if (inherits(x, "formula")) return(formula_request(command, x, data, options, given, modelling, where))
  if (!is.null(data) || any(lengths(modelling) > 0L)) {
    refuse("data, weights, subset, na.action and contrasts go with a formula; name any other argument, as in model = .")
  }
  is_name <- vapply(given, is_one_text, NA)
  options[["column"]] <- with_assignments(options[["column"]], given[is_name])
  if (is_one_text(x)) {
    if (!all(is_name)) refuse("With a file, status and the like must be the names of columns.")
    return(c(new_request(command, options, x), list(source = options[["column"]])))
  }
  if (is.list(x)) return(table_request(command, as.list(x), options, given[!is_name]))
  outcome_request(command, options, c(outcome_columns(x), given[!is_name]))
}

# The outcome's columns are under their roles, and the engine is told so, which leaves it nothing to guess.
outcome_request <- function(command, options, outcome, conditions = list()) {
  source <- list(outcome, options[["column"]])
  own <- names(outcome)
  if (anyDuplicated(own) > 0L) refuse(sprintf("The %s is given twice; remove one.", own[duplicated(own)][1L]))
  taken <- tolower(names(conditions))
  while (any(names(outcome) %in% taken)) names(outcome) <- paste0(".", names(outcome))
  is_cause <- own == "cause"
  if (any(is_cause)) {
    if (!is.null(options[["causes"]])) refuse("The Surv object has the causes already; remove causes.")
    options[["causes"]] <- names(outcome)[is_cause]
  }
  assignments <- as.list(names(outcome)[!is_cause])
  names(assignments) <- own[!is_cause]
  options[["column"]] <- with_assignments(options[["column"]], assignments)
  request <- new_request(command, options, c(outcome, conditions))
  request$source <- source
  request
}

# The engine finds the roles of a data frame's columns, as it does a file's.
table_request <- function(command, table, options, vectors) {
  source <- list(table, vectors, options[["column"]])
  keys <- make.unique(c(tolower(names(table)), names(vectors)))[length(table) + seq_along(vectors)]
  options[["column"]] <- with_assignments(options[["column"]], as.list(stats::setNames(keys, names(vectors))))
  effects <- c(effect_list(options[["effect"]]), effect_list(options[["versus"]]))
  has_formula <- any(vapply(effects, inherits, NA, "formula"))
  size <- max(0L, vapply(table, NROW, 0L))
  frames <- if (has_formula) effect_frames(NULL, options, table, globalenv(), size) else date_frames(table, effects)
  complete_rows(variables_in(frames), NULL, stats::na.pass)
  used <- setdiff(unlist(lapply(frames, input_names)), unlist(options[c("by", "causes", "column")]))
  others <- c(table[!seq_along(table) %in% match(used, names(table))], stats::setNames(vectors, keys))
  design <- design_of(frames, NULL, others, options)
  request <- new_request(command, if (has_formula) with_design(options, design) else options, design$columns)
  request$source <- source
  request$design <- c(design, list(is_partial = !has_formula))
  request
}

# An effect as text is the engine's to read, but it would take a date for a label.
date_frames <- function(table, effects) {
  numeric_terms <- gsub("factor\\s*\\([^)]*\\)", "", as.character(effects))
  dates <- names(table)[vapply(table, is_date, NA) & are_named_in(names(table), numeric_terms)]
  frames_of <- function(name) effect_frames(as.name(name), list(), table, baseenv(), length(table[[name]]))
  unlist(lapply(dates, frames_of), recursive = FALSE)
}

outcome_columns <- function(outcome) {
  if (!inherits(outcome, "Surv")) {
    if (!is.null(dim(outcome))) refuse("A matrix has no roles; give a vector of times, a Surv object or a data frame.")
    return(list(time = outcome))
  }
  type <- attr(outcome, "type")
  states <- attr(outcome, "states")
  outcome <- unclass(outcome)
  first <- outcome[, 1L]
  status <- outcome[, ncol(outcome)]
  # With a status beside it, a state's name cannot be taken for a word that means no failure.
  by_cause <- function() list(status = sign(status), cause = factor(status, seq_along(states), states))
  switch(type,
    right = list(time = first, status = status),
    counting = list(time = outcome[, 2L], status = status, entry = first),
    left = list(lower = ifelse(status == 1, first, -Inf), upper = first),
    interval = list(
      lower = ifelse(status == 2, -Inf, first),
      upper = ifelse(status == 0, Inf, ifelse(status == 3, outcome[, 2L], first))
    ),
    mright = c(list(time = first), by_cause()),
    mcounting = c(list(time = outcome[, 2L], entry = first), by_cause()),
    refuse(sprintf("A Surv object of type %s cannot be read.", type))
  )
}
