\name{lifetest_fit}
\alias{lifetest_fit}
\alias{predict.lifetest_fit}
\alias{confint.lifetest_fit}
\alias{anova.lifetest_fit}
\alias{tidy.lifetest_fit}
\alias{lifetest_draws}
\alias{tidy}
\alias{glance}
\title{Methods for a Fitted Model}
\description{A fit also has \code{coef}, \code{vcov}, \code{logLik}, \code{nobs} and \code{glance}, for its free parameters
on the family's own scale. \code{NA} is a number that does not exist, and \code{Inf} an end that the data do not bound.}
\usage{
\method{predict}{lifetest_fit}(object, newdata = NULL,
  type = c("quantile", "survival", "hazard", "mean", "target"),
  p = 0.5, times = NULL, target = NULL, ...)
\method{confint}{lifetest_fit}(object, parm, level = object$level, ...)
\method{anova}{lifetest_fit}(object, ..., test = "Chisq")
\method{tidy}{lifetest_fit}(x, conf.int = TRUE, conf.level = x$level,
  exponentiate = FALSE, ...)
lifetest_draws(fit)
}
\arguments{
  \item{object, x, fit}{A fit.}
  \item{newdata}{Conditions to estimate at; by default those of use, or else those tested.}
  \item{type}{What to estimate, with its confidence interval. \code{"target"} predicts unseen failures.}
  \item{p, times}{The shares failed for quantiles, and the times for survival and hazard.}
  \item{target}{Such as \code{"censored"} or \code{"order(n=5)"}.}
  \item{parm}{Parameters or quantities, by name or place.}
  \item{level, conf.level}{Another level than the fit's makes the engine fit again.}
  \item{conf.int}{Whether to give intervals.}
  \item{exponentiate}{Whether to give the coefficients of effects, and their intervals, as ratios.}
  \item{test}{Only the likelihood ratio, as \code{"Chisq"} or \code{"LRT"}.}
  \item{...}{Further flags. For \code{anova}, \code{replicates}, \code{seed} and other fits to the same data, each of which
    is tested against the next; with none it tests the terms in turn.}
}
\value{\code{confint} gives a matrix, and the others data frames. The draws of a Bayes fit have equal weights, and
\code{posterior::as_draws} takes the fit itself.}
