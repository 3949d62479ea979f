package org.latticount.internal.io.matrix;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.latticount.internal.model.set.Affine;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;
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
    return polyhedron(table, equations, nonnegative);
  }

  /** Reads rows {@code q p}, for the points {@code p/q}. */
  public static SetModel vertices(Source source, Run run) {
    Tokens tokens = new Tokens(source);
    tokens.skipTitle();
    Table table = Table.read(tokens, 1);
    if (!tokens.atEnd()) {
      throw tokens.expected("the end of the vertices");
    }
    Generators points = new Generators(table.columns() - 1);
    for (int i = 0; i < table.rows().size(); i++) {
      if (table.rows().get(i)[0].signum() <= 0) {
        throw source.error(
            table.offsets().get(i), "expected a positive denominator at the start of a vertex");
      }
      points.add(table.constantLast(i), false, source, table.offsets().get(i));
    }
    return points.model(run);
  }

  static SetModel polyhedron(Table table, BitSet equations, BitSet nonnegative) {
    Conjunction conditions = new Conjunction();
    for (int i = 0; i < table.rows().size(); i++) {
      conditions.add(Affine.of(table.constantLast(i)), equations.get(i));
    }
    for (int j = nonnegative.nextSetBit(0); j >= 0; j = nonnegative.nextSetBit(j + 1)) {
      conditions.add(new Affine(Map.of(j, BigInteger.ONE), BigInteger.ZERO), false);
    }
    return conditions.model(table.columns() - 1, List.of());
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
