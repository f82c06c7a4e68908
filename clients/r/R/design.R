# States R's model matrix as the engine's effects. A term that the engine would code just as R does is native: it goes
# by its own variables, which keeps their levels in reports and plots. Any other goes as its columns of the matrix.

# `columns` are those that the table has already; the design's are these and the effects'.
design_of <- function(frames, rows, columns, options, contrasts = NULL) {
  if (length(contrasts) > 0L) require_factors_named(contrasts, frames)
  effects <- list()
  for (effect in frames) {
    variables <- lapply(effect$variables, rows_of, rows)
    effect <- withCallingHandlers(
      coded_effect(effect, variables, contrasts, options[["fix"]]), error = refuse_error
    )
    effect <- with_parts(effect, variables)
    own <- part_columns(effect, variables)
    for (i in seq_along(own)) {
      name <- effect$parts[[i]]$name
      if (!name %in% effect$scheduled) {
        name <- free_name(name, own[[i]], columns)
        columns[[name]] <- own[[i]]
      }
      effect$sent[i] <- name
    }
    if (length(effect$aliased) > 0L) {
      left_out <- toString(coefficient_names(effect, FALSE)[effect$aliased], width = 200L)
      warn("aliased", sprintf("These follow from the other terms, and have no estimate: %s.", left_out))
    }
    effects <- c(effects, list(effect))
  }
  list(columns = columns, effects = effects, rows = rows)
}

require_factors_named <- function(contrasts, frames) {
  known <- unlist(lapply(frames, function(frame) vapply(frame$calls[!frame$is_engines], deparse1, "")))
  if (!is.list(contrasts) || is.null(names(contrasts)) || !all(names(contrasts) %in% known)) {
    refuse("contrasts must be a list under the names of the formula's factors.")
  }
}

# The engine's names ignore letter case and spacing.
free_name <- function(name, values, columns) {
  if (length(columns) == 0L || identical(columns[[name]], values)) return(name)
  plain <- tolower(gsub("[[:space:]]", "", c(name, names(columns))))
  if (plain[1L] %in% plain[-1L]) free_name(paste0(name, "_"), values, columns) else name
}

# A part is one column for the engine: a variable, a `place` in the matrix, or the offset. Its `sources` are the
# variables that it comes from. Each of `products` holds the parts whose product is a term for the engine.
with_parts <- function(effect, variables) {
  members <- attr(effect$terms, "factors")
  parts <- list()
  natives <- list()
  effect$is_native <- logical(length(effect$assign))
  for (term in seq_along(attr(effect$terms, "term.labels"))) {
    own <- which(unname(members[, term]) > 0L)
    places <- which(effect$assign == term)
    is_native <- !any(places %in% effect$aliased) && is_coded_alike(effect, variables, members[, term], own, natives)
    places <- places[!places %in% effect$aliased]
    if (length(places) == 0L) next
    whole <- if (is_native) own else own[effect$is_engines[own]]
    products <- list(length(parts) + seq_along(whole))
    parts <- c(parts, lapply(whole, function(i) list(name = effect$labels[i], variable = i, sources = i)))
    if (is_native) {
      natives <- c(natives, list(own))
      effect$is_native[places] <- TRUE
    } else {
      products <- lapply(length(parts) + seq_along(places), c, products[[1L]])
      parts <- c(parts, lapply(places, matrix_part, effect, setdiff(own, whole)))
    }
    effect$products <- c(effect$products, products)
    effect$product_terms <- c(effect$product_terms, rep(term, length(products)))
  }
  offsets <- attr(effect$terms, "offset")
  effect$parts <- c(parts, if (length(offsets) > 0L) list(list(name = "offset", sources = offsets)))
  effect
}

matrix_part <- function(place, effect, sources) {
  name <- gsub(sprintf(":%1$s[^%1$s]*%1$s|^(%1$s[^%1$s]*%1$s:)+", engine_mark), "", as_utf8(effect$names[place]))
  list(name = trimws(chartr("`", "'", name)), place = place, sources = sources)
}

# The engine drops a factor's first level where the product without that factor is a term, and otherwise keeps all.
# `codes` has 1 where R does so.
is_coded_alike <- function(effect, variables, codes, own, natives) {
  all(vapply(own, function(i) {
    empty <- effect$factors[[i]]
    if (is.null(empty)) return(NCOL(variables[[i]]) == 1L)
    if (!identical(attr(empty, "contrasts"), "contr.treatment")) return(FALSE)
    if (is.logical(variables[[i]]) && effect$functions[i] == "") return(codes[i] == 1L)
    has_margin <- length(own) == 1L || any(vapply(natives, identical, NA, own[own != i]))
    has_margin == (codes[i] == 1L) && are_plain_levels(variables[[i]], levels(empty))
  }, NA))
}

# The engine trims its labels, reads some as gaps or errors, and tells numbers apart that R prints alike.
are_plain_levels <- function(values, levels) {
  if (is.numeric(values)) return(length(unique(values)) == length(levels))
  !anyNA(levels) && !any(grepl("^$|^[\\s\\h]|[\\s\\h]$|^#.*[!?]$|`", as_utf8(levels), perl = TRUE))
}

part_columns <- function(effect, variables) {
  is_in_matrix <- vapply(effect$parts, function(part) !is.null(part$place), NA)
  matrix <- if (any(is_in_matrix)) unname(model_matrix(effect, variables, are_ones = TRUE))
  lapply(effect$parts, function(part) {
    if (!is.null(part$place)) return(matrix[, part$place])
    if (is.null(part$variable)) return(Reduce(`+`, lapply(variables[part$sources], as.double)))
    values <- variables[[part$variable]]
    empty <- effect$factors[[part$variable]]
    if (part$name %in% effect$scheduled) return(values)
    if (is.null(empty) || is.numeric(values) || is.logical(values)) {
      return(as.double(values) - effect$origins[part$variable])
    }
    as_levels_of(values, empty, part$name)
  })
}

has_offset <- function(effect) {
  length(attr(effect$terms, "offset")) > 0L
}

# Gives the effect in the engine's words, up to one of its terms.
effect_text <- function(effect, last_term = Inf) {
  texts <- as_spec_word(effect$sent)
  for (i in seq_along(texts)) {
    variable <- effect$parts[[i]]$variable
    if (is.null(variable) || effect$functions[variable] == "") next
    further <- as.list(effect$calls[[variable]])[-(1:2)]
    settings <- vapply(further, setting_text, "", effect$values)
    settings <- sub("^=", "", paste(names(further), settings, sep = "="))
    texts[i] <- sprintf("%s(%s)", effect$functions[variable], paste(c(texts[i], settings), collapse = ", "))
  }
  products <- c(effect$products[effect$product_terms <= last_term], if (has_offset(effect)) length(texts))
  terms <- vapply(products, function(product) paste(texts[product], collapse = ":"), "")
  paste(effect$target, "~", if (length(terms) > 0L) paste(terms, collapse = " + ") else "1")
}

# A term's further argument is a number that R works out, as in power(x, 1/k), or else a word, as in unit = kelvin.
setting_text <- function(expression, values) {
  if (is.character(expression)) return(as_spec_word(expression))
  value <- if (all(all.vars(expression) %in% names(values))) eval(expression, values, baseenv())
  if (is.numeric(value) && length(value) == 1L) return(number_text(value))
  if (is_one_text(value)) as_spec_word(value) else deparse1(expression)
}

with_design <- function(options, design) {
  if (length(design$effects) == 0L) return(options)
  texts <- vapply(design$effects, effect_text, "")
  sets <- vapply(design$effects, `[[`, 0L, "set")
  options[["effect"]] <- if (any(sets == 1L)) texts[sets == 1L]
  others <- if (any(sets > 1L)) split(texts[sets > 1L], sets[sets > 1L])
  options[["versus"]] <- unlist(lapply(unname(others), paste, collapse = "; "))
  options
}

# An offset is a term whose coefficient is 1.
offset_coefficients <- function(design) {
  fixed <- list()
  for (effect in design$effects) {
    if (has_offset(effect)) fixed[[paste0(effect$target, ".", effect$sent[length(effect$sent)])]] <- 1
  }
  fixed
}
