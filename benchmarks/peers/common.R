# Each peer prints lines of a name and a number, which benchmarks/run reads.
report <- function(name, value) cat(name, format(value, digits = 10), "\n")

# The best of several timings, after one that lets R compile the functions.
seconds <- function(work, times = 5) {
  work()
  min(replicate(times, system.time(work())[["elapsed"]]))
}
