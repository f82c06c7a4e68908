# Each peer prints lines of a name and a number, which benchmarks/run reads.
report <- function(name, value) cat(name, format(value, digits = 10), "\n")

# The best of several timings, after one that lets R compile the functions.
seconds <- function(work, times = 5) {
  work()
  min(replicate(times, system.time(work())[["elapsed"]]))
}

# Debian keeps Boost's headers outside the package BH.
compiled <- function(file) {
  boost <- rstan::rstan_options("boost_lib")
  rstan::stan_model(file, boost_lib = if (dir.exists(boost)) boost else "/usr/include")
}
