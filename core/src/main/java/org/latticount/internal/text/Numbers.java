package org.latticount.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.latticount.number.Rational;

/** Exact numbers as people write them: {@code 7}, {@code 0.25}, {@code 1e+05}, {@code -2/3}. */
public final class Numbers {
  /** The most characters of one literal. */
  public static final int MAX_DIGITS = 100_000;

  /** The largest size of the exponent after {@code e}. */
  public static final int MAX_EXPONENT = 10_000;

  private static final int LONG_DIGITS = 18;

  private Numbers() {}

  /**
   * Returns the end of the longest unsigned decimal at {@code start}, or {@code start} if there is
   * none. An {@code e} belongs to it only if digits follow, perhaps after a sign.
   */
  public static int decimalEnd(String text, int start) {
    int end = digitsEnd(text, start);
    if (text.startsWith(".", end)) {
      int fractionEnd = digitsEnd(text, end + 1);
      end = end > start || fractionEnd > end + 1 ? fractionEnd : end;
    }
    if (end > start && (text.startsWith("e", end) || text.startsWith("E", end))) {
      int digits = signEnd(text, end + 1);
      int exponentEnd = digitsEnd(text, digits);
      end = exponentEnd > digits ? exponentEnd : end;
    }
    return end;
  }

  /** Returns whether the range is a signed decimal, or the quotient of two. */
  public static boolean isNumber(String text, int start, int end) {
    int at = signedEnd(text, start);
    if (at > start && at < end && text.charAt(at) == '/') {
      return at + 1 < end && signedEnd(text, at + 1) == end;
    }
    return at > start && at == end;
  }

  /** Returns the value of a range of the source, or fails if it is no {@link #isNumber number}. */
  public static Rational parse(Source source, int start, int end) {
    String text = source.text();
    if (end - start > MAX_DIGITS) {
      throw source.error(start, "a number may have at most " + MAX_DIGITS + " digits");
    }
    String literal = text.substring(start, end);
    if (!isNumber(literal, 0, literal.length())) {
      String hint =
          literal.indexOf(',') < 0
              ? ""
              : "; put spaces between numbers, a point in decimals, and nothing between thousands";
      throw source.error(start, "expected a number, found " + Source.quote(literal) + hint);
    }
    int slash = literal.indexOf('/');
    if (slash < 0) {
      return decimal(literal, source, start);
    }
    Rational divisor = decimal(literal.substring(slash + 1), source, start);
    if (divisor.signum() == 0) {
      throw source.error(start, "division by zero in " + Source.quote(literal));
    }
    return decimal(literal.substring(0, slash), source, start).divide(divisor);
  }

  private static Rational decimal(String literal, Source source, int place) {
    int length = literal.length();
    if (length <= LONG_DIGITS && digitsEnd(literal, signEnd(literal, 0)) == length) {
      return Rational.of(Long.parseLong(literal));
    }
    int marker = Math.max(literal.indexOf('e'), literal.indexOf('E'));
    if (marker >= 0
        && (length - marker > LONG_DIGITS
            || Math.abs((double) Long.parseLong(literal.substring(marker + 1))) > MAX_EXPONENT)) {
      throw source.error(place, "an exponent may be at most " + MAX_EXPONENT + " in size");
    }
    BigDecimal value = new BigDecimal(literal);
    return value.scale() <= 0
        ? Rational.of(value.toBigInteger())
        : Rational.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static int signedEnd(String text, int start) {
    int digits = signEnd(text, start);
    int end = decimalEnd(text, digits);
    return end > digits ? end : start;
  }

  private static int signEnd(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
