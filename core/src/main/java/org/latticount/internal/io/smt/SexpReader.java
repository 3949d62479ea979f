package org.latticount.internal.io.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.text.Numbers;
import org.latticount.internal.text.Source;

/** Reads the commands of a script one by one, without recursion. */
final class SexpReader {
  static final int MAX_NESTING = 50_000;
  static final int MAX_WORDS = 2_000_000;

  private final Source source;
  private final String text;
  private int at;
  private int words;

  SexpReader(Source source) {
    this.source = source;
    text = source.text();
    skipBlanks();
    int end = lineEnd();
    String line = text.substring(at, end).toLowerCase(Locale.ROOT);
    boolean command = line.startsWith("(") || line.contains("(assert") || line.contains("(de");
    at = command || end == text.length() ? at : end; // Passes a title.
  }

  /** Returns the next expression, or null at the end. */
  @Nullable Sexp next() {
    Deque<Sexp> open = new ArrayDeque<>();
    for (skipBlanks(); at < text.length(); skipBlanks()) {
      if (++words > MAX_WORDS) {
        throw source.error(at, "a script may have at most " + MAX_WORDS + " words and brackets");
      } else if (text.charAt(at) == '(') {
        if (open.size() == MAX_NESTING) {
          throw source.error(at, "a term may be nested at most " + MAX_NESTING + " deep");
        }
        open.push(new Sexp(Sexp.Kind.LIST, at++, "", new ArrayList<>()));
        continue;
      }
      Sexp complete;
      if (text.charAt(at) != ')') {
        complete = word();
      } else if (open.isEmpty()) {
        throw source.error(at, "this ')' closes nothing");
      } else {
        complete = open.pop();
        at++;
      }
      if (open.isEmpty()) {
        return complete;
      }
      open.getFirst().items().add(complete);
    }
    if (!open.isEmpty()) {
      throw source.error(open.getFirst().start(), "this '(' is never closed");
    }
    return null;
  }

  private Sexp word() {
    int start = at;
    char first = text.charAt(start);
    if (first == '|' || first == '"') {
      // A doubled quote in a string reads as two strings, which no caller looks into.
      at = text.indexOf(first, start + 1) + 1;
      if (at == 0) {
        throw source.error(start, "this '" + first + "' is never closed");
      }
      Sexp.Kind kind = first == '|' ? Sexp.Kind.SYMBOL : Sexp.Kind.STRING;
      return new Sexp(kind, start, text.substring(start + 1, at - 1), List.of());
    }
    while (at < text.length() && " \n();|\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String word = text.substring(start, at);
    boolean number = Numbers.isNumber(word, 0, word.length());
    return new Sexp(number ? Sexp.Kind.NUMBER : Sexp.Kind.SYMBOL, start, word, List.of());
  }

  private void skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == ';' || (c == '#' && !atBitVector())) {
        at = lineEnd();
      } else if (c == ' ' || c == '\n') {
        at++;
      } else {
        return;
      }
    }
  }

  /** Tells {@code #b01} and {@code #x1F} from a comment. */
  private boolean atBitVector() {
    int radix = text.startsWith("#x", at) ? 16 : text.startsWith("#b", at) ? 2 : 0;
    return radix > 0 && at + 2 < text.length() && Character.digit(text.charAt(at + 2), radix) >= 0;
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }
}
