# What every command's result can do.
print.lifetest_result <- function(x, ...) {
  refuse_further(...)
  cat(view_of(x, "text"))
  invisible(x)
}

summary.lifetest_result <- function(object, ...) {
  refuse_further(...)
  table <- as.data.frame(object)
  structure(list(text = view_of(object, "text"), table = table), class = "lifetest_summary")
}

print.lifetest_summary <- function(x, ...) {
  refuse_further(...)
  cat(x$text)
  invisible(x)
}

as.data.frame.lifetest_result <- function(x, row.names = NULL, optional = FALSE, ..., key = NULL) {
  if (!is.null(key) && !all(key %in% c(names(x), names(x[["groups"]][[1L]])))) {
    refuse(sprintf("The result has no %s; it has %s.", toString(key), toString(names(x))))
  }
  keys <- if (is.null(key)) unlist(attr(x, "reply")$tableKeys) else key
  members <- function(result) do.call(c, unname(unclass(result)[intersect(keys, names(result))]))
  in_group <- function(name) lapply(members(x$groups[[name]]), function(member) c(list(group = name), member))
  rows <- frame_of(if (is.null(x[["groups"]])) members(x) else do.call(c, lapply(names(x$groups), in_group)))
  laid_out(rows, row.names, ...)
}

laid_out <- function(rows, row.names, ..., stringsAsFactors = FALSE) { # nolint: object_name_linter.
  refuse_further(...)
  if (!is.null(row.names)) row.names(rows) <- row.names
  if (stringsAsFactors) rows[] <- lapply(rows, function(column) if (is.character(column)) factor(column) else column)
  rows
}

tidy.lifetest_result <- function(x, ...) {
  as.data.frame(x, ...)
}

# Named members get a column `name`. A nested key reads as outer.inner, and an interval as two columns.
frame_of <- function(members) {
  rows <- lapply(members, flat_row, "")
  columns <- lapply(stats::setNames(nm = unique(unlist(lapply(rows, names)))), function(key) {
    cells <- lapply(unname(rows), `[[`, key)
    cells[lengths(cells) == 0L] <- NA
    column <- unlist(cells)
    if (is.integer(column) || all(is.na(column))) as.double(column) else column
  })
  list2DF(c(if (!is.null(names(members))) list(name = names(members)), as.list(columns)))
}

flat_row <- function(member, prefix) {
  row <- list()
  for (key in names(member)) {
    value <- member[[key]]
    if (key == "interval") {
      row[paste0(prefix, c("lower", "upper"))] <- if (is.null(value)) list(NULL, NULL) else value
    } else if (key == "warnings") {
      row$warnings <- toString(vapply(value, `[[`, "", "code"))
    } else if (is.list(value)) {
      row <- c(row, flat_row(value, paste0(prefix, key, ".")))
    } else {
      row[paste0(prefix, key)] <- list(value)
    }
  }
  row
}
