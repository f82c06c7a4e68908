# The rotterdam Weibull regression by Stan with a dense metric, on one core. Warm-up counts, and compiling does not.
# It takes the number of draws, and the file in which to leave the data for Lifetest.
source("common.R")
suppressMessages(library(rstan))

arguments <- commandArgs(trailingOnly = TRUE)
rows <- with(survival::rotterdam, data.frame(
  time = dtime, status = death, years = age, meno, size = c("small", "medium", "large")[size], grade, nodes, pgr, er, hormon, chemo
))
write.csv(rows, arguments[2], row.names = FALSE, quote = FALSE)

terms <- scale(model.matrix(~ . - time - status, rows)[, -1], scale = FALSE)
spreads <- sqrt(colMeans(terms^2))
model <- compiled("rotterdam.stan")

for (form in c("vectorised", "poisson")) {
  data <- list(n = nrow(rows), p = ncol(terms), x = sweep(terms, 2, spreads, "/"), log_time = log(rows$time),
               failed = rows$status, as_poisson = as.integer(form == "poisson"))
  fit <- sampling(model, data, chains = 4, cores = 1, warmup = 1000, iter = 1000 + as.integer(arguments[1]) / 4,
                  control = list(metric = "dense_e"), init_r = 0.1, seed = 1, refresh = 0)
  draws <- as.array(fit)[, , seq_len(ncol(terms) + 2)]
  report(paste0(form, "Seconds"), sum(get_elapsed_time(fit)))
  report(paste0(form, "Sampling"), sum(get_elapsed_time(fit)[, "sample"]))
  report(paste0(form, "Bulk"), min(apply(draws, 3, ess_bulk)))
  report(paste0(form, "Tails"), min(apply(draws, 3, ess_tail)))
}
report("nodes", mean(draws[, , 2 + match("nodes", colnames(terms))]) / spreads[["nodes"]])
