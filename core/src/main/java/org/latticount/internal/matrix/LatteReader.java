package org.latticount.internal.matrix;

import java.util.BitSet;
import org.latticount.internal.set.SetModel;
import org.latticount.internal.text.Source;

/** Reads the files of LattE. */
public final class LatteReader {
  private LatteReader() {}

  /** Reads rows {@code b a}, for {@code b + a.x >= 0}, and the keywords after them. */
  public static SetModel inequalities(Source source) {
    Tokens tokens = new Tokens(source);
    tokens.skipTitle("linearity", "nonnegative");
    Table table = Table.read(tokens, 1);
    int dimension = table.columns() - 1;
    BitSet equations = new BitSet();
    BitSet nonnegative = new BitSet();
    while (!tokens.atEnd()) {
      if (tokens.accept("linearity")) {
        equations.or(indices(tokens, "row", table.rows().size()));
      } else if (tokens.accept("nonnegative")) {
        nonnegative.or(indices(tokens, "variable", dimension));
      } else {
        throw tokens.expected("'linearity', 'nonnegative' or the end of the input");
      }
    }
    Conjunction conditions = new Conjunction();
    for (int i = 0; i < table.rows().size(); i++) {
      conditions.add(table.constantLast(i), equations.get(i));
    }
    for (int j = nonnegative.nextSetBit(0); j >= 0; j = nonnegative.nextSetBit(j + 1)) {
      conditions.sign(j, 1);
    }
    return conditions.model(dimension);
  }

  /** Reads a count and that many numbers from 1 to {@code most}; returns them counted from 0. */
  static BitSet indices(Tokens tokens, String noun, int most) {
    BitSet indices = new BitSet();
    for (int n = tokens.integer("the number of " + noun + "s", 0, Table.MAX_ROWS); n > 0; n--) {
      indices.set(tokens.integer("a " + noun + " number", 1, most) - 1);
    }
    return indices;
  }
}
