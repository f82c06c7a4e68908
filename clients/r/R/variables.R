# R's terms and model.frame work out the variables of each effect.
survival_specials <- "^(strata|cluster|frailty([.].*)?|pspline|ridge|tt)$"
# R has these too, but the engine must know that they were applied, to name and to plot them.
shared_functions <- list(log = log, sqrt = sqrt, factor = factor, power = stats::power)

# Returns a frame for each target of the fit's effects, and then of each of versus, whose place is its `set`.
effect_frames <- function(life, options, data, scope, size) {
  own <- if (!is.null(life) && !identical(life, 1)) list(life = one_sided(life, scope))
  if (!is.null(options[["effect"]])) own <- c(own, effect_formulas(options[["effect"]], scope))
  sets <- list(own)
  for (versus in effect_list(options[["versus"]])) sets <- c(sets, list(effect_formulas(versus, scope)))
  frames <- list()
  for (set in seq_along(sets)) {
    targets <- names(sets[[set]])
    for (target in unique(targets)) {
      formula <- Reduce(joined, sets[[set]][targets == target])
      frame <- withCallingHandlers(effect_frame(formula, data, size, options[["stress"]]), error = refuse_error)
      frames[[length(frames) + 1L]] <- c(frame, list(target = target, set = set))
    }
  }
  frames
}

effect_list <- function(effects) {
  if (inherits(effects, "formula")) list(effects) else effects
}

# Gives the right sides under their targets. In text, double quotes mark a name, as on the command line.
effect_formulas <- function(effects, scope) {
  formulas <- list()
  for (effect in effect_list(effects)) {
    is_text <- is.character(effect)
    for (part in if (is_text) split_unquoted(effect, ";") else list(effect)) {
      sides <- if (is_text) split_unquoted(part, "~") else as.list(part)[-1L]
      if (length(sides) != 2L) refuse("An effect needs its target and its terms, as in shape ~ site.")
      right <- sides[[2L]]
      if (is_text) right <- withCallingHandlers(str2lang(chartr("\"", "`", right)), error = refuse_error)
      formula <- one_sided(right, if (is_text) scope else environment(effect))
      formulas <- c(formulas, stats::setNames(list(formula), as.character(sides[1L])))
    }
  }
  formulas
}

one_sided <- function(right, scope) {
  structure(call("~", right), class = "formula", .Environment = scope)
}

joined <- function(first, second) {
  one_sided(call("+", first[[2L]], second[[2L]]), environment(first))
}

# Where the engine applies a function itself, as in arrhenius(celsius), R works out only its first argument.
effect_frame <- function(formula, data, size, stress) {
  scope <- environment(formula)
  terms <- stats::terms(formula)
  calls <- as.list(attr(terms, "variables"))[-1L]
  functions <- vapply(calls, engine_function, "", scope)
  expressions <- calls
  expressions[nzchar(functions)] <- lapply(calls[nzchar(functions)], `[[`, 2L)
  values <- values_of(all.vars(attr(terms, "variables")), data, scope)
  scheduled <- scheduled_names(expressions, values, data, stress)
  values[scheduled] <- list(if (length(scheduled) > 0L) rep(1, size))
  attr(terms, "variables") <- as.call(c(quote(list), expressions))
  frame <- stats::model.frame(terms, values, na.action = NULL)
  variables <- lapply(frame, base_values)
  require_size(variables, size)
  labels <- gsub("`", "", as_utf8(names(variables)), fixed = TRUE)
  is_engines <- !functions %in% c("", "factor") | labels %in% scheduled
  for (i in seq_along(variables)) require_numbers(variables[[i]], calls[[i]], is_engines[i])
  list(
    terms = attr(frame, "terms"), variables = variables, labels = labels, calls = calls, functions = functions,
    is_engines = is_engines, values = values, scheduled = scheduled, size = size
  )
}

require_numbers <- function(values, call, is_engines) {
  if (inherits(values, "coxph.penalty")) refuse_special(call)
  if (is_engines && (NCOL(values) > 1L || is.factor(values) || is.character(values))) {
    refuse(sprintf("%s needs one column of numbers, unless its package is not attached.", deparse1(call)))
  }
}

# Gives "" for a variable that is wholly R's.
engine_function <- function(variable, scope) {
  if (!is.call(variable) || length(variable) < 2L) return("")
  head <- variable[[1L]]
  is_qualified <- is.call(head) && as.character(head[[1L]])[1L] %in% c("::", ":::")
  name <- if (is_qualified) as.character(head[[3L]]) else if (is.name(head)) as.character(head) else "("
  require_ordinary(name, variable, is_qualified)
  if (!is.name(head)) return("")
  found <- get0(name, scope, mode = "function")
  is_shared <- identical(found, shared_functions[[name]]) && length(variable) == 2L + (name == "power")
  if (is.null(found) || is_shared) name else ""
}

require_ordinary <- function(name, variable, is_qualified) {
  if (name == "strata") refuse("There is no strata() here; for a shape of each level's own, add effect = shape ~ x.")
  if (grepl(survival_specials, name) || (name %in% c("|", "||") && is.numeric(variable[[2L]]))) refuse_special(variable)
  if (name == "offset" && is_qualified) refuse("Write offset() without its package, or R takes it for a covariate.")
}

refuse_special <- function(variable) {
  refuse(sprintf("%s is no covariate, and Lifetest has no such term; remove it.", deparse1(variable)))
}

# These take their values from the stress schedule, so R cannot work anything out from them.
scheduled_names <- function(expressions, values, data, stress) {
  if (is.null(stress)) return(character())
  outside <- setdiff(all.vars(as.expression(expressions)), names(data))
  bare <- as.character(Filter(is.name, expressions))
  columns <- if (is.data.frame(stress)) names(stress) else union(bare, setdiff(outside, names(values)))
  scheduled <- intersect(outside, columns)
  for (expression in Filter(is.call, expressions)) {
    if (any(all.vars(expression) %in% scheduled)) {
      refuse(sprintf("%s changes with the stress; give the schedule a column for it.", deparse1(expression)))
    }
  }
  scheduled
}

# Takes the values now, so that a fit still has them once the data or the caller's variables have changed.
values_of <- function(names, data, scope) {
  values <- list()
  for (name in names) {
    value <- if (name %in% names(data)) .subset2(data, name) else get0(name, scope)
    if (!is.null(value) && !is.function(value)) values[[name]] <- base_values(value)
  }
  values
}

variables_in <- function(frames) {
  unlist(lapply(frames, `[[`, "variables"), recursive = FALSE)
}

# An effect's inputs have a value for each row, unlike a constant such as a spline's knots.
input_names <- function(effect) {
  names(effect$values)[vapply(effect$values, NROW, 0L) == effect$size]
}
