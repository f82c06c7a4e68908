# Works out a design's columns at other conditions than those of the data.

# Takes the user's variables, and returns those of the engine's columns that they settle. Other names pass unchanged.
conditions_at <- function(design, rows, count) {
  inputs <- as.character(unlist(lapply(design$effects, input_names)))
  spelled <- inputs[match(tolower(names(rows)), tolower(inputs))]
  names(rows) <- ifelse(names(rows) %in% inputs | is.na(spelled), names(rows), spelled)
  columns <- list()
  for (effect in design$effects) {
    own <- withCallingHandlers(effect_columns_at(effect, rows, count, design$rows), error = refuse_error)
    columns[names(own)] <- own
  }
  others <- rows[!names(rows) %in% inputs]
  replace(columns, names(others), others)
}

effect_columns_at <- function(effect, rows, count, fitted_rows) {
  inputs <- input_names(effect)
  given <- intersect(inputs, names(rows))
  own <- setdiff(given, effect$scheduled)
  rows[own] <- Map(in_class_of, lapply(rows[own], base_values), effect$values[own], own)
  expressions <- as.list(attr(effect$terms, "predvars"))[-1L]
  needs <- lapply(expressions, function(expression) intersect(all.vars(expression), inputs))
  is_set <- vapply(needs, function(names) any(names %in% given), NA)
  lacking <- setdiff(unlist(needs[is_set]), given)
  if (length(lacking) > 0L) refuse(sprintf("A term needs %s too; give its value.", toString(lacking)))
  if (!any(is_set)) return(list())
  # The rest only fill the matrix's other columns, which are then left out.
  variables <- lapply(effect$variables, rows_of, rep(c(fitted_rows, 1L)[1L], count))
  for (i in which(is_set)) variables[[i]] <- variable_at(effect, i, expressions[[i]], rows[needs[[i]]], count)
  if (anyNA(variables, recursive = TRUE)) refuse("A condition is missing, or a term has no value at it; correct it.")
  if (length(effect$aliased) > 0L) require_estimable(effect, variables, is_set)
  is_settled <- vapply(effect$parts, function(part) all(is_set[part$sources]), NA)
  stats::setNames(part_columns(effect, variables), effect$sent)[is_settled]
}

# The new rows are worked out together with the data, so that they get the same levels. If that moves the data's own
# values, the term means something else than it did in the fit.
variable_at <- function(effect, i, expression, rows, count) {
  if (is.name(expression)) return(rows[[1L]])
  values <- effect$values
  values[names(rows)] <- Map(stacked, rows, values[names(rows)])
  all <- base_values(eval(with_frozen_arguments(expression, effect), values, environment(effect$terms)))
  is_same <- NROW(all) == count + effect$size &&
    isTRUE(all.equal(as.vector(rows_of(all, -seq_len(count))), as.vector(effect$variables[[i]]), tolerance = 1e-10))
  if (!is_same) {
    refuse(sprintf("%s depends on the other rows, so it has no value here; make it a column.", effect$labels[i]))
  }
  rows_of(all, seq_len(count))
}

stacked <- function(new, old) {
  if (length(dim(old)) == 2L) return(rbind(new, old))
  replace(old[c(rep(1L, length(new)), seq_along(old))], seq_along(new), new)
}

# R's predvars freeze only a variable's outermost call. This goes on inside, and also holds a summary such as mean(x).
with_frozen_arguments <- function(call, effect) {
  for (i in seq_along(call)[-1L]) if (is.call(call[[i]])) call[[i]] <- frozen(call[[i]], effect)
  call
}

frozen <- function(call, effect) {
  if (!any(all.vars(call) %in% input_names(effect))) return(call)
  value <- tryCatch(eval(call, effect$values, environment(effect$terms)), error = function(unbound) NULL)
  if (is.null(value) || is.language(value) || is.function(value)) return(call)
  if (NROW(value) != effect$size) value else with_frozen_arguments(stats::makepredictcall(value, call), effect)
}

# A level may be given as a number, a date as text, and a duration in another unit.
in_class_of <- function(new, old, name) {
  if (length(dim(old)) == 2L) return(new)
  if (is.factor(old)) return(as_levels_of(new, old[0L], name))
  if (is.character(old)) return(as.character(new))
  if (is.factor(new)) new <- as.character(new)
  if (is_date(old)) as_date_of(new, old) else as_number_of(new, old, name)
}

as_date_of <- function(new, old) {
  if (inherits(old, "POSIXt")) return(as.POSIXct(new, tz = c(attr(old, "tzone"), "")[1L]))
  as.Date(if (inherits(new, "POSIXt")) format(new) else new)
}

as_number_of <- function(new, old, name) {
  unit <- attr(old, "units")
  if (inherits(old, "difftime") && inherits(new, "difftime")) new <- as.double(new, units = unit)
  if (is.character(new)) new <- utils::type.convert(new, as.is = TRUE)
  is_valid <- if (is.logical(old)) all(new %in% c(0, 1, NA)) else any(is.numeric(new), is.logical(new))
  if (!is_valid) refuse(sprintf("%s is of class %s in the fit, and must be so here.", name, class(old)[1L]))
  if (inherits(old, "difftime")) as.difftime(as.double(new), units = unit) else as.vector(new, mode(old))
}

# The fit says nothing of conditions that break a relation which held throughout its data.
require_estimable <- function(effect, variables, is_set) {
  matrix <- model_matrix(effect, variables)
  aliased <- matrix[, effect$aliased, drop = FALSE]
  is_off <- colSums(abs(aliased - matrix %*% effect$relation) > rep(effect$slack, each = nrow(matrix))) > 0L
  members <- attr(effect$terms, "factors")[, effect$assign[effect$aliased], drop = FALSE]
  is_off <- is_off & colSums(members[!is_set, , drop = FALSE]) == 0L
  if (any(is_off)) {
    name <- coefficient_names(effect, FALSE)[effect$aliased][is_off][1L]
    refuse(sprintf("These conditions need %s, which the data cannot tell; test more levels, or fix it.", name))
  }
}
