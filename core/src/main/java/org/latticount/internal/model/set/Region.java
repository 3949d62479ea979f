package org.latticount.internal.model.set;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** A polyhedron as an interval for each direction of a circuit. Narrowing can be undone. */
final class Region {
  private record Change(int direction, @Nullable BigInteger low, @Nullable BigInteger high) {}

  private final Circuit circuit;
  private final @Nullable BigInteger[] low;
  private final @Nullable BigInteger[] high;
  private final List<Change> changes = new ArrayList<>();

  /** A point of an earlier region, which often spares the next one a linear program. */
  private final Rational[] witness;

  /** Starts with the whole space, in which the definitions of all floors hold. */
  Region(Circuit circuit) {
    this.circuit = circuit;
    low = new BigInteger[circuit.directions().size()];
    high = new BigInteger[low.length];
    witness = new Rational[circuit.coordinates() + circuit.locals().size()];
    Arrays.fill(witness, Rational.ZERO);
    for (int[] definition : circuit.definitions().values()) {
      narrow(definition[0]);
      narrow(definition[1]);
    }
    changes.clear();
  }

  /** Returns 1 or -1 if the interval of its direction decides the threshold, and otherwise 0. */
  int value(Circuit.Threshold threshold) {
    BigInteger least = low[threshold.direction()];
    BigInteger most = high[threshold.direction()];
    if (least != null && least.compareTo(threshold.least()) >= 0) {
      return 1;
    }
    return most != null && most.compareTo(threshold.least()) < 0 ? -1 : 0;
  }

  /** Imposes the literal of a threshold; false, with no change, if its interval excludes that. */
  boolean narrow(int literal) {
    Circuit.Threshold threshold = (Circuit.Threshold) circuit.node(literal);
    int value = value(threshold);
    if (value == 0) {
      int direction = threshold.direction();
      changes.add(new Change(direction, low[direction], high[direction]));
      if (literal > 0) {
        low[direction] = threshold.least();
      } else {
        high[direction] = threshold.least().subtract(BigInteger.ONE);
      }
    }
    return value != -Integer.signum(literal);
  }

  int mark() {
    return changes.size();
  }

  void undo(int mark) {
    while (changes.size() > mark) {
      Change change = changes.remove(changes.size() - 1);
      low[change.direction()] = change.low();
      high[change.direction()] = change.high();
    }
  }

  /** Returns whether there is a rational point. */
  boolean isFeasible(Run run) {
    BitSet directions = new BitSet();
    int[] columns = collect(directions);
    if (witnessFits(directions)) {
      return true;
    }
    run.statistics().add("linear programs of the case split", 1);
    Optional<LinearProgram> program = LinearProgram.of(polyhedron(directions, columns), run);
    if (program.isPresent()) {
      Rational[] point = program.get().point();
      for (int i = 0; i < columns.length; i++) {
        witness[columns[i]] = point[i];
      }
    }
    return program.isPresent();
  }

  /** Returns the region over the coordinates and those floors that it constrains. */
  Constraints polyhedron() {
    BitSet directions = new BitSet();
    return polyhedron(directions, collect(directions));
  }

  /** Marks the directions that describe the region, and returns their columns, rising. */
  private int[] collect(BitSet directions) {
    BitSet used = new BitSet();
    used.set(0, circuit.coordinates());
    for (Change change : changes) {
      directions.set(change.direction());
      Renumbering.mark(terms(change.direction()).keySet(), used);
    }
    Renumbering.closeUnderFloors(used, circuit.locals());
    int[] columns = new int[used.cardinality()];
    for (int i = 0, column = -1; i < columns.length; i++) {
      column = used.nextSetBit(column + 1);
      columns[i] = column;
      int[] definition = circuit.definitions().get(column);
      if (definition != null) {
        directions.set(((Circuit.Threshold) circuit.node(definition[0])).direction());
      }
    }
    return columns;
  }

  private Constraints polyhedron(BitSet directions, int[] columns) {
    List<BigInteger[]> equations = new ArrayList<>();
    List<BigInteger[]> inequalities = new ArrayList<>();
    for (int d = directions.nextSetBit(0); d >= 0; d = directions.nextSetBit(d + 1)) {
      BigInteger[] row = Vectors.zero(columns.length + 1);
      for (Map.Entry<Integer, BigInteger> term : terms(d).entrySet()) {
        row[Arrays.binarySearch(columns, term.getKey())] = term.getValue();
      }
      BigInteger least = low[d];
      BigInteger most = high[d];
      if (least != null) {
        (least.equals(most) ? equations : inequalities).add(Vectors.shift(row, least.negate()));
      }
      if (most != null && !most.equals(least)) {
        inequalities.add(Vectors.shift(Vectors.negate(row), most));
      }
    }
    return Constraints.of(columns.length, equations, inequalities);
  }

  /** Moves the witness into the bounds on single columns, and tests it against the others. */
  private boolean witnessFits(BitSet directions) {
    for (int d = directions.nextSetBit(0); d >= 0; d = directions.nextSetBit(d + 1)) {
      if (terms(d).size() == 1) {
        int column = terms(d).keySet().iterator().next();
        witness[column] = clamp(d, witness[column]);
      }
    }
    for (int d = directions.nextSetBit(0); d >= 0; d = directions.nextSetBit(d + 1)) {
      Rational value = Rational.ZERO;
      for (Map.Entry<Integer, BigInteger> term : terms(d).entrySet()) {
        value = value.add(witness[term.getKey()].multiply(Rational.of(term.getValue())));
      }
      if (!clamp(d, value).equals(value)) {
        return false;
      }
    }
    return true;
  }

  private Rational clamp(int direction, Rational value) {
    BigInteger least = low[direction];
    BigInteger most = high[direction];
    if (least != null && value.compareTo(Rational.of(least)) < 0) {
      return Rational.of(least);
    }
    return most != null && value.compareTo(Rational.of(most)) > 0 ? Rational.of(most) : value;
  }

  private Map<Integer, BigInteger> terms(int direction) {
    return circuit.directions().get(direction).coefficients();
  }
}
