package org.latticount.internal.io.isl;

import java.util.Set;

/**
 * A word of the text.
 *
 * @param text a name or a number as written; a symbol or a keyword in its standard spelling
 * @param startsLine whether it is the first on its line
 */
record Token(Kind kind, String text, int start, int end, boolean startsLine) {
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  boolean isAny(Set<String> symbols) {
    return kind == Kind.SYMBOL && symbols.contains(text);
  }

  boolean touches(Token next) {
    return end == next.start;
  }
}
