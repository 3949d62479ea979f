package org.latticount.internal.io.smt;

import java.util.List;
import java.util.Locale;
import org.latticount.internal.text.Source;

/**
 * An S-expression: a word, or a list.
 *
 * @param word a quoted symbol without its bars; empty for a list
 */
record Sexp(Kind kind, int start, String word, List<Sexp> items) {
  enum Kind {
    LIST,
    NUMBER,
    SYMBOL,
    STRING
  }

  boolean isList() {
    return kind == Kind.LIST;
  }

  /** Returns a symbol in lower case, and for all else the empty string. */
  String keyword() {
    return kind == Kind.SYMBOL ? word.toLowerCase(Locale.ROOT) : "";
  }

  /** Returns the items of a list that must have from {@code least} to {@code most} of them. */
  List<Sexp> items(int least, int most, String shape, Source source) {
    if (!isList() || items.size() < least || items.size() > most) {
      throw source.error(start, "expected " + shape);
    }
    return items;
  }

  String symbol(Source source) {
    if (kind != Kind.SYMBOL) {
      throw source.error(start, "expected a name");
    }
    return word;
  }
}
