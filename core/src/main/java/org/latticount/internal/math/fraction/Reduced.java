package org.latticount.internal.math.fraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** A Laurent polynomial over irreducible factors of binomials, in lowest terms. */
public final class Reduced {
  private final int variables;
  private final Laurent numerator;
  private final SortedMap<Cyclotomic, Integer> factors;

  /**
   * A fraction as it is printed.
   *
   * @param others further factors of the denominator, which make up no binomial, with their powers
   */
  public record Display(Fraction fraction, Map<Laurent, Integer> others) {}

  /** Cancels those factors, of the given directions, that divide the numerator. */
  private Reduced(
      int variables,
      Laurent top,
      SortedMap<Cyclotomic, Integer> factors,
      Set<Exponent> directions,
      Run run) {
    this.variables = variables;
    this.factors = factors;
    if (top.isZero()) {
      factors.clear();
    }
    List<Cyclotomic> suspects = new ArrayList<>(factors.keySet());
    suspects.removeIf(factor -> !directions.contains(factor.direction()));
    Collections.reverse(suspects);
    Laurent rest = top;
    // Whole binomials come first, as they keep the quotient sparse.
    for (Cyclotomic factor : suspects) {
      rest = factor.order() == 1 ? rest : cancel(rest, factor.divisors(), run);
    }
    for (Cyclotomic factor : suspects) {
      rest = cancel(rest, List.of(factor), run);
    }
    numerator = rest;
  }

  /** Reduces a fraction whose exponents b are all positive. */
  static Reduced of(Fraction fraction, int variables, Run run) {
    SortedMap<Cyclotomic, Integer> factors = new TreeMap<>();
    for (Exponent b : fraction.denominator()) {
      Cyclotomic.leading(b).divisors().forEach(factor -> factors.merge(factor, 1, Integer::sum));
    }
    Set<Exponent> suspects = fraction.numerator().size() > 1 ? directions(factors) : Set.of();
    return new Reduced(variables, fraction.numerator(), factors, suspects, run);
  }

  Set<Exponent> directions() {
    return directions(factors);
  }

  int size() {
    return numerator.size();
  }

  Reduced plus(Reduced other, Run run) {
    SortedMap<Cyclotomic, Integer> common = new TreeMap<>(factors);
    other.factors.forEach((factor, power) -> common.merge(factor, power, Math::max));
    Laurent sum = new Laurent();
    sum.add(numeratorOver(common, run));
    sum.add(other.numeratorOver(common, run));
    // A pole of only one summand cannot cancel.
    Set<Exponent> shared = directions();
    shared.retainAll(other.directions());
    return new Reduced(variables, sum, common, shared, run);
  }

  /** Returns the function over binomials alone, at the price of common factors if need be. */
  public Fraction binomialForm(Run run) {
    SortedMap<Cyclotomic, Integer> left = new TreeMap<>(factors);
    Map<Cyclotomic, Integer> cover = new HashMap<>();
    List<Exponent> binomials = new ArrayList<>();
    while (!left.isEmpty()) {
      binomials.add(left.lastKey().binomial());
      List<Cyclotomic> divisors = left.lastKey().divisors();
      divisors.forEach(factor -> cover.merge(factor, 1, Integer::sum));
      remove(left, divisors);
    }
    binomials.sort(Laurent.READING_ORDER);
    return new Fraction(numeratorOver(cover, run).sorted(), binomials);
  }

  /** Returns the function in lowest terms, with factors joined to binomials where possible. */
  public Display display(Run run) {
    SortedMap<Cyclotomic, Integer> left = new TreeMap<>(factors);
    List<Exponent> binomials = new ArrayList<>();
    SortedMap<Cyclotomic, Integer> single = new TreeMap<>();
    while (!left.isEmpty()) {
      Cyclotomic last = left.lastKey();
      if (left.keySet().containsAll(last.divisors())) {
        binomials.add(last.binomial());
        remove(left, last.divisors());
      } else {
        single.put(last, left.remove(last));
      }
    }
    binomials.sort(Laurent.READING_ORDER);
    Laurent one = Laurent.of(Rational.ONE, Exponent.zero(variables));
    Map<Laurent, Integer> others = new LinkedHashMap<>();
    single.forEach(
        (factor, power) ->
            others.put(
                Cyclotomic.times(one, Map.of(factor, 1), run).orElseThrow().sorted(), power));
    return new Display(new Fraction(numerator.sorted(), binomials), others);
  }

  private Laurent numeratorOver(Map<Cyclotomic, Integer> multiple, Run run) {
    Map<Cyclotomic, Integer> missing = new HashMap<>(multiple);
    factors.forEach((factor, power) -> missing.merge(factor, -power, Integer::sum));
    return Cyclotomic.times(numerator, missing, run).orElseThrow();
  }

  /** Divides by the product of some factors as often as it cancels. */
  private Laurent cancel(Laurent top, List<Cyclotomic> product, Run run) {
    Map<Cyclotomic, Integer> inverse = new HashMap<>();
    product.forEach(factor -> inverse.put(factor, -1));
    Laurent rest = top;
    while (factors.keySet().containsAll(product)) {
      Optional<Laurent> quotient = Cyclotomic.times(rest, inverse, run);
      if (quotient.isEmpty()) {
        break;
      }
      rest = quotient.get();
      remove(factors, product);
    }
    return rest;
  }

  private static void remove(Map<Cyclotomic, Integer> from, List<Cyclotomic> once) {
    once.forEach(
        factor -> from.computeIfPresent(factor, (f, power) -> power > 1 ? power - 1 : null));
  }

  private static Set<Exponent> directions(Map<Cyclotomic, Integer> factors) {
    Set<Exponent> directions = new LinkedHashSet<>();
    factors.keySet().forEach(factor -> directions.add(factor.direction()));
    return directions;
  }
}
