package org.latticount.internal.format;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.matrix.Tokens;
import org.latticount.internal.text.Source;

/** Tells the format of an input. The content decides; for a bare matrix, the name does. */
public final class Detection {
  private Detection() {}

  public static Syntax of(Source source) {
    Syntax marked = byKeyword(source.text());
    if (marked != null) {
      return marked;
    }
    Tokens tokens = new Tokens(source);
    if (tokens.atEnd()) {
      throw tokens.expected("a set");
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    while (!tokens.atEnd() && tokens.numbersInLine() <= 0) {
      if (isConstraint(source.text(), tokens.offset()) && !namesMatrix(name)) {
        return Syntax.ISL;
      }
      tokens.skipLine();
    }
    if (tokens.atEnd() || isConstraint(source.text(), tokens.offset())) {
      return namesMatrix(name) ? byName(name) : Syntax.ISL;
    }
    return ofMatrix(tokens, name);
  }

  /** Looks for a line that starts as only one format's lines do. */
  private static @Nullable Syntax byKeyword(String text) {
    for (int at = 0; at < text.length(); at++) {
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
      int end = text.indexOf('\n', at);
      end = end < 0 ? text.length() : end;
      if (at < end && (text.charAt(at) > '9' || text.charAt(at) == '(' || text.charAt(at) == '/')) {
        Syntax found = byLine(text.substring(at, end).toLowerCase(Locale.ROOT));
        if (found != null) {
          return found;
        }
      }
      at = end;
    }
    return null;
  }

  private static @Nullable Syntax byLine(String line) {
    if (line.startsWith("(")) {
      String command = line.substring(1).strip();
      for (String start : List.of("set-", "declare-", "define-", "assert", "check-sat")) {
        if (command.startsWith(start)) {
          return Syntax.SMTLIB;
        }
      }
    }
    if (isConstraint(line, 0) && !line.contains("amb_space ")) {
      return null;
    }
    if (line.startsWith("amb_space") || (line.startsWith("/*") && line.contains("amb_space "))) {
      return Syntax.NORMALIZ;
    }
    if (line.startsWith("h-representation")
        || line.startsWith("v-representation")
        || line.strip().equals("begin")) {
      return Syntax.CDD;
    }
    return null;
  }

  /** Returns whether the line from that offset on compares something, outside a comment. */
  private static boolean isConstraint(String text, int from) {
    for (int at = from; at < text.length() && "\n#".indexOf(text.charAt(at)) < 0; at++) {
      if ("<>=≤≥≠{".indexOf(text.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean namesMatrix(String name) {
    return name.endsWith(".latte") || byName(name) != Syntax.LATTE;
  }

  private static Syntax byName(String name) {
    return name.endsWith(".vrep")
        ? Syntax.LATTE_VREP
        : name.endsWith(".polylib") ? Syntax.POLYLIB : Syntax.LATTE;
  }

  private static Syntax ofMatrix(Tokens tokens, String name) {
    while (tokens.isNumber()) {
      tokens.advance();
    }
    return byName(name);
  }
}
