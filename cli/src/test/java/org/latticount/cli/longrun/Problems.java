package org.latticount.cli.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets whose sums take many jobs. */
final class Problems {
  static final String KNAPSACK =
      "a, b, c, d, e, f >= 0; 912345678901a + 823456789013b + 734567890127c + 645678901231d"
          + " + 556789012343e + 467890123451f = 98765432109876543210";

  private Problems() {}

  /** Returns the tables of natural numbers with equal row sums, equal column sums and that mean. */
  static String tables(int rows, int columns, int mean) {
    List<String> constraints = new ArrayList<>();
    constraints.add(cells(0, rows * columns, 1, ", ") + " >= 0");
    for (int i = 0; i < rows; i++) {
      constraints.add(cells(i * columns, columns, 1, " + ") + " = " + columns * mean);
    }
    for (int j = 0; j < columns; j++) {
      constraints.add(cells(j, rows, columns, " + ") + " = " + rows * mean);
    }
    return String.join("; ", constraints);
  }

  /** Returns a command's words, with the set and further arguments. */
  static String[] command(String words, String set, String... more) {
    return Stream.of(List.of(words.split(" ", -1)), List.of("-e", set), List.of(more))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private static String cells(int first, int count, int step, String separator) {
    return IntStream.range(0, count)
        .mapToObj(k -> "x" + (first + k * step))
        .collect(Collectors.joining(separator));
  }
}
