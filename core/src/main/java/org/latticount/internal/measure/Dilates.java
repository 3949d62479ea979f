package org.latticount.internal.measure;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.average.CountBound;
import org.latticount.internal.average.Lanes;
import org.latticount.internal.average.RootAverage;
import org.latticount.internal.job.Residues;
import org.latticount.internal.job.Summation;
import org.latticount.internal.job.Valuation;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.outer.Cones;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Settings;
import org.latticount.internal.series.Fraction;
import org.latticount.internal.series.Poles;
import org.latticount.internal.weight.PowerSum;
import org.latticount.number.Rational;

/**
 * The weighted counts of the dilates of one polytope: all at once from its cones, or one by one.
 */
final class Dilates {
  /** The seconds that a separate count costs before its first cone. */
  private static final double COUNT_OVERHEAD = 2e-3;

  /** From this length of an index on, a count gains much from doubles or from enumeration. */
  private static final int LARGE_INDEX_BITS = 17;

  /** About how many times as much. */
  private static final double LARGE_INDEX_GAIN = 30;

  /** Values beyond those that determine the series; they check its denominator. */
  private static final int CHECKS = 2;

  /** About the number of primes, for predicting costs. */
  private static final int PRIMES = 3;

  private final Constraints original;
  private final Body body;
  private final PowerSum weight;
  private final List<Polarisation> parts;

  /** Whether the body is the interior of the one that is worked with. */
  private final boolean open;

  private final Run run;
  private @Nullable Survey survey;

  /** The cones of the body's closure, with the forms of the weight's first part. */
  private record Survey(Cones cones, Census census) {}

  /** Takes a polyhedron from {@link AffineHull#explicit}. */
  Dilates(Constraints explicit, PowerSum weight, Run run) {
    Body given = Body.of(explicit, run);
    open = Weights.isOne(weight) && given.rank() > 0 && given.polytope().inequalities().isEmpty();
    original = explicit;
    body = open ? given.closure() : given;
    this.weight = weight;
    parts = Polarisation.of(weight, run);
    this.run = run;
  }

  int dimension() {
    return body.rank();
  }

  boolean isClosed() {
    return !open && body.isClosed();
  }

  /** Returns the value for the dilate by 0, which a strict inequality leaves empty. */
  Rational atZero() {
    return isClosed() ? weight.evaluate(Vectors.zero(original.dimension())) : Rational.ZERO;
  }

  /** Returns a period: the least common multiple of the denominators of the vertices. */
  BigInteger period() {
    return body.rank() == 0 ? body.stride() : survey().census().period().multiply(body.stride());
  }

  /** Returns a multiple of the series' denominator; empty beyond {@link Poles#MAX_DEGREE}. */
  Optional<Poles> poles() {
    Optional<Poles> own = bodyPoles();
    return own.isEmpty()
            || (double) own.get().degree() * body.stride().doubleValue() > Poles.MAX_DEGREE
        ? Optional.empty()
        : Optional.of(own.get().stretch(body.stride().intValueExact()));
  }

  /** Returns the series, whose {@link #poles} must be present. */
  Fraction series() {
    Poles poles = bodyPoles().orElseThrow();
    int degree = (int) poles.degree();
    // By reciprocity, half of the values can be those at negative arguments, which are smaller.
    int first = body.isClosed() && Weights.isOne(weight) ? -(degree / 2) : 1;
    Rational[] values = prefersCones(degree) ? fromCones(first, degree + CHECKS) : null;
    if (values == null) {
      values = new Rational[degree];
      for (int i = 0; i < degree; i++) {
        values[i] = countBody(first + i);
      }
    }
    Rational atZero = open ? Rational.ONE : atZero();
    if (first <= 0 && !values[-first].equals(atZero)) {
      throw new SelfCheckException("the Ehrhart quasi-polynomial is not 1 at 0");
    }
    Fraction series = Fraction.of(poles, first, values, atZero, run);
    return (open ? series.reciprocal(body.rank()) : series).stretch(body.stride().intValueExact());
  }

  /** Returns the values for the dilates from 0 to the last. */
  Rational[] values(int last) {
    int counts = BigInteger.valueOf(last).divide(body.stride()).intValueExact();
    if (counts > 1
        && poles().isPresent()
        && (counts >= bodyPoles().orElseThrow().degree() || prefersCones(counts))) {
      return series().coefficients(last + 1, run);
    }
    Rational[] values = new Rational[last + 1];
    values[0] = atZero();
    for (int t = 1; t <= last; t++) {
      values[t] = count(BigInteger.valueOf(t));
    }
    return values;
  }

  /** Counts one positive dilate on its own. */
  Rational count(BigInteger factor) {
    run.checkAlive();
    if (factor.mod(body.stride()).signum() != 0) {
      return Rational.ZERO;
    }
    run.statistics().add("dilates counted one by one", 1);
    return PointSums.of(original.dilate(factor), weight, run);
  }

  /** Returns the body's quasi-polynomial at k, which is positive unless reciprocity applies. */
  private Rational countBody(int k) {
    if (k > 0 && !open) {
      return count(body.stride().multiply(BigInteger.valueOf(k)));
    }
    Constraints dilate = body.polytope().dilate(BigInteger.valueOf(Math.abs(k)));
    if (k >= 0) {
      return PointSums.of(dilate, weight, run);
    }
    Constraints interior =
        new Constraints(body.rank(), List.of(), List.of(), dilate.inequalities());
    Rational count = PointSums.of(interior, weight, run);
    return body.rank() % 2 == 0 ? count : count.negate();
  }

  private Optional<Poles> bodyPoles() {
    return body.rank() == 0
        ? Optional.of(Poles.of(1, weight.degree() + 1))
        : survey().census().poles(weight.degree());
  }

  /** Returns whether one pass for all dilates fits, and beats that many separate counts. */
  private boolean prefersCones(int counts) {
    Settings.Method method = run.settings().method();
    if (body.rank() == 0 || method == Settings.Method.ENUMERATE) {
      return false;
    }
    Census census = survey().census();
    int r = body.rank();
    int degree = weight.degree();
    int lanes = PRIMES * Polarisation.countDirections(parts);
    if (census.residueClasses() * (r + degree + 1) * lanes > Moments.MAX_WORDS) {
      return false;
    }
    double inCounts =
        2
            + census.meanDenominator() / 2
            + (census.indexBits() < LARGE_INDEX_BITS ? 0 : LARGE_INDEX_GAIN);
    if (method == Settings.Method.AVERAGE || inCounts < counts) {
      return true;
    }
    double each = RootAverage.estimateSeconds(body.polytope().closure(), run);
    return inCounts * each < counts * (each + COUNT_OVERHEAD);
  }

  private Survey survey() {
    if (survey == null) {
      Cones cones = closedCones(parts.get(0));
      survey = new Survey(cones, new Census(cones, run));
    }
    return survey;
  }

  private Cones closedCones(Polarisation part) {
    Constraints closed = body.polytope().closure();
    return Cones.of(
        closed, LinearProgram.of(closed, run).orElseThrow(), part.forms(body.embedding()), run);
  }

  private Rational[] fromCones(int first, int count) {
    run.statistics().note("dilates", "all at once, by vertex denominators");
    Constraints closed = body.polytope().closure();
    LinearProgram program = LinearProgram.of(closed, run).orElseThrow();
    BigInteger largest = BigInteger.valueOf(Math.max(-first, first + count - 1));
    BigInteger points = new CountBound(closed, program).of(largest);
    Rational[] values = new Rational[count];
    Arrays.fill(values, Rational.ZERO);
    for (int p = 0; p < parts.size(); p++) {
      Polarisation part = parts.get(p);
      List<BigInteger[]> forms = part.forms(body.embedding());
      BigInteger[] ranges = Vectors.scale(Polarisation.ranges(forms, program), largest);
      BigInteger bound = points.multiply(part.magnitude(ranges, BigInteger.ONE));
      BigInteger factor = HalfOpen.factor(body.polytope(), forms);
      Cones cones =
          !body.isClosed()
              ? HalfOpen.cones(body.polytope(), forms, factor, run)
              : p == 0 ? survey().cones() : closedCones(part);
      BigInteger[] sums =
          Lanes.attempt(
              cones,
              bound,
              part.offsets(),
              run,
              lanes -> {
                LeafSums leaves = new LeafSums(part.in(lanes, body.rank(), BigInteger.ONE), true);
                Valuation valuation =
                    body.isClosed()
                        ? leaves
                        : new HalfOpen(leaves, body.polytope().inequalities().size(), factor);
                Residues total = new Summation(cones, valuation).total(run);
                return leaves.values(total, first, count, bound, run);
              });
      for (int i = 0; i < count; i++) {
        values[i] = values[i].add(Rational.of(sums[i], part.denominator()));
      }
    }
    return values;
  }
}
