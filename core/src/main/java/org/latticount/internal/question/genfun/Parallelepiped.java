package org.latticount.internal.question.genfun;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.math.fraction.Exponent;
import org.latticount.internal.math.fraction.Fraction;
import org.latticount.internal.math.fraction.Laurent;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Smith;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** Writes a term as one fraction: the points of a fundamental parallelepiped over its rays. */
final class Parallelepiped {
  private Parallelepiped() {}

  /** Returns the number of those points: the index of the cone itself, where D is its dual's. */
  static BigInteger size(Term term) {
    BigInteger box = BigInteger.ONE;
    for (BigInteger period : periods(term)) {
      box = box.multiply(period);
    }
    return box.divide(term.index());
  }

  /** Returns the sum over the constant columns, each with its weight, in the riders' variables. */
  static Fraction fraction(Term term, Rational[] weights, Run run) {
    int r = term.rank();
    boolean unimodular = term.index().equals(BigInteger.ONE);
    BigInteger[][] columns = Matrices.transpose(term.riders(), r + weights.length);
    BigInteger[] periods = periods(term);
    List<Exponent> rays = new ArrayList<>();
    for (int l = 0; l < r; l++) {
      BigInteger[] ray = unimodular ? columns[l] : Vectors.scale(columns[l], periods[l]);
      rays.add(new Exponent(Vectors.floorDivide(ray, term.index())));
    }
    Rational[] coefficients = new Rational[weights.length];
    Arrays.setAll(coefficients, c -> times(term.coefficient(), weights[c]));
    Laurent numerator = new Laurent();
    if (unimodular) {
      for (int c = 0; c < weights.length; c++) {
        numerator.add(coefficients[c], new Exponent(columns[r + c]));
      }
      return new Fraction(numerator, rays);
    }
    BigInteger[][] origins = new PaperTerms(term).constants();
    for (BigInteger[] step : steps(term, periods, run)) {
      run.checkAlive();
      for (int c = 0; c < weights.length; c++) {
        BigInteger[] point = columns[r + c];
        for (int l = 0; l < r; l++) {
          point =
              Vectors.addMultiple(point, origins[c][l].add(step[l]).mod(periods[l]), columns[l]);
        }
        numerator.add(coefficients[c], new Exponent(Vectors.floorDivide(point, term.index())));
      }
    }
    return new Fraction(numerator, rays);
  }

  private static Rational times(long factor, Rational weight) {
    return factor == 1
        ? weight
        : factor == -1 ? weight.negate() : weight.multiply(Rational.of(factor));
  }

  /** Returns for each slack its least positive value on its own ray. */
  private static BigInteger[] periods(Term term) {
    BigInteger[] periods = new BigInteger[term.rank()];
    for (int l = 0; l < periods.length; l++) {
      BigInteger common = term.index();
      for (int i = 0; i < periods.length && !common.equals(BigInteger.ONE); i++) {
        common = common.gcd(term.lattice()[i][l]);
      }
      periods[l] = term.index().divide(common);
    }
    return periods;
  }

  /** Returns the changes of the slacks by one lattice vector of each class modulo the rays. */
  private static List<BigInteger[]> steps(Term term, BigInteger[] periods, Run run) {
    int r = periods.length;
    BigInteger[][] rays = new BigInteger[r][r];
    for (int i = 0; i < r; i++) {
      BigInteger[] row = term.lattice()[i];
      Arrays.setAll(rays[i], l -> row[l].multiply(periods[l]).divide(term.index()));
    }
    Smith smith = Smith.of(rays, r, run);
    List<BigInteger[]> steps = new ArrayList<>();
    steps.add(Vectors.zero(r));
    for (int i = 0; i < r; i++) {
      BigInteger[] generator = new BigInteger[r];
      for (int l = 0; l < r; l++) {
        generator[l] = smith.right()[l][i].multiply(periods[l]).divide(smith.diagonal()[i]);
      }
      int size = steps.size() * smith.diagonal()[i].intValueExact();
      for (int at = 0; steps.size() < size; at++) {
        steps.add(Vectors.addMultiple(steps.get(at), BigInteger.ONE, generator));
      }
    }
    return steps;
  }
}
