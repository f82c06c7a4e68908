\name{lifetest_result}
\alias{lifetest_result}
\alias{as.data.frame.lifetest_result}
\alias{plot.lifetest_result}
\alias{lifetest_save}
\title{The Result of Any Command}
\description{A list with the keys of the command line's JSON. \code{summary} shows the engine's whole report, and \code{tidy} its main table.}
\usage{
\method{as.data.frame}{lifetest_result}(x, row.names = NULL, optional = FALSE, ..., key = NULL)
\method{plot}{lifetest_result}(x, which = NULL, ...)
lifetest_save(x, file)
}
\arguments{
  \item{x}{A result.}
  \item{row.names, optional}{As in \code{\link{as.data.frame}}; the columns always have their names.}
  \item{key}{The element to lay out, if not the main table.}
  \item{which}{Plots by number, or by a word of their names, such as \code{"hazard"}; by default any probability plot, or else the first.}
  \item{file}{A name that ends in html, tex, md, csv or txt.}
  \item{...}{For \code{plot}, graphical parameters.}
}
\value{\code{plot} returns the captions of all the plots under their names, invisibly.}
