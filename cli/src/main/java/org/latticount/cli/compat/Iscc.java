package org.latticount.cli.compat;

import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.latticount.Count;
import org.latticount.Format;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.ParametricCount;
import org.latticount.Sets;
import org.latticount.cli.Console;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;

/**
 * The statements of {@code iscc} that count: assignments, {@code card} and {@code sum}. Each is
 * answered as soon as its semicolon has been read.
 */
final class Iscc {
  private static final int MAX_DEPTH = 200;
  private static final Pattern ASSIGNMENT = Pattern.compile("([A-Za-z_][\\w']*+)\\s*+:=");
  private static final Pattern WORD = Pattern.compile("[A-Za-z_][\\w']*+");

  private final Console console;
  private final Reader in;

  /** Values are held in isl's notation, and read when an operator needs them. */
  private final Map<String, String> values = new HashMap<>();

  private int line = 1;
  private String statement = "";
  private int offset;

  Iscc(Console console) throws IOException {
    this.console = console;
    in = Texts.reader(console.in());
  }

  /** Like iscc, goes on after a faulty statement; unlike it, then ends with a failure. */
  int run() throws IOException {
    int code = 0;
    while (nextStatement()) {
      try {
        execute();
      } catch (InputException | LimitException e) {
        console
            .err()
            .println("iscc: in the statement that ends on line " + line + ": " + e.getMessage());
        console.err().flush();
        code = StandIn.FAILED;
      }
    }
    return code;
  }

  /** Reads up to a semicolon outside braces, and drops comments. */
  private boolean nextStatement() throws IOException {
    StringBuilder text = new StringBuilder();
    boolean comment = false;
    int depth = 0;
    int c;
    while ((c = in.read()) >= 0 && (comment || depth > 0 || c != ';')) {
      line += c == '\n' ? 1 : 0;
      comment = c == '#' || (comment && c != '\n' && c != '\r');
      if (!comment) {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        Texts.checkLength(text.append((char) c).length(), Barvinok.MAX_INPUT);
      }
    }
    statement = Texts.plain(text.toString()).strip();
    offset = 0;
    return c >= 0 || !statement.isEmpty();
  }

  private void execute() {
    if (statement.isEmpty()) {
      return;
    }
    Matcher assignment = ASSIGNMENT.matcher(statement);
    String name = assignment.lookingAt() ? assignment.group(1) : null;
    offset = name == null ? 0 : assignment.end();
    String value;
    try {
      value = expression(0);
      if (skipSpace()) {
        throw unsupported();
      }
    } catch (InputException | LimitException e) {
      values.remove(name);
      throw e;
    }
    if (name == null) {
      console.out().append(value).append('\n').flush();
    } else {
      values.put(name, value);
    }
  }

  private String expression(int depth) {
    if (depth > MAX_DEPTH) {
      throw new LimitException("expressions may be nested " + MAX_DEPTH + " deep");
    } else if (!skipSpace()) {
      throw new InputException("expected a set, a name, 'card' or 'sum'");
    }
    char first = statement.charAt(offset);
    if (first == '(') {
      offset++;
      String inner = expression(depth + 1);
      if (!skipSpace() || statement.charAt(offset) != ')') {
        throw unsupported();
      }
      offset++;
      return inner;
    } else if (first == '[' || first == '{') {
      int start = offset;
      int end = statement.indexOf('}', start);
      offset = end < 0 ? statement.length() : end + 1;
      return statement.substring(start, offset);
    }
    Matcher word = WORD.matcher(statement).region(offset, statement.length());
    String name = word.lookingAt() ? word.group() : "";
    String value = values.get(name);
    if (value == null && !name.equals("card") && !name.equals("sum")) {
      throw unsupported();
    }
    offset = word.end();
    return value != null ? value : apply(name, expression(depth + 1));
  }

  private static String apply(String operator, String operand) {
    int parameters = parameterCount(operand);
    if (operator.equals("sum")) {
      return IsccText.of(ParametricCount.ofSum(operand, Options.defaults()), parameters, "");
    }
    IntegerSet set = Sets.parse(operand, Format.ISL);
    if (set.parameters().isEmpty()) {
      Count count = set.count();
      String number = count.isInfinite() ? "infty" : count.toString();
      return "{ " + (number.equals("0") ? "" : number) + " }";
    }
    String space = operand.substring(operand.indexOf('{') + 1).stripLeading();
    Matcher name = WORD.matcher(space);
    return IsccText.of(
        ParametricCount.of(set, Options.defaults()),
        parameters,
        name.lookingAt() ? name.group() : "");
  }

  /** Returns how many names stand before the braces. */
  private static int parameterCount(String operand) {
    int end = operand.indexOf(']');
    return operand.startsWith("[") && end > 0 && !operand.substring(1, end).isBlank()
        ? operand.substring(1, end).split(",", -1).length
        : 0;
  }

  /** Returns whether anything is left. */
  private boolean skipSpace() {
    while (offset < statement.length() && Character.isWhitespace(statement.charAt(offset))) {
      offset++;
    }
    return offset < statement.length();
  }

  private InputException unsupported() {
    String rest = statement.substring(offset, Math.min(statement.length(), offset + 30));
    return new InputException(
        rest.isEmpty()
            ? "expected ')'"
            : "'"
                + rest.split("\\s", -1)[0]
                + "' is unknown: latticount has only ':=', 'card' and 'sum'");
  }
}
