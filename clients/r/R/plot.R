# Draws the engine's plots with base graphics.
plot.lifetest_result <- function(x, which = NULL, ...) {
  drawn <- view_of(x, "plots")
  for (failure in drawn$failures) warn("plot-failed", failure$message)
  names <- vapply(drawn$figures, `[[`, "", "name")
  places <- if (is.null(which)) c(grep("probability", names, fixed = TRUE), 1L)[1L] else which
  if (is.character(which)) places <- vapply(which, function(word) grep(word, names, fixed = TRUE)[1L], 0L)
  if (!all(places %in% seq_along(names))) refuse(paste0("There is no such plot; there are: ", toString(names), "."))
  for (figure in drawn$figures[places]) draw_figure(figure, ...)
  invisible(stats::setNames(vapply(drawn$figures, `[[`, "", "caption"), names))
}

draw_figure <- function(figure, ...) {
  frame <- list(
    x = unlist(figure$xRange), y = unlist(figure$yRange), type = "n", xaxs = "i", yaxs = "i", xaxt = "n", yaxt = "n",
    log = paste0("", if (figure$logX) "x", if (figure$logY) "y"), main = figure$title, xlab = figure$xLabel,
    ylab = figure$yLabel, bty = "l"
  )
  given <- list(...)
  do.call(graphics::plot, utils::modifyList(frame, given))
  draw_axis(1L, figure$xTicks, is.null(given$xlim))
  draw_axis(2L, figure$yTicks, is.null(given$ylim))
  layers <- lapply(figure$layers, function(layer) {
    layer$x <- drawable(layer$x, figure$logX)
    layer[c("y", "upper")] <- lapply(layer[c("y", "upper")], drawable, figure$logY)
    layer
  })
  for (layer in layers) draw_layer(layer)
  draw_legend(layers)
}

drawable <- function(values, is_logarithmic) {
  numbers <- vapply(values, number_or_na, 0)
  replace(numbers, !is.finite(numbers) | (is_logarithmic & numbers <= 0), NA)
}

# The engine's ticks suit its own range. In another, R chooses, unless the ticks stand for percentages or names.
draw_axis <- function(side, ticks, is_own_range) {
  at <- vapply(ticks, `[[`, 0, "at")
  labels <- vapply(ticks, `[[`, "", "label")
  if (!is_own_range && isTRUE(all.equal(at, suppressWarnings(as.numeric(labels))))) {
    at <- graphics::axTicks(side)
    labels <- TRUE
  }
  graphics::abline(v = if (side == 1L) at, h = if (side == 2L) at, col = "grey92")
  graphics::axis(side, at, labels, las = if (max(0L, nchar(labels)) > 6L) 0L else 1L, cex.axis = 0.8)
}

symbols <- c(circle = 21L, square = 22L, diamond = 23L, wedge = 25L, plus = 3L, cross = 4L, triangle = 2L)

line_type <- function(layer) if (layer$width == 0) "blank" else if (nzchar(layer$dashes)) layer$dashes else "solid"

draw_layer <- function(layer) {
  pale <- grDevices::adjustcolor(layer$colour, 0.2)
  if (layer$style == "band") {
    unknown <- is.na(layer$x + layer$y + layer$upper)
    for (run in split(which(!unknown), cumsum(unknown)[!unknown])) {
      graphics::polygon(layer$x[c(run, rev(run))], c(layer$y[run], rev(layer$upper[run])), col = pale, border = NA)
    }
  } else if (layer$style == "bars") {
    graphics::rect(utils::head(layer$x, -1L), 0, layer$x[-1L], layer$y, col = pale, border = "white")
  } else {
    graphics::lines(layer$x, layer$y, col = layer$colour, lty = line_type(layer), lwd = layer$width)
    if (layer$style != "line") {
      graphics::points(layer$x, layer$y, col = layer$colour, bg = layer$colour, pch = symbols[layer$marker])
    }
  }
}

# It goes in the corner where it hides the least.
draw_legend <- function(layers) {
  named <- Filter(function(layer) nzchar(layer$label), layers)
  if (length(named) == 0L) return()
  field <- function(key) vapply(named, `[[`, "", key)
  legend <- function(corner, plot) {
    graphics::legend(corner, field("label"),
      col = field("colour"), pt.bg = field("colour"), lty = vapply(named, line_type, ""),
      pch = replace(symbols[field("marker")], field("style") == "bars", 0L),
      lwd = pmax(1, vapply(named, `[[`, 0, "width")), seg.len = 3, bty = "n", cex = 0.8, plot = plot
    )
  }
  placed <- function(key, is_logarithmic) {
    values <- unlist(lapply(layers, function(layer) layer[[key]][seq_along(layer$y)]))
    if (is_logarithmic) log10(values) else values
  }
  x <- placed("x", graphics::par("xlog"))
  y <- placed("y", graphics::par("ylog"))
  hidden <- vapply(c("topright", "topleft", "bottomleft", "bottomright"), function(corner) {
    box <- legend(corner, FALSE)$rect
    sum(x >= box$left & x <= box$left + box$w & y <= box$top & y >= box$top - box$h, na.rm = TRUE)
  }, 0)
  legend(names(which.min(hidden)), TRUE)
}
