package org.latticount.internal.io.isl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.latticount.internal.text.Numbers;
import org.latticount.internal.text.Source;

/** Cuts text into tokens, and gives every operator one spelling. */
final class Lexer {
  static final int MAX_TOKENS = 2_000_000;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final Set<String> KEYWORDS =
      Set.of("and", "or", "not", "implies", "exists", "forall", "true", "false", "mod");

  /** On each line a symbol, and then its other spellings. */
  private static final String SYMBOLS =
      """
      <= ≤ ⩽ ≦ =<
      >= ≥ ⩾ ≧
      != ≠ <>
      = ==
      and && & /\\ ∧
      or || \\/ ∨
      not ! ¬
      implies ⇒ ==>
      exists ∃
      forall ∀
      mod %
      -> →
      * · × ⋅ ∗
      ^ **
      / ⁄ ∕ ÷
      """;

  private static final Map<String, String> SPELLINGS = spellings();

  private final Source source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private boolean startsLine;

  private Lexer(Source source) {
    this.source = source;
    text = source.text();
  }

  /**
   * Returns the tokens from an offset on, the last of which is the end.
   *
   * @param variables names that exist although the text may not mention them
   */
  static List<Token> tokens(Source source, int start, Collection<String> variables) {
    Lexer lexer = new Lexer(source);
    lexer.names.addAll(variables);
    for (int at = start; at < lexer.text.length(); ) {
      at = lexer.scan(at);
    }
    int end = lexer.tokens.isEmpty() ? start : lexer.tokens.get(lexer.tokens.size() - 1).end();
    lexer.add(Token.Kind.END, "", end, end);
    return lexer.withoutFalseExponents();
  }

  static boolean isKeyword(String word) {
    return KEYWORDS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** Returns the end of the name at an offset, or that offset if there is none. */
  static int nameEnd(String text, int start) {
    int end = start;
    while (end < text.length()) {
      int c = text.codePointAt(end);
      boolean later = (c >= '0' && c <= '9') || (c >= '₀' && c <= '₉') || c == '\'';
      if (!Character.isLetter(c) && c != '_' && !(later && end > start)) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  private int scan(int at) {
    char c = text.charAt(at);
    if (c == ' ' || c == '\n') {
      startsLine |= c == '\n';
      return at + 1;
    } else if (c == '#') {
      int end = text.indexOf('\n', at);
      return end < 0 ? text.length() : end;
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      return superscript(at);
    }
    int end = Numbers.decimalEnd(text, at);
    if (end > at) {
      if (text.startsWith("_", end) && Numbers.decimalEnd(text, end + 1) > end + 1) {
        throw source.error(end, "write a number with nothing between its thousands");
      }
      return add(Token.Kind.NUMBER, text.substring(at, end), at, end);
    }
    end = nameEnd(text, at);
    if (end > at) {
      String word = text.substring(at, end);
      if (isKeyword(word)) {
        return add(Token.Kind.SYMBOL, word.toLowerCase(Locale.ROOT), at, end);
      }
      names.add(word);
      return add(Token.Kind.NAME, word, at, end);
    }
    for (end = Math.min(at + 3, text.length()); end > at; end--) {
      String symbol = SPELLINGS.get(text.substring(at, end));
      if (symbol != null) {
        return add(Token.Kind.SYMBOL, symbol, at, end);
      } else if (end == at + 2 && text.startsWith("=>", at)) {
        throw source.error(at, "'=>' is ambiguous: write '>=' or 'implies'");
      }
    }
    throw source.error(
        at, "unexpected character " + Source.quote(Character.toString(text.codePointAt(at))));
  }

  private int superscript(int start) {
    StringBuilder digits = new StringBuilder();
    int end = start;
    while (end < text.length() && SUPERSCRIPTS.indexOf(text.charAt(end)) >= 0) {
      digits.append(SUPERSCRIPTS.indexOf(text.charAt(end++)));
    }
    add(Token.Kind.SYMBOL, "^", start, end);
    return add(Token.Kind.NUMBER, digits.toString(), start, end);
  }

  private int add(Token.Kind kind, String word, int start, int end) {
    if (tokens.size() > MAX_TOKENS) {
      throw source.error(start, "a text may have at most " + MAX_TOKENS + " words and symbols");
    }
    tokens.add(new Token(kind, word, start, end, startsLine));
    startsLine = false;
    return end;
  }

  /** Decides between 200000 and {@code 2*e + 5} for {@code 2e+5}, where e is a variable. */
  private List<Token> withoutFalseExponents() {
    List<Token> scanned = new ArrayList<>(tokens);
    tokens.clear();
    boolean braces = false;
    for (Token token : scanned) {
      braces |= token.is("{");
      int marker = Math.max(token.text().indexOf('e'), token.text().indexOf('E'));
      int letter = token.start() + marker;
      if (token.kind() != Token.Kind.NUMBER
          || marker < 0
          || !names.contains(text.substring(letter, nameEnd(text, letter)))) {
        tokens.add(token);
        continue;
      }
      String mantissa = token.text().substring(0, marker);
      boolean scientific =
          mantissa.equals("1") || mantissa.contains(".") || text.startsWith("0", letter + 2);
      boolean product = braces || nameEnd(text, token.end()) > token.end();
      if (scientific || !product || nameEnd(text, letter) > token.end()) {
        throw source.error(
            token.start(),
            Source.quote(token.text())
                + " is ambiguous, since "
                + Source.quote(text.substring(letter, nameEnd(text, letter)))
                + " is a variable: write a product with '*', or a power of ten with '^'");
      }
      startsLine = token.startsLine();
      for (int at = add(Token.Kind.NUMBER, mantissa, token.start(), letter); at < token.end(); ) {
        at = scan(at);
      }
    }
    return tokens;
  }

  private static Map<String, String> spellings() {
    Map<String, String> spellings = new HashMap<>();
    for (String symbol : "< > << >> <<= >>= ≡ + - // ( ) [ ] { } , ; : ? |".split(" ", -1)) {
      spellings.put(symbol, symbol);
    }
    for (String line : SYMBOLS.strip().split("\n", -1)) {
      String[] words = line.split(" ", -1);
      for (String word : words) {
        spellings.put(word, words[0]);
      }
    }
    return spellings;
  }
}
