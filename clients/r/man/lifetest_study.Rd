\name{lifetest_study}
\alias{lifetest_study}
\alias{lifetest_plan}
\alias{lifetest_demonstrate}
\alias{lifetest_sample}
\alias{lifetest_dist}
\alias{lifetest_run}
\alias{lifetest_stop}
\title{Studies, Plans and the Other Commands}
\description{\code{lifetest_run} reaches any command by name. \code{lifetest_stop} ends the engine, as after rebuilding a plugin;
the next call starts another. The variable \env{LIFETEST} names a launcher to use in place of the package's own engine.}
\usage{
lifetest_study(design, ..., progress = if (interactive()) count_replications)
lifetest_plan(model, ..., m = NULL)
lifetest_demonstrate(reliability, confidence, ...)
lifetest_sample(model, scheme, params = NULL, ...,
  seed = sample.int(.Machine$integer.max, 1L))
lifetest_dist(model, params = NULL, ...)
lifetest_run(command, x = NULL, ...)
lifetest_stop()
}
\arguments{
  \item{design}{A study's file, or a list with the same keys.}
  \item{progress}{A function of the replications done and their total.}
  \item{model, params}{A model, and its parameters by name.}
  \item{reliability, confidence}{What a test is to show.}
  \item{m}{The failures to see, in a search for a plan.}
  \item{scheme}{A plan, such as \code{"type-2(n=20, m=15)"}.}
  \item{seed}{By default it follows \code{set.seed}.}
  \item{command}{Such as \code{"list"}, \code{"check"} or \code{"censor"}.}
  \item{x}{Data, as for \code{\link{lifetest}}.}
  \item{...}{Any flag of the command, with an underscore for each hyphen.}
}
\value{A \link{lifetest_result}, or for a sample a data frame.}
\examples{
lifetest_demonstrate(0.95, 0.9, at = 1000, units = 30, model = "weibull(shape=2)")
}
