\name{lifetest}
\alias{lifetest}
\alias{lifetest_compare}
\alias{lifetest_predict}
\title{Fit, Compare and Predict from Lifetime Models}
\description{Every number comes from the Lifetest engine, a Java process that starts on first use.}
\usage{
lifetest(x, data = NULL, model = NULL, ..., weights, subset,
  na.action = NULL, contrasts = NULL)
lifetest_compare(x, data = NULL, model = NULL, ..., weights, subset,
  na.action = NULL, contrasts = NULL)
lifetest_predict(x, data = NULL, model = NULL, ..., weights, subset,
  na.action = NULL, contrasts = NULL)
}
\arguments{
  \item{x}{A formula, a \code{Surv} object, a vector of times, a data frame or a file's name.
    A formula's right side is the effect on life, as \code{\link{model.matrix}} reads it, with further terms such as
    \code{arrhenius(celsius)}. \code{strata}, \code{cluster} and penalised terms are refused.}
  \item{data}{A data frame with the formula's variables. With no formula, the model may stand in this place.}
  \item{model}{A family, an assembly or a formula as text; several for a comparison.
    \code{lifetest_run("list")} shows them.}
  \item{...}{Any flag of the command line, with an underscore for each hyphen: \code{scheme}, \code{method},
    \code{interval}, \code{level}, \code{bound}, \code{quantity}, \code{effect}, \code{use}, \code{fix}, \code{prior},
    \code{causes}, \code{by}, \code{target}, \code{plugins} and so on. \code{lifetest_run("fit", help = TRUE)} lists them.
    \code{status}, \code{censored}, \code{count}, \code{removed}, \code{entry} and \code{cutoff} each name a column or give one.}
  \item{weights, subset, na.action, contrasts}{As in \code{\link{lm}}, with a formula. A weight counts as that many units.}
}
\details{
A formula drops rows with a missing value and aliased columns, and warns. A date counts from the earliest in the data,
wherever that leaves the model the same. The engine's warnings have the class \code{lifetest_warning} and a
\code{code}. Errors have the class \code{lifetest_input_error}, \code{lifetest_no_result} or \code{lifetest_engine_error}.
}
\value{A \link{lifetest_result}. One fit is also a \link{lifetest_fit}.}
\examples{
fit <- lifetest(c(0.19, 0.78, 1.31, 2.78), model = "weibull", scheme = "progressive-2(R=[0, 3, 0, 5])")
summary(fit)
}
