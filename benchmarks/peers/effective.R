# The worst parameter's effective draws in a file from --draws-out, by the estimators that judge Stan's.
source("common.R")

table <- read.csv(commandArgs(trailingOnly = TRUE)[1], check.names = FALSE)
chains <- lapply(table[!startsWith(names(table), ".")], matrix, ncol = max(table$.chain))
report("bulk", min(sapply(chains, rstan::ess_bulk)))
report("tails", min(sapply(chains, rstan::ess_tail)))
report("nodes", mean(table$life.nodes))
