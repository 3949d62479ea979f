package org.latticount.internal.question.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.latticount.error.SelfCheckException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Settings;

/**
 * Counts a polyhedron again in other coordinates, with its rows in another order and with other
 * primes and directions. Enumeration and the root average from another outer stage each get about
 * as long as the first count took. If neither finishes, the first method runs again.
 */
public final class Verification {
  private static final double LEAST_SECONDS = 0.3;
  private static final double TIME_FACTOR = 1.5;

  private Verification() {}

  /**
   * Returns what {@link Counting#count} does.
   *
   * @throws SelfCheckException if two routes disagree
   */
  public static Optional<BigInteger> count(Constraints polyhedron, Run run) {
    long start = System.nanoTime();
    Optional<BigInteger> count = Counting.count(polyhedron, run);
    confirm(polyhedron, count, LEAST_SECONDS + TIME_FACTOR * Budget.secondsSince(start), run);
    return count;
  }

  static void confirm(Constraints polyhedron, Optional<BigInteger> claim, double seconds, Run run) {
    Settings fresh = run.settings().withSeed(run.settings().seed() + 1);
    Constraints disguised = disguise(polyhedron.tightened(), new Random(fresh.seed()));
    Settings.Outer otherStage =
        fresh.outer() == Settings.Outer.SIMPCONE ? Settings.Outer.WALK : Settings.Outer.SIMPCONE;
    Map<String, Settings> routes = new LinkedHashMap<>();
    routes.put("enumeration", fresh.withMethod(Settings.Method.ENUMERATE));
    routes.put("the root average", fresh.withMethod(Settings.Method.AVERAGE).withOuter(otherStage));
    boolean confirmed = false;
    for (Map.Entry<String, Settings> route : routes.entrySet()) {
      Optional<Optional<BigInteger>> again =
          Budget.attempt(
              seconds, run.with(route.getValue()), turn -> Counting.count(disguised, turn));
      if (again.isPresent()) {
        compare(claim, again.get(), route.getKey(), run);
        confirmed = true;
      }
    }
    if (!confirmed) {
      compare(claim, Counting.count(disguised, run.with(fresh)), "a second count", run);
    }
  }

  private static void compare(
      Optional<BigInteger> claim, Optional<BigInteger> again, String route, Run run) {
    if (!claim.equals(again)) {
      throw new SelfCheckException(
          "the count is "
              + text(claim)
              + ", but "
              + route
              + " in other coordinates gives "
              + text(again));
    }
    run.statistics().add("pieces verified by " + route + " in other coordinates", 1);
  }

  private static String text(Optional<BigInteger> count) {
    return count.map(BigInteger::toString).orElse("infinite");
  }

  private static Constraints disguise(Constraints polyhedron, Random random) {
    int d = polyhedron.dimension();
    BigInteger[][] rows = AffineMap.identity(d).rows();
    for (int i = 0; i < d; i++) {
      rows[i] = Vectors.shift(rows[i], BigInteger.valueOf(random.nextInt(-9, 10)));
      int k = random.nextInt(d);
      if (k != i) {
        rows[i] =
            Vectors.addMultiple(
                rows[i], BigInteger.valueOf(random.nextBoolean() ? 1 : -1), rows[k]);
      }
    }
    Collections.shuffle(Arrays.asList(rows), random);
    Constraints moved = polyhedron.pullBack(new AffineMap(d, rows));
    List<BigInteger[]> equations = new ArrayList<>(moved.equations());
    List<BigInteger[]> inequalities = new ArrayList<>(moved.inequalities());
    Collections.shuffle(equations, random);
    Collections.shuffle(inequalities, random);
    return Constraints.of(d, equations, inequalities);
  }
}
