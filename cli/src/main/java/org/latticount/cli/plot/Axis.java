package org.latticount.cli.plot;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.latticount.number.Rational;

/** A range of exact numbers, laid over a range of pixels. */
record Axis(Rational low, Rational high, double from, double to) {
  private static final int MAX_TICKS = 10;
  private static final int MAX_DIGITS = 7;

  Rational span() {
    return high.subtract(low);
  }

  double place(Rational value) {
    return from + (to - from) * value.subtract(low).divide(span()).doubleValue();
  }

  /** Returns the pixels of one unit. */
  double unit() {
    return Math.abs(to - from) * Rational.ONE.divide(span()).doubleValue();
  }

  /** Returns the multiples in the range of a step of 1, 2 or 5 times a power of ten. */
  List<BigInteger> ticks() {
    BigInteger least = span().divide(Rational.of(MAX_TICKS)).ceiling();
    BigInteger power = BigInteger.TEN.pow(least.toString().length() - 1);
    BigInteger step =
        Stream.of(1, 2, 5, 10)
            .map(k -> power.multiply(BigInteger.valueOf(k)))
            .filter(s -> s.compareTo(least) >= 0)
            .findFirst()
            .orElseThrow();
    List<BigInteger> ticks = new ArrayList<>();
    BigInteger tick = low.divide(Rational.of(step)).ceiling().multiply(step);
    for (; tick.compareTo(high.floor()) <= 0; tick = tick.add(step)) {
      ticks.add(tick);
    }
    return ticks;
  }

  /** Draws the grid, its numbers and the names of two axes. */
  static void frame(Svg svg, Axis x, Axis y, List<String> names) {
    List<BigInteger> columns = x.ticks();
    int longest = columns.stream().mapToInt(tick -> label(tick).length()).max().orElse(1);
    int stride = 1 + (int) (8.0 * longest * columns.size() / (x.to - x.from));
    for (int i = 0; i < columns.size(); i++) {
      double at = x.place(Rational.of(columns.get(i)));
      svg.line(
          List.of(new Svg.Spot(at, y.from), new Svg.Spot(at, y.to)), gridStyle(columns.get(i)));
      if (i % stride == 0) {
        svg.text(new Svg.Spot(at, y.from + 17), "middle", 12, Svg.MUTED, label(columns.get(i)));
      }
    }
    double above = Double.POSITIVE_INFINITY;
    for (BigInteger tick : y.ticks()) {
      double at = y.place(Rational.of(tick));
      svg.line(List.of(new Svg.Spot(x.from, at), new Svg.Spot(x.to, at)), gridStyle(tick));
      if (above - at >= 14) {
        svg.text(new Svg.Spot(x.from - 7, at + 4), "end", 12, Svg.MUTED, label(tick));
        above = at;
      }
    }
    svg.text(new Svg.Spot(x.to, y.from + 36), "end", 14, Svg.INK, Svg.shorten(names.get(0), 30));
    svg.text(new Svg.Spot(x.from, y.to - 9), "start", 14, Svg.INK, Svg.shorten(names.get(1), 30));
  }

  private static String gridStyle(BigInteger tick) {
    return Svg.stroke(tick.signum() == 0 ? "#9ca3af" : Svg.GRID, 1);
  }

  /** A long number is shown as 2e12 if that is exact, and otherwise by its last digits. */
  private static String label(BigInteger tick) {
    String digits = tick.toString();
    if (digits.length() <= MAX_DIGITS) {
      return digits;
    }
    String brief = new BigDecimal(tick).stripTrailingZeros().toString().replace("E+", "e");
    return brief.length() <= MAX_DIGITS + 1
        ? brief
        : "…" + digits.substring(digits.length() - MAX_DIGITS + 1);
  }
}
