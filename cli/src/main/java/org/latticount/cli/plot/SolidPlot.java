package org.latticount.cli.plot;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.latticount.Hull;
import org.latticount.IntegerSet;
import org.latticount.Options;
import org.latticount.number.Rational;

/** A set in space as a body of glass, in parallel projection. */
public final class SolidPlot {
  private static final int WIDTH = 480;
  private static final int TOP = 60;
  private static final double SIDE = 400;

  private final Figure figure;
  private final Svg svg = new Svg();
  private final double[] right;
  private final double[] up;
  private final double[] eye;
  private final List<Rational> corner;
  private final Rational size;
  private final DoubleSummaryStatistics across;
  private final DoubleSummaryStatistics upward;
  private final double scale;

  private SolidPlot(Figure figure, double turn, double tilt) {
    this.figure = figure;
    double sine = StrictMath.sin(turn);
    double cosine = StrictMath.cos(turn);
    right = new double[] {-sine, cosine, 0};
    up =
        new double[] {
          -cosine * StrictMath.sin(tilt), -sine * StrictMath.sin(tilt), StrictMath.cos(tilt)
        };
    eye =
        new double[] {
          cosine * StrictMath.cos(tilt), sine * StrictMath.cos(tilt), StrictMath.sin(tilt)
        };
    corner = Stream.of(0, 1, 2).map(figure::least).toList();
    Rational longest =
        Collections.max(
            Stream.of(0, 1, 2).map(i -> figure.greatest(i).subtract(figure.least(i))).toList());
    size = longest.signum() == 0 ? Rational.ONE : longest;
    across = figure.outline().stream().mapToDouble(p -> along(right, p)).summaryStatistics();
    upward = figure.outline().stream().mapToDouble(p -> along(up, p)).summaryStatistics();
    scale =
        SIDE
            / Math.max(
                0.5,
                Math.max(across.getMax() - across.getMin(), upward.getMax() - upward.getMin()));
  }

  /** Returns the picture of a bounded set of three variables, seen from angles in degrees. */
  public static String of(IntegerSet set, double turn, double tilt, Options options) {
    return new SolidPlot(Figure.of(set, options), Math.toRadians(turn), Math.toRadians(tilt))
        .draw(set.variables());
  }

  private String draw(List<String> names) {
    Hull hull = figure.hull();
    List<Hull.Hyperplane> facets =
        hull != null && hull.dimension() == 3 ? hull.facets() : List.of();
    List<Hull.Hyperplane> front = facets.stream().filter(f -> facing(f, eye) > 0).toList();
    for (Hull.Hyperplane facet : facets) {
      if (facing(facet, eye) <= 0) {
        svg.polygon(face(facet), Svg.fill("#eff6ff", 1) + " " + Svg.stroke("#a9c1f0", 1));
      }
    }
    if (hull != null && facets.isEmpty()) {
      svg.polygon(Svg.around(hull.vertices().stream().map(this::spot).toList()), glass(0.15));
    }
    Map<Boolean, List<List<BigInteger>>> layers =
        figure.points().stream()
            .sorted(Comparator.comparingDouble(p -> along(eye, Figure.exact(p))))
            .collect(
                Collectors.partitioningBy(
                    p -> front.isEmpty() || front.stream().anyMatch(f -> Figure.isOn(f, p))));
    drawPoints(layers.getOrDefault(false, List.of()), false);
    for (Hull.Hyperplane facet : front) {
      double light = 0.7 * facing(facet, up) - 0.7 * facing(facet, right);
      svg.polygon(face(facet), glass(0.17 - 0.14 * light));
    }
    drawPoints(layers.getOrDefault(true, List.of()), true);
    double bottom = TOP + scale * (upward.getMax() - upward.getMin()) + 36;
    drawCompass(new Svg.Spot(WIDTH - 56, bottom + 2), names);
    return figure.finish(svg, WIDTH, bottom);
  }

  private static String glass(double opacity) {
    return Svg.fill(Svg.BLUE, opacity) + " " + Svg.stroke(Svg.BLUE, 1.8);
  }

  private void drawPoints(List<List<BigInteger>> points, boolean inFront) {
    double unit = scale * Rational.ONE.divide(size).doubleValue();
    double radius = Math.max(1.3, Math.min(5, unit / 13));
    for (List<BigInteger> point : points) {
      boolean faint = !inFront && !figure.isInterior(point);
      String rim = inFront && radius > 3 ? " " + Svg.stroke("#fff", 1) : "";
      svg.dot(
          spot(Figure.exact(point)),
          faint ? 0.7 * radius : radius,
          Svg.fill(figure.colour(point), faint ? 0.35 : 1) + rim);
    }
  }

  private void drawCompass(Svg.Spot origin, List<String> names) {
    for (int i = 0; i < names.size(); i++) {
      svg.line(List.of(origin, origin.plus(24 * right[i], -24 * up[i])), Svg.stroke(Svg.MUTED, 1));
      svg.text(
          origin.plus(36 * right[i], 4 - 36 * up[i]),
          "middle",
          12,
          Svg.MUTED,
          Svg.shorten(names.get(i), 6));
    }
  }

  private List<Svg.Spot> face(Hull.Hyperplane facet) {
    return Svg.around(facet.vertices().stream().map(i -> spot(figure.outline().get(i))).toList());
  }

  /** Returns the cosine between a facet's outer normal and a direction. */
  private static double facing(Hull.Hyperplane facet, double[] direction) {
    BigInteger largest = Collections.max(facet.normal().stream().map(BigInteger::abs).toList());
    double product = 0;
    double square = 0;
    for (int i = 0; i < direction.length; i++) {
      double entry = Rational.of(facet.normal().get(i), largest).doubleValue();
      product -= entry * direction[i];
      square += entry * entry;
    }
    return product / Math.sqrt(square);
  }

  /** Returns a coordinate of a point, with the figure moved and shrunk into the unit cube. */
  private double along(double[] direction, List<Rational> point) {
    double sum = 0;
    for (int i = 0; i < direction.length; i++) {
      sum += direction[i] * point.get(i).subtract(corner.get(i)).divide(size).doubleValue();
    }
    return sum;
  }

  private Svg.Spot spot(List<Rational> point) {
    return new Svg.Spot(
        WIDTH / 2.0 + scale * (along(right, point) - (across.getMin() + across.getMax()) / 2),
        TOP + scale * (upward.getMax() - along(up, point)));
  }
}
