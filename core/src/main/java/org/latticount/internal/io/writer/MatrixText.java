package org.latticount.internal.io.writer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of a matrix file, line by line. */
final class MatrixText {
  private final StringBuilder text = new StringBuilder();

  /** Appends the words as one line. */
  MatrixText line(Object... words) {
    return row(Arrays.asList(words));
  }

  MatrixText row(List<?> entries) {
    text.append(entries.stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .append('\n');
    FormulaText.checkLength(text);
    return this;
  }

  /** Appends each row after a flag. */
  MatrixText flagged(int flag, List<BigInteger[]> rows) {
    for (BigInteger[] row : rows) {
      text.append(flag).append(' ');
      row(List.of(row));
    }
    return this;
  }

  /** Appends the rows with their last entry first, as LattE and cdd have them. */
  MatrixText lastFirst(List<BigInteger[]> rows) {
    for (BigInteger[] row : rows) {
      List<BigInteger> entries = new ArrayList<>(List.of(row));
      Collections.rotate(entries, 1);
      row(entries);
    }
    return this;
  }

  /** Names the first rows as equations or lines, if there are any. */
  MatrixText linearity(int count) {
    if (count > 0) {
      text.append("linearity ").append(count).append(' ');
      row(IntStream.rangeClosed(1, count).boxed().toList());
    }
    return this;
  }

  /** Appends a matrix of Normaliz, if it has rows. */
  MatrixText item(String type, List<BigInteger[]> rows) {
    if (!rows.isEmpty()) {
      line(type, rows.size());
      rows.forEach(row -> row(List.of(row)));
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
