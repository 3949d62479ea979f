package org.latticount.cli.plot;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.latticount.ParametricCount;
import org.latticount.ParametricCount.Form;
import org.latticount.ParametricCount.Region;
import org.latticount.error.InputException;
import org.latticount.number.Rational;

/** The plane of two parameters, coloured by the formula that gives the count. */
public final class ChamberPlot {
  private static final int MAX_KEYS = 20;
  private static final int LEAST_SPACING = 8;
  private static final BigInteger LEAST_MARGIN = BigInteger.valueOf(12);

  private final ParametricCount formula;
  private final List<ParametricCount.Piece> pieces;
  private final List<ParametricCount.Floor> floors;

  private ChamberPlot(ParametricCount formula) {
    this.formula = formula;
    pieces = formula.pieces();
    floors = formula.floors();
  }

  /** Returns the picture of a formula, within two bounds for both parameters if they are given. */
  public static String of(ParametricCount formula, @Nullable List<BigInteger> window) {
    if (window != null && (window.size() != 2 || window.get(0).compareTo(window.get(1)) >= 0)) {
      throw new InputException("expected a window of two rising integers, as in 0,20");
    }
    ChamberPlot plot = new ChamberPlot(formula);
    return plot.draw(window == null ? plot.window() : window);
  }

  private String draw(List<BigInteger> window) {
    Rational low = Rational.of(window.get(0)).subtract(Rational.of(1, 2));
    Rational high = Rational.of(window.get(1)).add(Rational.of(1, 2));
    Axis x = new Axis(low, high, 72, 528);
    Axis y = new Axis(low, high, 532, 76);
    Svg svg = new Svg();
    Axis.frame(svg, x, y, formula.parameters());
    String text = formula.toString();
    String[] values = text.substring(text.indexOf('{') + 2, text.length() - 2).split("; ", -1);
    for (int i = 0; i < pieces.size(); i++) {
      for (Region region : pieces.get(i).regions()) {
        List<Svg.Spot> corners =
            clip(region, low, high).stream().map(c -> PolygonPlot.spot(x, y, c)).toList();
        if (!corners.isEmpty()) {
          svg.polygon(
              corners, Svg.fill(Svg.colour(i), 0.16) + " " + Svg.stroke(Svg.colour(i), 1.5));
        }
      }
      if (i < MAX_KEYS) {
        svg.key(new Svg.Spot(24, 588 + 21 * i), Svg.colour(i), caption(values[i], i), 76);
      }
    }
    if (x.unit() >= LEAST_SPACING) {
      for (List<BigInteger> point : PolygonPlot.lattice(x, y)) {
        int piece = pieceAt(point);
        svg.dot(
            PolygonPlot.spot(x, y, Figure.exact(point)),
            Math.min(piece < 0 ? 1.5 : 3.5, x.unit() / 5),
            Svg.fill(piece < 0 ? "#b6bdc8" : Svg.colour(piece), 1));
      }
    }
    int keys = Math.min(pieces.size(), MAX_KEYS);
    String rest = pieces.size() > keys ? (pieces.size() - keys) + " more formulas, and " : "";
    svg.key(new Svg.Spot(24, 588 + 21 * keys), "#b6bdc8", rest + "0 elsewhere", 76);
    return svg.finish(560, 609 + 21 * keys, "Chambers of the count");
  }

  /** Returns the value of a piece in isl's notation, less the brackets around a sum. */
  private String caption(String piece, int index) {
    String value = piece.split(" : ", -1)[0].replace(" * ", " ");
    return pieces.get(index).terms().size() > 1 ? value.substring(1, value.length() - 1) : value;
  }

  /** Returns a range that holds the corners of all regions, and shows where they run off to. */
  private List<BigInteger> window() {
    List<Region> regions = pieces.stream().flatMap(piece -> piece.regions().stream()).toList();
    BigInteger largest =
        regions.stream()
            .flatMap(region -> halfPlanes(region).stream())
            .flatMap(List::stream)
            .map(entry -> entry.numerator().abs())
            .reduce(BigInteger.TWO, BigInteger::max);
    // By Cramer's rule, no two of the lines meet this far out.
    Rational far = Rational.of(largest.pow(2).shiftLeft(2));
    BigInteger low = BigInteger.ZERO;
    BigInteger high = BigInteger.ZERO;
    boolean runsDown = false;
    for (Region region : regions) {
      for (List<Rational> corner : clip(region, far.negate(), far)) {
        runsDown |= corner.contains(far.negate());
        if (!corner.contains(far) && !corner.contains(far.negate())) {
          low = low.min(Collections.min(corner).floor());
          high = high.max(Collections.max(corner).ceiling());
        }
      }
    }
    BigInteger margin = high.subtract(low).shiftRight(1).max(LEAST_MARGIN);
    return List.of(
        low.subtract(runsDown ? margin.shiftRight(1) : BigInteger.ONE), high.add(margin));
  }

  /** Returns rows (a, b, c) for ax + by + c >= 0. Conditions on floors show only in the dots. */
  private static List<List<Rational>> halfPlanes(Region region) {
    List<List<Rational>> rows = new ArrayList<>();
    for (Form form :
        Stream.concat(region.inequalities().stream(), region.equations().stream()).toList()) {
      if (form.coefficients().keySet().stream().allMatch(symbol -> symbol < 2)) {
        Map<Integer, BigInteger> of = form.coefficients();
        List<Rational> row =
            Figure.exact(
                List.of(
                    of.getOrDefault(0, BigInteger.ZERO),
                    of.getOrDefault(1, BigInteger.ZERO),
                    form.constant()));
        rows.add(row);
        if (region.equations().contains(form)) {
          rows.add(row.stream().map(Rational::negate).toList());
        }
      }
    }
    return rows;
  }

  /** Cuts a square down to a region, by the method of Sutherland and Hodgman. */
  private static List<List<Rational>> clip(Region region, Rational low, Rational high) {
    List<List<Rational>> corners =
        List.of(List.of(low, low), List.of(high, low), List.of(high, high), List.of(low, high));
    for (List<Rational> row : halfPlanes(region)) {
      List<List<Rational>> kept = new ArrayList<>();
      for (int i = 0; i < corners.size(); i++) {
        List<Rational> from = corners.get(i);
        List<Rational> to = corners.get((i + 1) % corners.size());
        Rational here = height(row, from);
        Rational there = height(row, to);
        if (here.signum() >= 0) {
          kept.add(from);
        }
        if (here.signum() * there.signum() < 0) {
          Rational share = here.divide(here.subtract(there));
          kept.add(
              Stream.of(0, 1)
                  .map(k -> from.get(k).add(share.multiply(to.get(k).subtract(from.get(k)))))
                  .toList());
        }
      }
      corners = kept;
    }
    return corners;
  }

  private static Rational height(List<Rational> row, List<Rational> point) {
    return row.get(0).multiply(point.get(0)).add(row.get(1).multiply(point.get(1))).add(row.get(2));
  }

  /** Returns the number of the piece that holds a point, or -1. */
  private int pieceAt(List<BigInteger> point) {
    List<BigInteger> symbols = new ArrayList<>(point);
    for (ParametricCount.Floor floor : floors) {
      symbols.add(Rational.of(value(floor.numerator(), symbols), floor.denominator()).floor());
    }
    for (int i = 0; i < pieces.size(); i++) {
      for (Region region : pieces.get(i).regions()) {
        if (region.equations().stream().allMatch(f -> value(f, symbols).signum() == 0)
            && region.inequalities().stream().allMatch(f -> value(f, symbols).signum() >= 0)) {
          return i;
        }
      }
    }
    return -1;
  }

  private static BigInteger value(Form form, List<BigInteger> symbols) {
    BigInteger sum = form.constant();
    for (Map.Entry<Integer, BigInteger> term : form.coefficients().entrySet()) {
      sum = sum.add(term.getValue().multiply(symbols.get(term.getKey())));
    }
    return sum;
  }
}
