package org.latticount.cli.compat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.latticount.Weight;
import org.latticount.error.InputException;

/** Translates LattE's nested lists for an integrand into a polynomial. */
final class Integrand {
  static final List<String> OPTIONS =
      List.of("--monomials=", "--linear-forms=", "--product-linear-forms=");

  private static final int MAX_BYTES = 64 << 20;
  private static final Pattern DIGITS = Pattern.compile("[0-9]++");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[0-9]++(\\.[0-9]++)?([eE][-+]?[0-9]++)?");

  private final Path file;
  private final String text;
  private final List<String> variables;
  private int offset;

  private Integrand(Path file, String text, List<String> variables) {
    this.file = file;
    this.text = text;
    this.variables = variables;
  }

  /** Reads the list at the start of the file, which is of the kind that the option names. */
  static Weight read(String option, Path file, List<String> variables) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Integrand reader = new Integrand(file, Texts.read(in, MAX_BYTES), variables);
      Supplier<String> product =
          option.startsWith(OPTIONS.get(0))
              ? reader::monomial
              : option.startsWith(OPTIONS.get(1)) ? reader::power : reader::powers;
      List<String> terms = reader.list(() -> reader.term(product));
      return Weight.parse(terms.isEmpty() ? "0" : String.join(" + ", terms));
    }
  }

  private String term(Supplier<String> product) {
    expect('[');
    String coefficient = number();
    expect(',');
    String rest = product.get();
    expect(']');
    return "(" + coefficient + ")*" + rest;
  }

  private String monomial() {
    List<String> exponents = vector(this::exponent);
    StringJoiner powers = new StringJoiner("*").setEmptyValue("1");
    for (int i = 0; i < exponents.size(); i++) {
      if (!exponents.get(i).equals("0")) {
        powers.add(variables.get(i) + "^" + exponents.get(i));
      }
    }
    return powers.toString();
  }

  private String power() {
    expect('[');
    String exponent = exponent();
    expect(',');
    List<String> coefficients = vector(this::number);
    expect(']');
    StringJoiner form = new StringJoiner(" + ", "(", ")^" + exponent);
    for (int i = 0; i < coefficients.size(); i++) {
      form.add("(" + coefficients.get(i) + ")*" + variables.get(i));
    }
    return form.toString();
  }

  private String powers() {
    List<String> factors = list(this::power);
    return factors.isEmpty() ? "1" : String.join("*", factors);
  }

  private List<String> vector(Supplier<String> entry) {
    int start = offset;
    List<String> entries = list(entry);
    if (entries.size() != variables.size()) {
      offset = start;
      throw expected(variables.size() + " entries, one for each variable, not " + entries.size());
    }
    return entries;
  }

  private List<String> list(Supplier<String> item) {
    List<String> items = new ArrayList<>();
    expect('[');
    if (!accept(']')) {
      do {
        items.add(item.get());
      } while (accept(','));
      expect(']');
    }
    return items;
  }

  /** An integer, a fraction or a decimal, which the reader of polynomials takes exactly. */
  private String number() {
    return match(NUMBER, "a number") + (accept('/') ? "/" + match(DIGITS, "a denominator") : "");
  }

  private String exponent() {
    return match(DIGITS, "an exponent");
  }

  private String match(Pattern pattern, String what) {
    skipSpace();
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    if (!matcher.lookingAt()) {
      throw expected(what);
    }
    offset = matcher.end();
    return matcher.group();
  }

  private boolean accept(char sign) {
    skipSpace();
    boolean found = offset < text.length() && text.charAt(offset) == sign;
    offset += found ? 1 : 0;
    return found;
  }

  private void expect(char sign) {
    if (!accept(sign)) {
      throw expected("'" + sign + "'");
    }
  }

  private void skipSpace() {
    while (offset < text.length() && Character.isWhitespace(text.charAt(offset))) {
      offset++;
    }
  }

  private InputException expected(String what) {
    return Texts.error(file.toString(), text, offset, "expected " + what);
  }
}
