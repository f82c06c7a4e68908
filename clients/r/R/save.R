lifetest_save <- function(x, file) {
  views <- c(txt = "text", md = "markdown", tex = "latex", csv = "csv", html = "page")
  view <- views[tolower(sub(".*[.]", "", file))]
  if (is.na(view)) refuse(sprintf("The name %s must end in one of %s.", file, toString(names(views))))
  target <- normalizePath(as_native(file), mustWork = FALSE)
  inputs <- as_native(as.character(names(attr(x, "request")$inputs)))
  if (target %in% normalizePath(inputs, mustWork = FALSE)) {
    refuse(sprintf("%s is an input, and writing would destroy it; choose another name.", file))
  }
  replace_file(target, view_of(x, unname(view)))
  invisible(file)
}

# The old file stays until the new one is whole. R reports a full disk only by a warning.
replace_file <- function(target, text) {
  force(text)
  fail <- function(why) refuse(sprintf("%s cannot be written: %s.", target, why))
  is_old <- file.exists(target)
  if (is_old && file.access(target, 2L) != 0L) fail("it is read-only")
  draft <- tempfile(".lifetest", dirname(target))
  on.exit(unlink(draft))
  withCallingHandlers(warning = function(signal) fail(conditionMessage(signal)), {
    writeBin(charToRaw(text), draft)
    if (is_old) Sys.chmod(draft, file.mode(target), use_umask = FALSE)
    file.rename(draft, target)
  })
}
