# Restates the conditions in a request's options, which name the user's variables, in its design's columns.
at_clause <- "(?<![\\w.-])at\\s*\\(((?:\"[^\"]*\"|`[^`]*`|[^()\"`])*)\\)"

# `asked` then has the user's quantities under the engine's names, and `restated` ones are the engine's already.
in_engine_terms <- function(request) {
  design <- request$design
  if (length(design$effects) > 0L) {
    offsets <- offset_coefficients(design)
    if (length(offsets) > 0L && request$command == "compare") refuse("A comparison takes no offset; use AIC on fits.")
    request$options[["fix"]] <- with_assignments(request$options[["fix"]], offsets)
    if (any(c("use", "quantity") %in% names(request$options)) && !all(vapply(design$effects, is_plain, NA))) {
      request <- with_conditions_restated(request)
    }
  }
  if (!is.null(request$restated)) {
    request$options$quantity <- request$restated
    request$asked <- NULL
  }
  request
}

# The engine has such an effect's variables under their own names and in their own values.
is_plain <- function(effect) {
  is_as_given <- function(part, name) {
    values <- effect$values[[name]]
    !is.null(part$variable) && name == part$name && (is.factor(values) || (!is.null(values) && !is.object(values)))
  }
  length(effect$aliased) == 0L && all(as.logical(Map(is_as_given, effect$parts, as.character(effect$sent))))
}

with_conditions_restated <- function(request) {
  use <- settings_in(request$options[["use"]])
  if (length(use) > 0L) {
    columns <- conditions_at(request$design, use, 1L)
    if (length(columns) == 0L) refuse("use settles none of the terms; give it every variable of one.")
    request$options$use <- settings_text(columns)
  }
  asked <- trimws(unlist(request$options[["quantity"]]))
  if (length(asked) == 0L) return(request)
  texts <- asked
  found <- gregexpr(at_clause, texts, perl = TRUE)
  regmatches(texts, found) <- lapply(regmatches(texts, found), vapply, function(clause) {
    own <- settings_in(sub(at_clause, "\\1", clause, perl = TRUE))
    sprintf("at(%s)", settings_text(conditions_at(request$design, replace(use, names(own), own), 1L)))
  }, "")
  request$options$quantity <- unique(texts)
  request$asked <- stats::setNames(asked, texts)
  request
}

with_asked_names <- function(result, asked) {
  if (!is.null(result[["groups"]])) result$groups <- lapply(result$groups, with_asked_names, asked)
  found <- result[["quantities"]]
  if (length(found) == 0L) return(result)
  result$quantities <- c(stats::setNames(found[names(asked)], asked), found[!names(found) %in% names(asked)])
  result
}

# Takes values under their names, or text such as "celsius=40, site=north".
settings_in <- function(given) {
  if (is.null(given)) return(list())
  if (!is.null(names(given))) {
    if (any(vapply(given, NROW, 0L) != 1L)) refuse("Give each condition one value.")
    return(as.list(given))
  }
  if (is.list(given) || length(given) > 1L) return(do.call(c, lapply(given, settings_in)))
  pairs <- lapply(split_unquoted(as.character(given), ","), split_unquoted, "=")
  if (any(lengths(pairs) != 2L)) refuse(sprintf("Write the conditions %s like celsius=40, site=north.", given))
  values <- lapply(pairs, function(pair) {
    number <- suppressWarnings(as.double(pair[2L]))
    if (is.na(number)) unquoted(pair[2L]) else number
  })
  stats::setNames(values, unquoted(vapply(pairs, `[`, "", 1L)))
}

# Gives a text for each row.
settings_text <- function(columns) {
  settings <- Map(function(name, values) {
    paste0(name, "=", if (is.numeric(values) || is.logical(values)) number_text(values) else as_spec_word(values))
  }, as_spec_word(names(columns)), columns)
  do.call(paste, c(unname(settings), sep = ", "))
}
