package io.lifetest.data.text;

/** One line of text, with its number in the file. */
record Line(long number, String text) {}
