# A formula's left side is the outcome, and its right side the effect on life.
may_be_missing <- c("cutoff", "cause", "causes")

# `given` holds the columns that were passed by their roles, and `modelling` the arguments that lm has too.
formula_request <- function(command, formula, data, options, given, modelling, where) {
  if (length(formula) != 3L) refuse("The formula needs the lifetimes on its left, as in Surv(time, status) ~ 1.")
  if (is.atomic(data) && !is.null(data)) refuse("data must be a data frame or a list.")
  scope <- with_surv(environment(formula))
  formula <- with_dot_expanded(formula, data, c(Filter(is_one_text, given), options[c("by", "causes")]))
  outcome <- outcome_columns(evaluated(formula[[2L]], data, scope))
  outcome <- c(outcome, role_columns(given, evaluated(modelling$weights, data, where), data, scope))
  labels <- lapply(c(by = options[["by"]], causes = options[["causes"]]), column_named, data, scope)
  size <- length(outcome[[1L]])
  needed <- c(outcome, labels)
  require_size(needed, size)

  frames <- effect_frames(formula[[3L]], options, data, scope, size)
  rows <- chosen_rows(evaluated(modelling$subset, data, where), data, size)
  rows <- complete_rows(c(needed[!names(needed) %in% may_be_missing], variables_in(frames)), rows, modelling$na.action)

  conditions <- list()
  for (option in names(labels)) conditions[[options[[option]]]] <- rows_of(labels[[option]], rows)
  design <- design_of(frames, rows, conditions, options, modelling$contrasts)
  conditions <- with_schedule_keys(design$columns, options[["stress"]], data, formula, rows)
  request <- outcome_request(command, with_design(options, design), lapply(outcome, rows_of, rows), conditions)
  c(request, list(design = design, formula = formula))
}

with_surv <- function(scope) {
  if (exists("Surv", scope) || !requireNamespace("survival", quietly = TRUE)) return(scope)
  list2env(list(Surv = survival::Surv), parent = scope)
}

role_columns <- function(given, weights, data, scope) {
  for (i in seq_along(given)) if (is_one_text(given[[i]])) given[[i]] <- column_named(given[[i]], data, scope)
  if (is.null(weights)) given else c(given, list(weight = weights))
}

evaluated <- function(expression, data, scope) {
  if (is.null(expression)) return(NULL)
  withCallingHandlers(eval(expression, values_of(all.vars(expression), data, scope), scope), error = refuse_error)
}

column_named <- function(name, data, scope) {
  values <- if (name %in% names(data)) data[[name]] else get0(name, scope)
  if (is.null(values) || is.function(values)) refuse(sprintf("There is no column %s.", name))
  values
}

require_size <- function(columns, size) {
  for (i in seq_along(columns)) {
    own <- NROW(columns[[i]])
    if (own != size) refuse(sprintf("%s has %d values, but there are %d lifetimes.", names(columns)[i], own, size))
  }
}

# A dot stands for the columns that have no other use.
with_dot_expanded <- function(formula, data, named) {
  if (!"." %in% all.vars(formula[[3L]])) return(formula)
  stats::formula(stats::terms(formula, data = as.list(data)[!names(data) %in% unlist(named)]))
}

chosen_rows <- function(subset, data, size) {
  if (is.character(subset)) return(match(subset, row.names(data)))
  if (is.null(subset)) return(NULL)
  if (is.logical(subset) && length(subset) != 1L) require_size(list(subset = subset), size)
  seq_len(size)[subset]
}

# Drops rows as R's model functions do, but never silently. NULL stands for all the rows.
complete_rows <- function(columns, rows, na.action) {
  if (!is.null(rows)) columns <- lapply(columns, rows_of, rows)
  if (!anyNA(columns, recursive = TRUE)) return(rows)
  if (is.null(rows)) rows <- seq_along(columns[[1L]])
  frame <- data.frame(row = seq_along(rows))
  for (i in seq_along(columns)) frame[[i + 1L]] <- columns[[i]]
  if (is.null(na.action)) na.action <- getOption("na.action", stats::na.omit)
  kept <- withCallingHandlers(match.fun(na.action)(frame), error = refuse_error)
  if (anyNA(kept)) refuse(sprintf("Row %d has a missing value.", rows[!stats::complete.cases(frame)][1L]))
  if (anyNA(frame[kept$row, ])) refuse("na.action may only drop rows; fill in the data first.")
  dropped <- length(rows) - nrow(kept)
  warn("missing-rows", sprintf("%d of %d rows have a missing value, and were left out.", dropped, length(rows)))
  rows[kept$row]
}

# A column that the data share with a stress schedule says which steps each unit took.
with_schedule_keys <- function(columns, stress, data, formula, rows) {
  if (!is.data.frame(stress)) return(columns)
  keys <- setdiff(intersect(names(stress), names(data)), c("from", "to", all.vars(formula[[2L]]), names(columns)))
  c(columns, lapply(as.list(data)[keys], rows_of, rows))
}
