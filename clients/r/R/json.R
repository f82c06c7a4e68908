# Writes requests. jsonlite's toJSON takes longer than a whole small fit, and cannot write an infinity as a number.
most_values_as_text <- 2000L

json_value <- function(value) {
  if (is.null(value)) return("null")
  if (is.data.frame(value)) return(json_rows(value))
  if (inherits(value, "POSIXlt")) value <- as.POSIXct(value)
  parts <- if (is.list(value)) json_items(value) else json_scalars(value)
  if (!is.null(names(value))) return(json_object(names(value), parts))
  if (length(parts) == 1L && !is.list(value)) parts else json_array(parts)
}

json_rows <- function(frame) {
  json_array(vapply(seq_len(nrow(frame)), function(i) json_value(as.list(frame[i, , drop = FALSE])), ""))
}

# Most options are one text each, and those are quicker together.
json_items <- function(items) {
  if (all(lengths(items) == 1L, vapply(items, is.character, NA))) {
    texts <- unlist(unname(items))
    if (is.null(names(texts))) return(json_texts(as.character(texts)))
  }
  vapply(items, json_value, "")
}

json_scalars <- function(values) {
  if (is.character(values)) return(json_texts(values))
  if (is.numeric(values)) return(json_numbers(base_values(values)))
  if (is.logical(values)) return(ifelse(is.na(values), "null", ifelse(values, "true", "false")))
  if (inherits(values, "formula")) return(json_texts(deparse1(values, backtick = TRUE)))
  json_texts(texts_of(values))
}

# A moment keeps its time zone. format cuts the seconds short, so half a millisecond more rounds them.
texts_of <- function(values) {
  if (inherits(values, "POSIXt")) format(values + 5e-4, "%Y-%m-%d %H:%M:%OS3%z") else as.character(values)
}

json_numbers <- function(numbers) {
  texts <- sprintf(if (is.double(numbers)) "%.17g" else "%d", as.vector(numbers))
  if (!all(is.finite(numbers))) {
    texts <- sub("Inf", "1e999", texts, fixed = TRUE)
    texts[is.na(numbers)] <- "null"
  }
  texts
}

json_texts <- function(texts) {
  texts <- as_utf8(texts)
  quoted <- sprintf("\"%s\"", texts)
  is_odd <- is.na(texts) | encodeString(texts, quote = "\"") != quoted
  if (!any(is_odd)) return(quoted)
  for (i in seq_along(texts)[is_odd]) quoted[i] <- jsonlite::toJSON(texts[i], auto_unbox = TRUE)
  quoted
}

json_array <- function(parts) {
  sprintf("[%s]", paste(parts, collapse = ","))
}

json_object <- function(keys, parts) {
  sprintf("{%s}", paste(json_texts(keys), parts, sep = ":", collapse = ","))
}

# A long column goes through a file in the folder.
json_column <- function(values, name, folder) {
  levels <- ""
  if (!is.numeric(values) && !is.logical(values)) {
    if (!is.atomic(values)) {
      refuse(sprintf("The column '%s' is of class %s; give plain numbers, texts or dates.", name, class(values)[1L]))
    }
    is_factor <- is.factor(values)
    distinct <- if (is_factor) which(tabulate(values, nlevels(values)) > 0L) else unique(values)
    texts <- if (is_factor) levels(values)[distinct] else texts_of(distinct)
    seen <- json_texts(texts[!is.na(texts)])
    levels <- paste0(",\"levels\":", json_array(seen))
    if (is_factor && length(seen) > 0L) levels <- paste0(levels, ",\"reference\":", seen[1L])
    values <- match(unclass(values), unclass(distinct)[!is.na(texts)]) - 1L
  }
  if (length(values) <= most_values_as_text) {
    cells <- sprintf(",\"values\":[%s]", paste(json_numbers(values), collapse = ","))
  } else {
    file <- tempfile("column", folder)
    writeBin(as.double(values), file, endian = "little")
    cells <- paste0(",\"file\":", json_texts(file))
  }
  paste0(levels, cells)
}

# Fits in a loop mostly differ only in their columns' values, and the rest takes as long to write as those do.
latest <- new.env(parent = emptyenv())

json_request <- function(request, views, folder) {
  tables <- request$tables
  outline <- list(
    command = request$command, options = request$options, arguments = request$arguments, views = views,
    document = request$document, inputs = request$inputs, spelling = "r", tables = lapply(tables, names)
  )
  if (!identical(outline, latest$outline)) {
    members <- Filter(Negate(is.null), outline[names(outline) != "tables"])
    latest$outline <- NULL
    latest$members <- paste(json_texts(names(members)), vapply(members, json_value, ""), sep = ":", collapse = ",")
    latest$tables <- json_texts(as.character(names(tables)))
    latest$columns <- lapply(outline$tables, function(names) json_texts(as.character(names)))
    latest$outline <- outline
  }
  texts <- character(length(tables))
  for (i in seq_along(tables)) texts[i] <- json_columns(tables[[i]], latest$columns[[i]], folder)
  sprintf("{%s,\"tables\":{%s}}", latest$members, paste(latest$tables, texts, sep = ":", collapse = ","))
}

json_columns <- function(table, quoted_names, folder) {
  cells <- character(length(table))
  for (i in seq_along(table)) cells[i] <- json_column(table[[i]], names(table)[i], folder)
  json_array(sprintf("{\"name\":%s%s}", quoted_names, cells))
}
