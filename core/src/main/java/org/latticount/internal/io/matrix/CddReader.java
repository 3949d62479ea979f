package org.latticount.internal.io.matrix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;
import org.latticount.internal.text.Source;

/**
 * Reads the files of cdd and lrs: inequalities or generators between {@code begin} and {@code end}.
 */
public final class CddReader {
  /** Options of cdd or lrs that make the file stand for another set than its matrix. */
  private static final String[] UNSUPPORTED = {
    "project", "eliminate", "extract", "preprojection", "strict_inequality", "voronoi", "truncate"
  };

  private static final String[] LINEARITY = {"linearity", "equality", "partial_enum"};

  private final Source source;
  private final Tokens tokens;
  private final List<Integer> linearityOffsets = new ArrayList<>();
  private boolean inequalities;
  private boolean generators;
  private int nonnegativeOffset = -1;

  private CddReader(Source source) {
    this.source = source;
    tokens = new Tokens(source);
  }

  public static SetModel read(Source source, Run run) {
    return new CddReader(source).model(run);
  }

  private SetModel model(Run run) {
    while (!tokens.is("begin")) {
      if (tokens.atEnd()) {
        throw tokens.expected("'begin'");
      }
      option(false);
    }
    int begin = tokens.offset();
    Table table = table();
    while (!tokens.atEnd()) {
      option(true);
    }
    if (!inequalities && !generators && source.name().toLowerCase(Locale.ROOT).endsWith(".ext")) {
      throw source.error(
          begin,
          "cdd reads this as inequalities (.ine), but the name says generators (.ext);"
              + " put H-representation or V-representation before 'begin'");
    }
    BitSet linear = new BitSet();
    for (int offset : linearityOffsets) {
      tokens.seek(offset);
      linear.or(LatteReader.indices(tokens, "row", table.rows().size()));
      if (tokens.isNumber()) {
        throw tokens.expected("no more row numbers than the count before them says");
      }
    }
    return generators ? hull(table, linear, run) : polyhedron(table, linear);
  }

  private SetModel hull(Table table, BitSet lines, Run run) {
    if (nonnegativeOffset >= 0) {
      throw source.error(nonnegativeOffset, "'nonnegative' needs an H-representation");
    }
    Generators all = new Generators(table.columns() - 1);
    for (int i = 0; i < table.rows().size(); i++) {
      all.add(table.constantLast(i), lines.get(i), source, table.offsets().get(i));
    }
    return all.model(run);
  }

  private SetModel polyhedron(Table table, BitSet equations) {
    BitSet nonnegative = new BitSet();
    nonnegative.set(0, nonnegativeOffset < 0 ? 0 : table.columns() - 1);
    return LatteReader.polyhedron(table, equations, nonnegative);
  }

  /** Takes one keyword. Any other line is a title, or an option that leaves the set as it is. */
  private void option(boolean afterEnd) {
    int offset = tokens.offset();
    String keyword = tokens.word();
    boolean unsupported = tokens.isAnyOf(UNSUPPORTED);
    boolean linearity = tokens.isAnyOf(LINEARITY);
    boolean nonnegative = tokens.is("nonnegative");
    boolean hull = tokens.is("hull");
    if (tokens.isAnyOf("H-representation", "V-representation")) {
      if (afterEnd) {
        throw tokens.error("expected one representation, found a second one");
      }
      represent(tokens.is("V-representation"), offset);
      tokens.advance();
      return;
    }
    tokens.advance();
    // A title may start with a keyword, but then it goes on with words.
    boolean title = !afterEnd && !tokens.startsLine() && !tokens.isNumber() && !tokens.is("begin");
    if (title && !(linearity && keyword.equalsIgnoreCase(LINEARITY[0]))) {
      tokens.skipLine();
    } else if (unsupported || (nonnegative && tokens.isNumber())) {
      throw source.error(
          offset,
          Source.quote(keyword)
              + (unsupported ? " changes the set and is not supported" : " takes no list in cdd"));
    } else if (linearity) {
      linearityOffsets.add(tokens.offset());
      tokens.skipNumbers();
    } else if (nonnegative) {
      nonnegativeOffset = offset;
    } else if (hull && afterEnd) {
      represent(true, offset);
    } else if (!afterEnd && listsRows(keyword)) {
      throw source.error(offset, "expected 'linearity', found " + Source.quote(keyword));
    } else if (!tokens.startsLine()) {
      tokens.skipLine();
    }
  }

  /** A misspelt {@code linearity} must not pass for a title. */
  private boolean listsRows(String keyword) {
    return keyword.toLowerCase(Locale.ROOT).startsWith("lin") && tokens.isNumber();
  }

  private void represent(boolean byGenerators, int offset) {
    generators |= byGenerators;
    inequalities |= !byGenerators;
    if (generators && inequalities) {
      throw source.error(offset, "the file claims both an H-representation and a V-representation");
    }
  }

  private Table table() {
    String text = source.text();
    int at = tokens.offset() + "begin".length();
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    tokens.advance();
    int rows = -1;
    if (text.startsWith("***** ", at) && !hasHeader()) {
      tokens.seek(at + "*****".length());
    } else {
      rows = Table.rowCount(tokens);
    }
    int columns = Table.columnCount(tokens, 1);
    if (!tokens.isAnyOf("integer", "rational", "real")) {
      throw tokens.expected("'integer', 'rational' or 'real'");
    }
    tokens.advance();
    Table table = Table.read(tokens, rows < 0 ? rowsAhead(columns) : rows, columns, false);
    tokens.expect("end");
    return table;
  }

  private boolean hasHeader() {
    return tokens.following().following().isAnyOf("integer", "rational", "real");
  }

  /** lrs writes stars for the number of rows, which it does not know beforehand. */
  private int rowsAhead(int columns) {
    int start = tokens.offset();
    int numbers = tokens.skipNumbers();
    tokens.seek(start);
    return (numbers + columns - 1) / columns;
  }
}
