# R's model.matrix codes an effect's terms, and says which of its columns follow from the others.
aliasing_tolerance <- 1e-11
# Columns that are independent in so many rows are so in all, which spares a long table its whole matrix.
rows_to_probe <- 2000L
# In the matrix's names, this encloses a variable whose values the engine works out.
engine_mark <- "\r"

# `fixed` is the option fix, since a column whose coefficient is given need not vary.
coded_effect <- function(effect, variables, contrasts, fixed) {
  effect$factors <- lapply(seq_along(variables), function(i) {
    name <- sprintf(if (effect$functions[i] == "factor") "factor(%s)" else "%s", names(variables)[i])
    if (!effect$is_engines[i]) empty_factor(variables[[i]], effect$functions[i] == "factor", contrasts[[name]], name)
  })
  effect$origins <- numeric(length(variables))
  for (i in seq_along(variables)) {
    if (is_date(variables[[i]]) && is_shiftable(effect, i)) effect$origins[i] <- min(as.double(variables[[i]]))
  }
  if (attr(effect$terms, "intercept") == 0L) effect <- with_intercept(effect, variables)
  if (length(attr(effect$terms, "factors")) == 0L) effect else with_aliases(effect, variables, fixed)
}

# A date counts from the earliest where that leaves the model the same, since a scale as of 1970 can lie past the range
# of doubles. It does so if each of its terms is there without it too.
is_shiftable <- function(effect, i) {
  members <- attr(effect$terms, "factors") > 0L
  if (effect$functions[i] != "" || length(members) == 0L) return(FALSE)
  has_margin <- function(term) {
    margin <- replace(members[, term], i, FALSE)
    !any(margin) || any(colSums(members != margin) == 0L)
  }
  all(vapply(which(members[i, ]), has_margin, NA))
}

# Holds a variable's levels and contrasts, which new data must share. It is NULL for numbers.
empty_factor <- function(values, is_made_one, contrasts, name) {
  if (!any(is_made_one, is.factor(values), is.character(values), is.logical(values))) {
    if (!is.null(contrasts)) refuse(sprintf("%s is no factor, so it has no contrasts.", name))
    return(NULL)
  }
  empty <- used_levels(values, is_made_one)
  if (nlevels(empty) < 2L) refuse(sprintf("%s has only one level, so its effect cannot be told; remove it.", name))
  if (!is.null(contrasts)) {
    stats::contrasts(empty, if (is.matrix(contrasts)) ncol(contrasts) else nlevels(empty) - 1L) <- contrasts
  } else if (is.null(attr(empty, "contrasts"))) {
    attr(empty, "contrasts") <- getOption("contrasts")[[1L + is.ordered(empty)]]
  }
  empty
}

# A factor with contrasts of its own keeps every level, since they have a row for each.
used_levels <- function(values, is_made_one) {
  if (is.logical(values) && !is_made_one) return(factor(NULL, c(FALSE, TRUE)))
  if (!is.factor(values)) return(factor(unique(values))[0L])
  contrasts <- if (!is_made_one) attr(values, "contrasts")
  is_kept <- !is.null(contrasts) | tabulate(values, nlevels(values)) > 0L
  `attributes<-`(integer(), list(levels = levels(values)[is_kept], class = class(values), contrasts = contrasts))
}

as_levels_of <- function(values, empty, name) {
  if (identical(attr(values, "levels"), attr(empty, "levels"))) return(`attributes<-`(values, attributes(empty)))
  seen <- unique(values)
  codes <- match(as_utf8(as.character(seen)), as_utf8(levels(empty)))
  if (anyNA(codes)) {
    known <- toString(levels(empty), width = 200L)
    refuse(sprintf("The fit has no level %s of %s; it has %s.", seen[is.na(codes)][1L], name, known))
  }
  `attributes<-`(codes[match(values, seen)], attributes(empty))
}

# Each of the engine's own variables is 1, or else numbers that stand in no linear relation to any others.
# The columns are named as the engine names coefficients, with a dot before a level.
model_matrix <- function(effect, variables, are_ones = FALSE) {
  size <- NROW(variables[[1L]])
  stems <- effect$labels
  for (i in seq_along(variables)) {
    if (effect$is_engines[i]) {
      variables[[i]] <- if (are_ones) rep(1, size) else 2 + sin(i * seq_len(size)^1.5)
      stems[i] <- paste0(engine_mark, stems[i], engine_mark)
    } else if (!is.null(effect$factors[[i]])) {
      variables[[i]] <- as_levels_of(variables[[i]], effect$factors[[i]], stems[i])
      if (!identical(attr(effect$factors[[i]], "contrasts"), "contr.poly")) stems[i] <- paste0(stems[i], ".")
    } else if (NCOL(variables[[i]]) > 1L) {
      stems[i] <- paste0(stems[i], ".")
    } else {
      variables[[i]] <- as.double(variables[[i]]) - effect$origins[i]
    }
  }
  terms <- effect$terms
  keys <- paste0("v", seq_along(variables))
  attr(terms, "variables") <- as.call(lapply(c("list", keys), as.name))
  dimnames(attr(terms, "factors"))[[1L]] <- stems
  attributes(variables) <- list(names = keys, class = "data.frame", row.names = c(NA, -size), terms = terms)
  stats::model.matrix(terms, variables)
}

decomposed <- function(matrix) {
  if (!all(is.finite(matrix))) refuse("A term is infinite in some row; correct it, or leave the row out.")
  qr.default(unname(matrix), aliasing_tolerance)
}

# The family's own parameters are the intercept, so a formula may drop it only where its terms make up for that.
with_intercept <- function(effect, variables) {
  without <- effect
  attr(effect$terms, "intercept") <- 1L
  rank_of <- function(each) decomposed(model_matrix(each, variables))$rank
  if (length(attr(effect$terms, "factors")) == 0L || rank_of(without) != rank_of(effect)) {
    refuse("The family's own parameters are the intercept; keep it, and hold one of them with fix.")
  }
  effect
}

# `relation` gives each aliased column from the others, to within its `slack`.
with_aliases <- function(effect, variables, fixed) {
  size <- NROW(variables[[1L]])
  probe <- if (size > rows_to_probe) round(seq(1, size, length.out = rows_to_probe))
  matrix <- model_matrix(effect, lapply(variables, rows_of, probe))
  effect$names <- dimnames(matrix)[[2L]]
  effect$assign <- attr(matrix, "assign")
  free <- seq_along(effect$names)
  if (!is.null(fixed)) {
    text <- paste(c(names(unlist(fixed)), unlist(fixed)), collapse = " ")
    free <- free[!vapply(coefficient_names(effect, TRUE), grepl, NA, text, fixed = TRUE)]
  }
  found <- decomposed(matrix[, free, drop = FALSE])
  if (found$rank < length(free) && !is.null(probe)) {
    matrix <- model_matrix(effect, variables)
    found <- decomposed(matrix[, free, drop = FALSE])
  }
  effect$aliased <- free[found$pivot[-seq_len(found$rank)]]
  if (length(effect$aliased) > 0L) {
    effect$relation <- array(0, c(ncol(matrix), length(effect$aliased)))
    effect$relation[free, ] <- qr.coef(found, matrix[, effect$aliased, drop = FALSE])
    effect$relation[is.na(effect$relation)] <- 0
    effect$slack <- 1e-8 * drop(apply(abs(matrix), 2L, max) %*% abs(effect$relation))
  }
  effect
}

# The engine holds a logical variable as 0 and 1, so where it has the variable itself, the name has no level.
coefficient_names <- function(effect, is_native) {
  names <- paste0(effect$target, ".", gsub(engine_mark, "", effect$names, fixed = TRUE))
  for (label in effect$labels[vapply(effect$variables, is.logical, NA)]) {
    names[is_native] <- sub(paste0(label, ".TRUE"), label, names[is_native], fixed = TRUE)
  }
  names
}
