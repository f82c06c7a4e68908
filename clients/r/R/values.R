# R's classes of values, as the plain numbers and texts of a table.
largest_exact_integer <- 2^53

# An integer64 only looks like a double, and a POSIXlt is a list.
base_values <- function(values) {
  if (!is.object(values)) return(values)
  if (inherits(values, "POSIXlt")) return(as.POSIXct(values))
  if (is.data.frame(values)) for (i in which(vapply(values, is.object, NA))) values[[i]] <- exact_values(values[[i]])
  if (!inherits(values, "integer64")) return(values)
  numbers <- exact_values(values)
  if (is.character(numbers)) refuse("An integer64 has more digits than a double; make its column double or character.")
  numbers
}

# Integers too long for a double, such as serial numbers, stay apart as labels.
exact_values <- function(values) {
  if (!inherits(values, "integer64")) return(base_values(values))
  numbers <- suppressWarnings(bit64::as.double.integer64(values))
  if (any(abs(numbers) >= largest_exact_integer, na.rm = TRUE)) return(bit64::as.character.integer64(values))
  `attributes<-`(numbers, attributes(unclass(values)))
}

is_date <- function(values) {
  inherits(values, c("Date", "POSIXt"))
}

# Durations keep their unit if they share one. Ages that come from two dates are in days.
duration_unit <- function(table) {
  own <- NULL
  for (values in table) if (inherits(values, "difftime")) own <- union(own, units(values))
  if (length(own) > 1L || (length(own) == 1L && sum(vapply(table, is_date, NA)) > 1L)) "days" else own
}

plain_table <- function(table, unit) {
  table <- unclass(table)
  for (i in seq_along(table)) {
    values <- table[[i]]
    if (!is.object(values)) next
    table[[i]] <- if (inherits(values, "difftime")) as.double(values, units = unit) else exact_values(values)
  }
  table
}

# NULL stands for all the rows.
rows_of <- function(values, rows) {
  if (is.null(rows)) values else if (length(dim(values)) == 2L) values[rows, , drop = FALSE] else values[rows]
}
