package org.latticount.internal.math.fraction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.latticount.error.LimitException;
import org.latticount.internal.run.Run;

/**
 * Adds up a sum to one reduced fraction. Most binomials of the terms are no poles of the sum, and
 * one common denominator would be vast. So the two fractions whose poles are most alike are added
 * first, which lets the false poles cancel early.
 */
public final class Simplifier {
  /** The most different denominators that are held. */
  private static final int MAX_DENOMINATORS = 100_000;

  /** How many fractions with a given pole are considered as partners. */
  private static final int PARTNERS = 32;

  private record Pair(int distance, long size, int first, int second) {}

  private final Run run;
  private final Map<Integer, Reduced> parts = new LinkedHashMap<>();
  private final Map<Integer, Set<Exponent>> poles = new HashMap<>();
  private final Map<Exponent, NavigableSet<Integer>> holders = new HashMap<>();
  private final PriorityQueue<Pair> pairs =
      new PriorityQueue<>(
          Comparator.comparingInt(Pair::distance)
              .thenComparingLong(Pair::size)
              .thenComparingInt(Pair::first));
  private int nextLabel;

  private Simplifier(Run run) {
    this.run = run;
  }

  public static Reduced of(FractionSum sum, int variables, Run run) {
    Map<List<Exponent>, Laurent> byDenominator = new LinkedHashMap<>();
    sum.forEach(
        run,
        term -> {
          Fraction positive = term.oriented(Exponent::isPositive);
          List<Exponent> key = positive.denominator().stream().sorted().toList();
          Laurent numerator = byDenominator.computeIfAbsent(key, unseen -> new Laurent());
          numerator.add(positive.numerator());
          if (numerator.isZero()) {
            byDenominator.remove(key);
          } else if (byDenominator.size() > MAX_DENOMINATORS) {
            throw new LimitException(
                "cannot add up terms with more than " + MAX_DENOMINATORS + " denominators");
          }
        });
    Simplifier simplifier = new Simplifier(run);
    byDenominator.forEach(
        (bottom, top) -> simplifier.put(Reduced.of(new Fraction(top, bottom), variables, run)));
    simplifier.addPairs();
    Reduced total = Reduced.of(new Fraction(new Laurent(), List.of()), variables, run);
    for (Reduced part : simplifier.parts.values()) {
      total = total.plus(part, run);
    }
    return total;
  }

  /** Adds fractions until no two have a pole in common. */
  private void addPairs() {
    parts.keySet().forEach(this::findPartner);
    while (!pairs.isEmpty()) {
      run.checkAlive();
      Pair pair = pairs.remove();
      if (parts.containsKey(pair.first())) {
        findPartner(
            parts.containsKey(pair.second())
                ? put(take(pair.first()).plus(take(pair.second()), run))
                : pair.first());
      }
    }
  }

  private void findPartner(int label) {
    Set<Exponent> own = poles(label);
    Pair best = null;
    for (Exponent pole : own) {
      NavigableSet<Integer> others = holders(pole);
      // Terms that arrived close together tend to be neighbours.
      List<Integer> near = new ArrayList<>();
      others.headSet(label, false).descendingSet().stream().limit(PARTNERS / 2).forEach(near::add);
      others.tailSet(label, false).stream().limit(PARTNERS / 2).forEach(near::add);
      for (int other : near) {
        int shared = (int) poles(other).stream().filter(own::contains).count();
        int distance = own.size() + poles(other).size() - 2 * shared;
        long size = (long) part(label).size() + part(other).size();
        Pair pair = new Pair(distance, size, label, other);
        best = best == null || pairs.comparator().compare(pair, best) < 0 ? pair : best;
      }
    }
    if (best != null) {
      pairs.add(best);
    }
  }

  private int put(Reduced part) {
    int label = nextLabel++;
    parts.put(label, part);
    poles.put(label, part.directions());
    poles(label).forEach(pole -> holders(pole).add(label));
    return label;
  }

  private Reduced take(int label) {
    Reduced part = part(label);
    poles(label).forEach(pole -> holders(pole).remove(label));
    poles.remove(label);
    parts.remove(label);
    return part;
  }

  private Reduced part(int label) {
    return Objects.requireNonNull(parts.get(label));
  }

  private Set<Exponent> poles(int label) {
    return Objects.requireNonNull(poles.get(label));
  }

  private NavigableSet<Integer> holders(Exponent pole) {
    return holders.computeIfAbsent(pole, unseen -> new TreeSet<>());
  }
}
