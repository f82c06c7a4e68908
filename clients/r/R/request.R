# A command with its options and data, and what comes of sending it.
bad_input <- 2L
no_result <- 3L
recomputed <- "This was worked out again, and its numbers now differ from the result's; the engine or a plugin changed."

new_request <- function(command, options = list(), source = NULL) {
  request <- list(command = command, options = list(), tables = list())
  if (is.character(source)) {
    request$arguments <- normalizePath(as_native(source), mustWork = FALSE)
  } else if (!is.null(source)) {
    request$arguments <- "data"
    request$unit <- duration_unit(source)
    request$tables$data <- plain_table(source, request$unit)
  }
  with_options(request, options)
}

# A data frame among the options becomes a table of the option's name, and NULL removes an option.
with_options <- function(request, options) {
  keys <- flag_names(options)
  for (i in seq_along(options)) {
    value <- options[[i]]
    if (is.data.frame(value) && keys[i] != "use") {
      request$tables[[keys[i]]] <- plain_table(value, c(request$unit, duration_unit(value))[1L])
      value <- keys[i]
    }
    if (is.atomic(value) && anyNA(value)) refuse(sprintf("The option %s is NA; give it a value, or NULL.", keys[i]))
    if (is_one_text(value) && startsWith(value, "~/")) value <- path.expand(as_native(value))
    request$options[[keys[i]]] <- value
  }
  request
}

flag_names <- function(options) {
  keys <- chartr("_.", "--", as.character(names(options)))
  if (length(keys) < length(options) || !all(nzchar(keys))) refuse("Give every option its name.")
  repeated <- keys[match(keys, keys) < seq_along(keys)]
  if (length(repeated) > 0L) refuse(sprintf("Give %s once, with all its values.", repeated[1L]))
  keys
}

# Adds values under their names to an option that repeats.
with_assignments <- function(option, assignments) {
  if (length(assignments) == 0L) return(option)
  c(list(assignments), if (is.null(names(option))) as.list(option) else list(option))
}

# Raises the engine's errors, but not its warnings.
send_request <- function(request, views = NULL, progress = NULL) {
  folder <- NULL
  if (any(lengths(unlist(request$tables, recursive = FALSE)) > most_values_as_text)) {
    folder <- tempfile("lifetest")
    dir.create(folder)
    on.exit(unlink(folder, recursive = TRUE))
  }
  sent <- in_engine_terms(request)
  line <- json_request(sent, views, folder)
  reply <- checked(ask_engine(line, progress))
  if (!is.null(sent$asked)) reply$result <- with_asked_names(reply$result, sent$asked)
  reply
}

checked <- function(reply) {
  if (reply$type == "error") {
    class <- if (reply$status == bad_input) "lifetest_input_error" else "lifetest_engine_error"
    refuse(reply$message, class, options = reply$options, place = reply$place)
  }
  reply
}

# Also signals the warnings, and raises them if there is no result. The JSON's keys are the result's elements.
answer <- function(request, views = "text", progress = NULL, class = NULL) {
  reply <- send_request(request, views, progress)
  result <- if (is.null(reply$result)) list() else reply$result
  found <- warnings_in(result)
  if (reply$status == no_result) {
    why <- if (length(found) > 0L) vapply(found, `[[`, "", "message") else c("There is no result.", reply$text)
    refuse(paste(why, collapse = " "), "lifetest_no_result", codes = vapply(found, `[[`, "", "code"), result = result)
  }
  for (each in found) warn(each$code, each$message)
  reply$result <- NULL
  # Later requests must leave this one's outputs alone, and read the same files.
  request$options[unlist(reply$outputs)] <- NULL
  request$inputs <- reply$inputs
  attr(result, "request") <- request
  attr(result, "reply") <- list2env(reply, parent = emptyenv())
  class(result) <- c(class, "lifetest_result")
  result
}

warnings_in <- function(result) {
  found <- result[["warnings"]]
  for (name in names(result[["groups"]])) {
    found <- c(found, lapply(result$groups[[name]]$warnings, function(each) {
      list(code = each$code, message = sprintf("Group %s: %s", name, each$message))
    }))
  }
  found
}

# The engine keeps recent reports. An older one is worked out again.
view_of <- function(result, name) {
  kept <- attr(result, "reply")
  if (is.null(kept[[name]])) {
    if (is.null(kept$handle)) refuse(sprintf("The command %s gives only text.", attr(result, "request")$command))
    reply <- checked(ask_engine(json_value(list(handle = kept$handle, views = name))))
    if (reply$type == "forgotten") {
      reply <- send_request(attr(result, "request"), name)
      kept$handle <- reply$handle
      keys <- unlist(reply$tableKeys)
      if (!identical(reply$result[keys], unclass(result)[keys])) warn("recomputed", recomputed)
    }
    kept[[name]] <- reply[[name]]
  }
  kept[[name]]
}

refuse <- function(message, class = "lifetest_input_error", ...) {
  stop(errorCondition(message, ..., class = c(class, "lifetest_error")))
}

# Gives an error of R's own, such as model.frame's, the class of bad input.
refuse_error <- function(error) {
  if (!inherits(error, "lifetest_error")) refuse(conditionMessage(error))
}

refuse_further <- function(...) {
  if (...length() == 0L) return()
  name <- c(...names(), "")[1L]
  refuse(sprintf("%s has no use here; remove it.", if (is.na(name) || name == "") "An unnamed argument" else name))
}

warn <- function(code, message) {
  class <- c(paste0("lifetest_", chartr("-", "_", code)), "lifetest_warning")
  warning(warningCondition(sprintf("%s [%s]", message, code), code = code, class = class))
}
