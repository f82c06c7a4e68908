package io.lifetest.reports.plot;

import io.lifetest.reports.page.Cell;

/** A plot that has been drawn. */
public final class Figure {
    private final String name;
    final Plot plot;
    private final String svg;

    Figure(String name, Plot plot, String svg) {
        this.name = name;
        this.plot = plot;
        this.svg = svg;
    }

    /** Returns a name that is safe and unique as a file's. */
    public String name() {
        return name;
    }

    /** Says how to read it. */
    public Cell caption() {
        return plot.caption();
    }

    /** Returns an svg element, whose ids are apart from those of the other figures on its page. */
    public String svg() {
        return svg;
    }

    public byte[] png() {
        return Drawing.png(plot);
    }
}
