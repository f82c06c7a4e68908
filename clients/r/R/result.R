# What every command's result can do.
print.lifetest_result <- function(x, ...) {
  cat(view_of(x, "text"))
  invisible(x)
}

summary.lifetest_result <- function(object, ...) {
  table <- as.data.frame(object)
  structure(list(text = view_of(object, "text"), table = table), class = "lifetest_summary")
}

print.lifetest_summary <- function(x, ...) {
  cat(x$text)
  invisible(x)
}

as.data.frame.lifetest_result <- function(x, row.names = NULL, optional = FALSE, ..., key = NULL) {
  keys <- if (is.null(key)) unlist(attr(x, "reply")$tableKeys) else key
  members <- function(result) do.call(c, unname(unclass(result)[intersect(keys, names(result))]))
  if (is.null(x[["groups"]])) return(frame_of(members(x)))
  frame_of(do.call(c, lapply(names(x$groups), function(name) {
    lapply(members(x$groups[[name]]), function(member) c(list(group = name), member))
  })))
}

tidy.lifetest_result <- function(x, ...) {
  as.data.frame(x, ...)
}

lifetest_save <- function(x, file) {
  views <- c(txt = "text", md = "markdown", tex = "latex", csv = "csv", html = "page")
  view <- views[tolower(sub(".*[.]", "", file))]
  if (is.na(view)) refuse(sprintf("The name %s must end in one of %s.", file, toString(names(views))))
  inputs <- as.character(names(attr(x, "request")$inputs))
  if (normalizePath(file, mustWork = FALSE) %in% normalizePath(inputs, mustWork = FALSE)) {
    refuse(sprintf("%s is an input, and writing would destroy it; choose another name.", file))
  }
  writeLines(view_of(x, unname(view)), file, sep = "", useBytes = TRUE)
  invisible(file)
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
