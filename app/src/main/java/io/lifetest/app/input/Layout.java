package io.lifetest.app.input;

import java.util.Iterator;
import java.util.List;

/**
 * A file's rows, ready to be read once.
 *
 * @param remarks what was found out about its form, for the user
 * @param pointIsDoubtful whether its form hints that a point may separate thousands
 */
record Layout(Iterator<Line> lines, List<String> remarks, boolean pointIsDoubtful) {}
