package org.latticount.internal.io.format;

import java.util.Locale;
import org.latticount.internal.io.matrix.Table;
import org.latticount.internal.io.matrix.Tokens;
import org.latticount.internal.io.normaliz.Keywords;
import org.latticount.internal.text.Source;

/** Tells the format of an input. The content decides; for a bare matrix, the name does. */
public final class Detection {
  private static final String[] SMT_COMMANDS = {
    "set-", "declare-", "define-", "assert", "check-sat"
  };

  private final Source source;
  private final String text;
  private final String name;

  private Detection(Source source) {
    this.source = source;
    text = source.text();
    name = source.name().toLowerCase(Locale.ROOT);
  }

  public static Syntax of(Source source) {
    return new Detection(source).syntax();
  }

  private Syntax syntax() {
    if (hasSmtCommand()) {
      return Syntax.SMTLIB;
    }
    Tokens tokens = new Tokens(source);
    if (tokens.atEnd()) {
      throw tokens.expected("a set");
    }
    int matrix = -1;
    boolean compares = false;
    for (; !tokens.atEnd(); tokens.skipLine()) {
      boolean constraint = isConstraint(tokens.offset());
      if (tokens.is("amb_space") && (!constraint || tokens.following().isNumber())) {
        return Syntax.NORMALIZ;
      }
      if (tokens.isAnyOf("begin", "H-representation", "V-representation") && startsCdd(tokens)) {
        return Syntax.CDD;
      }
      if (matrix < 0 && !constraint && isSizes(tokens, compares)) {
        matrix = tokens.offset();
      }
      compares |= constraint;
    }
    if (matrix >= 0) {
      tokens.seek(0);
      tokens.skipTitle("vertices");
      return ofMatrix(tokens);
    }
    return byName(compares ? Syntax.ISL : byEnding());
  }

  private boolean hasSmtCommand() {
    int lineStart = 0;
    while (lineStart >= 0) {
      int at = skipBlanks(lineStart);
      if (text.startsWith("(", at)) {
        int command = skipBlanks(at + 1);
        for (String start : SMT_COMMANDS) {
          if (text.regionMatches(true, command, start, 0, start.length())) {
            return true;
          }
        }
      }
      lineStart = text.indexOf('\n', at);
    }
    return false;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private boolean startsCdd(Tokens tokens) {
    Tokens next = tokens.following();
    return !tokens.is("begin") || next.atEnd() || (next.isNumber() && !isConstraint(next.offset()));
  }

  /** After a comparison, which may be part of a title, only two numbers in a row are a matrix. */
  private static boolean isSizes(Tokens tokens, boolean afterComparison) {
    return tokens.numbersInLine() > (afterComparison ? 1 : 0);
  }

  /** Returns whether the rest of the line compares something or opens a set. */
  private boolean isConstraint(int from) {
    for (int at = from; at < text.length() && "\n#".indexOf(text.charAt(at)) < 0; at++) {
      if (text.startsWith("/*", at)) {
        return false;
      }
      if ("<>=≤≥≠{".indexOf(text.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** With nothing to go by in the content, the name picks the reader that reports the fault. */
  private Syntax byEnding() {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "latte" -> Syntax.LATTE;
      case "ine", "ext" -> Syntax.CDD;
      case "in" -> Syntax.NORMALIZ;
      case "smt", "smt2" -> Syntax.SMTLIB;
      default -> Syntax.ISL;
    };
  }

  private Syntax byName(Syntax otherwise) {
    if (name.endsWith(".vrep")) {
      return Syntax.LATTE_VREP;
    }
    return name.endsWith(".polylib") ? Syntax.POLYLIB : otherwise;
  }

  private Syntax ofMatrix(Tokens tokens) {
    int start = tokens.offset();
    if (tokens.is("vertices") || isPolyLibUnion(tokens) || hasPolyLibContext(tokens)) {
      return Syntax.POLYLIB;
    }
    tokens.seek(start);
    tokens.skipNumbers();
    if (!name.endsWith(".polylib") && !tokens.atEnd() && Keywords.isType(tokens.keyword())) {
      return Syntax.NORMALIZ;
    }
    Syntax syntax = byName(Syntax.LATTE);
    boolean suggestsVertices =
        name.endsWith(".ext") || name.endsWith(".poi") || name.endsWith(".vrep.latte");
    if (suggestsVertices && tokens.atEnd()) {
      throw source.error(
          start,
          "a bare matrix is read as latte (inequalities), but the name suggests latte-vrep"
              + " (vertices); choose one with --format");
    }
    return syntax;
  }

  /** A union starts with its number of parts alone on a line. */
  private static boolean isPolyLibUnion(Tokens tokens) {
    if (tokens.numbersInLine() != 1) {
      return false;
    }
    int sizes = tokens.following().numbersInLine();
    return sizes == 2 || sizes == 6;
  }

  /** Looks for rows that start with 0 or 1, and then for the sizes of a second matrix. */
  private static boolean hasPolyLibContext(Tokens tokens) {
    if (tokens.numbersInLine() != 2) {
      return false;
    }
    int rows = Table.rowCount(tokens);
    int columns = Table.columnCount(tokens, 1);
    for (int i = 0; i < rows; i++) {
      if (!tokens.isAnyOf("0", "1", "0.0", "1.0") || tokens.numbersInLine() != columns) {
        return false;
      }
      tokens.skipLine();
    }
    return columns > 2 && (tokens.numbersInLine() == 2 || tokens.isCounted("E"));
  }
}
