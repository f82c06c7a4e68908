# The one engine process of this session.
engine <- new.env(parent = emptyenv())

protocol <- 1L
settings_of_engine <- c("LIFETEST", "LIFETEST_PLUGINS", "JAVA_HOME", "JAVA_OPTS")
java_needed <- "Lifetest needs Java 17 or later; install it (on Debian, openjdk-17-jre), or set JAVA_HOME."
# An engine that ends this soon after a request had most likely died before it.
seconds_to_notice_death <- 1
# One that takes longer to cancel is stuck, as in a plugin.
seconds_to_cancel <- 2
# A small fit is answered within so many reads, and sooner than a wait would notice.
reads_before_waiting <- 8L

.onLoad <- function(libname, pkgname) { # nolint: object_name_linter.
  # Without this, processx takes over the signal by which mclapply learns that its forks have ended.
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
}

.onUnload <- function(libpath) { # nolint: object_name_linter.
  lifetest_stop()
}

lifetest_stop <- function() {
  process <- engine$process
  engine$process <- NULL
  engine$is_working <- FALSE
  if (is.null(process)) return(invisible())
  if (engine$owner != Sys.getpid()) {
    # It is the parent's, so it must not even be collected in this fork.
    engine$inherited <- c(engine$inherited, process)
  } else {
    # A signal lets it remove any half-written file.
    if (.Platform$OS.type == "unix") process$signal(15L)
    process$wait(5000)
    process$kill()
    unlink(engine$log)
  }
  invisible()
}

# Returns the reply to a request. An interrupt cancels it.
ask_engine <- function(line, progress = NULL) {
  # The engine takes these at its start, and relative paths depend on the second.
  setting <- list(Sys.getpid(), getwd(), Sys.getenv(settings_of_engine, names = FALSE), Sys.getlocale("LC_CTYPE"))
  reply <- NULL
  on.exit(if (is.null(reply)) cancel_or_stop())
  if (!is.null(engine$process) && identical(setting, engine$setting)) {
    start <- proc.time()
    reply <- exchange(line, progress)
    if (!is.null(reply)) return(reply)
    if ((proc.time() - start)[["elapsed"]] > seconds_to_notice_death) stop_on_death()
  }
  lifetest_stop()
  start_engine(setting)
  reply <- exchange(line, progress)
  if (is.null(reply)) stop_on_death()
  reply
}

cancel_or_stop <- function() {
  reply <- NULL
  # A second interrupt must not leave an engine whose next reply is to this request.
  on.exit(if (is.null(reply)) lifetest_stop())
  if (isTRUE(engine$is_working)) reply <- exchange("{\"cancel\":null}", NULL, Sys.time() + seconds_to_cancel)
}

stop_on_death <- function(cause = "The engine stopped, and the next call will start another.") {
  said <- c(engine$stray, readLines(engine$log, warn = FALSE))
  refuse(paste(c(cause, utils::tail(said, 20)), collapse = "\n"), "lifetest_engine_error")
}

start_engine <- function(setting) {
  command <- engine_command()
  engine$log <- tempfile("lifetest")
  engine$stray <- NULL
  engine$process <- in_own_locale(processx::process$new(
    command[1], command[-1],
    stdin = "|", stdout = "|", stderr = engine$log, cleanup = FALSE, encoding = "UTF-8", windows_hide_window = TRUE
  ))
  engine$owner <- Sys.getpid()
  engine$setting <- setting
  engine$output <- engine$process$get_output_connection()
  engine$lines <- character()
  greeting <- read_reply()
  if (is.null(greeting)) stop_on_death(paste("The engine did not start.", java_needed))
  if (!identical(greeting$protocol, protocol)) {
    stop_on_death(sprintf("The engine speaks protocol %s, and this client %d.", format(greeting$protocol), protocol))
  }
}

# Java spells a file's name in its locale's encoding, so that must be R's. In the C locale it could spell only ASCII.
in_own_locale <- function(start) {
  before <- Sys.getenv("LC_ALL", NA)
  on.exit(if (is.na(before)) Sys.unsetenv("LC_ALL") else Sys.setenv(LC_ALL = before))
  Sys.setenv(LC_ALL = if (is_c_locale()) "C.UTF-8" else Sys.getlocale("LC_CTYPE"))
  start
}

engine_command <- function() {
  launcher <- Sys.getenv("LIFETEST")
  if (nzchar(launcher)) {
    if (!nzchar(Sys.which(launcher))) {
      refuse(sprintf("LIFETEST names %s, which cannot be run; correct or unset it.", launcher), "lifetest_engine_error")
    }
    return(c(Sys.which(launcher), "engine"))
  }
  home <- Sys.getenv("JAVA_HOME")
  java <- Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java")
  if (!nzchar(java)) {
    refuse(paste0("Java was not found", if (nzchar(home)) " in JAVA_HOME", ". ", java_needed), "lifetest_engine_error")
  }
  c(
    java, "-Xlog:disable", scan(text = Sys.getenv("JAVA_OPTS"), what = "", quiet = TRUE),
    "--module-path", system.file("engine", package = "lifetest"), "--add-modules", "ALL-MODULE-PATH",
    "--add-exports", "java.base/jdk.internal.module=io.lifetest.numerics",
    "--module", "io.lifetest.app/io.lifetest.app.Main", "engine"
  )
}

# Gives NULL if the engine has died, or the deadline has passed.
exchange <- function(line, progress, deadline = Inf) {
  rest <- charToRaw(enc2utf8(paste0(line, "\n")))
  repeat {
    rest <- tryCatch(engine$process$write_input(rest), error = function(closed) NULL)
    if (is.null(rest)) return(NULL)
    if (length(rest) == 0L) break
    Sys.sleep(1e-4)
  }
  engine$is_working <- TRUE
  repeat {
    reply <- read_reply(deadline)
    if (is.null(reply) || reply$type != "progress") break
    if (!is.null(progress)) progress(reply$done, reply$total)
  }
  engine$is_working <- FALSE
  reply
}

read_reply <- function(deadline = Inf) {
  repeat {
    if (length(engine$lines) == 0L) engine$lines <- next_lines(deadline)
    if (length(engine$lines) == 0L) return(NULL)
    line <- engine$lines[1L]
    engine$lines <- engine$lines[-1L]
    if (startsWith(line, "{\"type\"")) return(jsonlite::parse_json(line))
    # Java's own options can make it print.
    engine$stray <- utils::tail(c(engine$stray, line), 20)
  }
}

# Gives none once the engine's output has ended, or the deadline has passed.
next_lines <- function(deadline) {
  for (read in seq_len(reads_before_waiting)) {
    lines <- engine$process$read_output_lines()
    if (length(lines) > 0L) return(lines)
  }
  repeat {
    processx::poll(list(engine$output), 200L)
    lines <- engine$process$read_output_lines()
    has_ended <- any(Sys.time() > deadline, !processx::conn_is_incomplete(engine$output))
    if (length(lines) > 0L || has_ended) return(lines)
  }
}
