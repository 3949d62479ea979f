package org.latticount.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Rounded quantities for people. */
public final class Figures {
  private static final double MINUTE = 60;
  private static final double HOUR = 60 * MINUTE;
  private static final double DAY = 24 * HOUR;
  private static final double YEAR = 365.25 * DAY;

  private Figures() {}

  /** Writes three digits, as in 950, 12.3 thousand or 4.50e+15. */
  public static String number(double value) {
    String[] words = {"", " thousand", " million", " billion"};
    double rounded = round(value, 3).doubleValue();
    int group = (int) Math.log10(Math.max(1, rounded)) / 3;
    if (group >= words.length) {
      return String.format(Locale.ROOT, "%.2e", value);
    }
    return group == 0
        ? Long.toString(Math.round(rounded))
        : round(rounded / Math.pow(1000, group), 3).toPlainString() + words[group];
  }

  /** Writes two digits in a unit that suits, as in 45 s, 3.5 h or 120 years. */
  public static String time(double seconds) {
    double[] units = {YEAR, DAY, HOUR, MINUTE};
    String[] names = {" years", " days", " h", " min"};
    for (int k = 0; k < units.length; k++) {
      if (seconds >= 2 * units[k]) {
        double amount = seconds / units[k];
        return (amount < 1000 ? round(amount, 2).toPlainString() : number(amount)) + names[k];
      }
    }
    return round(seconds, 2).toPlainString() + " s";
  }

  private static BigDecimal round(double value, int digits) {
    return BigDecimal.valueOf(Math.min(value, Double.MAX_VALUE))
        .round(new MathContext(digits))
        .stripTrailingZeros();
  }
}
