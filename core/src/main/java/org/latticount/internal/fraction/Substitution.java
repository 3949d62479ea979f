package org.latticount.internal.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.latticount.error.InputException;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/**
 * A monomial substitution {@code y^a -> t^(rows a)}, under which single terms may have poles.
 *
 * <p>As in Barvinok and Woods, every term is expanded in s at {@code y = t^rows exp(s beta)} with
 * one common direction beta. If the sum is regular there, the negative powers of s cancel and the
 * constant terms add up to its value.
 *
 * @param dimension the number of variables before; each row stands for one after
 * @param verified whether to refuse a sum whose negative powers stay, or whose limit depends on the
 *     direction; otherwise the caller knows it to be regular
 */
public record Substitution(FractionSum source, int dimension, BigInteger[][] rows, boolean verified)
    implements FractionSum {
  @Override
  public void forEach(Run run, Consumer<Fraction> out) {
    int[] lost = Directions.lostBy(rows, dimension, run);
    List<BigInteger[]> directions = Directions.candidates(lost, dimension);
    // With one lost coordinate every direction serves.
    if (lost.length > (verified ? 0 : 1) && dropUnfit(directions, run) && verified) {
      verify(directions, run);
    }
    source.forEach(run, term -> new Expansion(term, directions.get(0), run).coefficient(0, out));
  }

  /** Keeps the directions that serve, and returns whether any term has a pole. */
  private boolean dropUnfit(List<BigInteger[]> directions, Run run) {
    boolean[] poles = {false};
    source.forEach(
        run,
        term -> {
          for (Exponent b : term.denominator()) {
            if (b.map(rows).isZero()) {
              poles[0] = true;
              directions.removeIf(beta -> Vectors.dot(beta, b.entries()).signum() == 0);
            }
          }
        });
    if (directions.size() < 2) {
      throw Directions.noneServes();
    }
    return poles[0];
  }

  private void verify(List<BigInteger[]> directions, Run run) {
    Fingerprint fingerprint = new Fingerprint(rows.length, run);
    source.forEach(
        run,
        term -> {
          new Expansion(term, directions.get(0), run)
              .coefficient(0, part -> fingerprint.add(0, part, true));
          Expansion generic = new Expansion(term, directions.get(directions.size() - 1), run);
          for (int k = 0; k <= generic.poles; k++) {
            int order = k;
            generic.coefficient(order, part -> fingerprint.add(order, part, false));
          }
        });
    if (!fingerprint.allZero()) {
      throw new InputException(
          "the function has a pole under this substitution: infinitely many points meet in one"
              + " monomial");
    }
  }

  /** The Laurent series in s of one term. */
  private final class Expansion {
    private final Laurent numerator;
    private final BigInteger[] beta;
    private final Run run;
    private final int poles;

    /** The binomials that do not vanish: their images, and their exponents times beta. */
    private final List<Exponent> images = new ArrayList<>();

    private final List<BigInteger> slopes = new ArrayList<>();

    /** {@code s^poles} over the binomials that vanish. */
    private final Rational[] todd;

    Expansion(Fraction term, BigInteger[] beta, Run run) {
      this.numerator = term.numerator();
      this.beta = beta;
      this.run = run;
      List<BigInteger> vanishing = new ArrayList<>();
      for (Exponent b : term.denominator()) {
        Exponent image = b.map(rows);
        (image.isZero() ? vanishing : slopes).add(Vectors.dot(beta, b.entries()));
        if (!image.isZero()) {
          images.add(image);
        }
      }
      poles = vanishing.size();
      Rational[] series = PowerSeries.constant(Rational.ONE, poles + 1);
      for (BigInteger slope : vanishing) {
        run.checkAlive();
        series = PowerSeries.divide(series, PowerSeries.binomial(Rational.ONE, slope, poles + 1));
      }
      todd = series;
    }

    /** Streams fractions whose sum is the coefficient of {@code s^-order}. */
    void coefficient(int order, Consumer<Fraction> out) {
      int power = poles - order;
      Map<Exponent, Rational[]> top = new LinkedHashMap<>();
      numerator
          .monomials()
          .forEach(
              (a, c) ->
                  top.merge(
                      a.map(rows),
                      PowerSeries.exponential(c, Vectors.dot(beta, a.entries()), power + 1),
                      PowerSeries::add));
      distribute(0, power, Arrays.copyOf(todd, power + 1), List.of(), top, out);
    }

    /**
     * Takes from each remaining binomial in turn one summand of {@code 1 / (1 - z exp(b s)) = sum
     * (exp(b s) - 1)^k z^k / (1 - z)^(k + 1)}, with the k adding up to at most the budget.
     *
     * @param raised each z so far, k times
     */
    private void distribute(
        int from,
        int budget,
        Rational[] series,
        List<Exponent> raised,
        Map<Exponent, Rational[]> top,
        Consumer<Fraction> out) {
      run.checkAlive();
      Exponent shift = raised.stream().reduce(Exponent.zero(rows.length), Exponent::plus);
      Laurent sum = new Laurent();
      top.forEach(
          (a, c) -> sum.add(PowerSeries.coefficient(series, c, series.length - 1), a.plus(shift)));
      if (!sum.isZero()) {
        out.accept(new Fraction(sum, images).over(raised));
      }
      for (int j = from; j < images.size() && budget > 0; j++) {
        if (slopes.get(j).signum() != 0) {
          Rational[] step = PowerSeries.exponential(Rational.ONE, slopes.get(j), series.length);
          step[0] = Rational.ZERO;
          List<Exponent> more = new ArrayList<>(raised);
          more.add(images.get(j));
          distribute(j, budget - 1, PowerSeries.multiply(series, step), more, top, out);
        }
      }
    }
  }
}
