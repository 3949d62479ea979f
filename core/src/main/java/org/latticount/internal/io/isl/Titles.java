package org.latticount.internal.io.isl;

import org.latticount.internal.text.Numbers;

/** Recognises a line of prose above the constraints. */
final class Titles {
  private Titles() {}

  /** Returns the offset after the title, or 0 if the text has none. */
  static int end(String text) {
    int start = skipBlanks(text, 0);
    int end = text.indexOf('\n', start);
    if (end < 0) {
      return 0;
    }
    String line = text.substring(start, end);
    line = line.indexOf('#') < 0 ? line : line.substring(0, line.indexOf('#'));
    int next = skipBlanks(text, end);
    if (next == text.length()
        || containsAny(line, "<>=≤≥≠⩽⩾≦≧≡{[∃∀¬")
        || containsAny(text.substring(next, next + 1), "<>=≤≥≠⩽⩾≦≧≡,*/")
        || Lexer.isKeyword(line.substring(0, Lexer.nameEnd(line, 0)))) {
      return 0;
    }
    String word = line.substring(0, Lexer.nameEnd(line, 0));
    boolean summand =
        text.charAt(next) == '+' || (text.charAt(next) == '-' && text.indexOf(word, end) >= 0);
    boolean heading = !word.isEmpty() && !summand && !containsAny(line, "+-*,(%/");
    return heading || hasPhrase(line) ? end : 0;
  }

  /** Returns whether a word is followed by another, or by a number, as in no expression. */
  private static boolean hasPhrase(String line) {
    for (int at = 0; at < line.length(); at++) {
      int end = Lexer.nameEnd(line, at);
      if (end > at && !Lexer.isKeyword(line.substring(at, end)) && line.startsWith(" ", end)) {
        int next = skipBlanks(line, end);
        int nextEnd = Math.max(Lexer.nameEnd(line, next), Numbers.decimalEnd(line, next));
        if (nextEnd > next && !line.substring(next, nextEnd).equalsIgnoreCase("mod")) {
          return true;
        }
      }
      at = Math.max(at, end);
    }
    return false;
  }

  /** Passes blanks and comments. */
  private static int skipBlanks(String text, int start) {
    boolean comment = false;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      comment = c == '#' || (comment && c != '\n');
      if (!comment && c != ' ' && c != '\n') {
        return at;
      }
    }
    return text.length();
  }

  private static boolean containsAny(String text, String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (text.indexOf(characters.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }
}
