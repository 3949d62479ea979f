package org.latticount.cli.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.number.Rational;

/** A set in the plane, with its integer points among those of the lattice. */
public final class PolygonPlot {
  private static final int WIDTH = 560;
  private static final int LEFT = 72;
  private static final int TOP = 76;
  private static final double SIDE = 456;

  /** Both axes have one scale, unless a side would be this many times the other. */
  private static final int MAX_ASPECT = 6;

  /** The other points of the lattice are drawn if they are this many pixels apart. */
  private static final int LEAST_SPACING = 10;

  private PolygonPlot() {}

  /** Returns the picture of a bounded set of two variables. */
  public static String of(IntegerSet set, Options options) {
    Figure figure = Figure.of(set, options);
    Axis across = axis(figure, 0);
    Axis up = axis(figure, 1);
    double aspect = up.span().divide(across.span()).doubleValue();
    aspect = aspect > MAX_ASPECT || aspect * MAX_ASPECT < 1 ? 1 : aspect;
    Axis x = new Axis(across.low(), across.high(), LEFT, LEFT + SIDE / Math.max(1, aspect));
    Axis y = new Axis(up.low(), up.high(), TOP + SIDE * Math.min(1, aspect), TOP);
    Svg svg = new Svg();
    Axis.frame(svg, x, y, set.variables());
    double unit = Math.min(x.unit(), y.unit());
    if (unit >= LEAST_SPACING) {
      for (List<BigInteger> point : lattice(x, y)) {
        svg.dot(spot(x, y, Figure.exact(point)), Math.min(2, unit / 10), Svg.fill("#b6bdc8", 1));
      }
    }
    if (figure.hull() != null) {
      svg.polygon(
          Svg.around(figure.outline().stream().map(vertex -> spot(x, y, vertex)).toList()),
          Svg.fill(Svg.BLUE, 0.13) + " " + Svg.stroke(Svg.BLUE, 2));
    }
    double radius = Math.max(1.5, Math.min(5, unit / 4));
    for (List<BigInteger> point : figure.points()) {
      svg.dot(spot(x, y, Figure.exact(point)), radius, Svg.fill(figure.colour(point), 1));
    }
    return figure.finish(svg, WIDTH, y.from() + 40);
  }

  private static Axis axis(Figure figure, int coordinate) {
    Rational low = Rational.of(figure.least(coordinate).floor());
    Rational high = Rational.of(figure.greatest(coordinate).ceiling());
    Rational margin = Rational.of(3, 5).add(high.subtract(low).divide(Rational.of(40)));
    return new Axis(low.subtract(margin), high.add(margin), 0, 1);
  }

  /** Returns the integer points between two short axes. */
  static List<List<BigInteger>> lattice(Axis x, Axis y) {
    List<List<BigInteger>> points = new ArrayList<>();
    for (BigInteger i = x.low().ceiling();
        i.compareTo(x.high().floor()) <= 0;
        i = i.add(BigInteger.ONE)) {
      for (BigInteger j = y.low().ceiling();
          j.compareTo(y.high().floor()) <= 0;
          j = j.add(BigInteger.ONE)) {
        points.add(List.of(i, j));
      }
    }
    return points;
  }

  static Svg.Spot spot(Axis x, Axis y, List<Rational> point) {
    return new Svg.Spot(x.place(point.get(0)), y.place(point.get(1)));
  }
}
