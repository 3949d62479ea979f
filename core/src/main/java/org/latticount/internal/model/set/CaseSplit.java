package org.latticount.internal.model.set;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.run.Run;

/**
 * The disjoint convex pieces of a circuit, by a depth-first search in the manner of DPLL.
 *
 * <p>Assuming a threshold narrows the region, and assuming a conjunction assumes its parts. A
 * denied conjunction is an obligation: one of its parts must fail. An open obligation is split on
 * one part, which fails in the first branch and holds in the second; so the branches are disjoint.
 * A region with no open obligation is a piece.
 *
 * <p>For a union this yields each member less the earlier ones. A member is cut only by those that
 * it meets, because an obligation that the region already fulfils is closed by a linear program.
 */
final class CaseSplit implements Iterator<Constraints> {
  /** The branch not yet taken, and the lengths of the records to which it goes back. */
  private record Branch(int literal, int assumed, int closed, int changes) {}

  private final Circuit circuit;
  private final Region region;
  private final Run run;
  private final Deque<Branch> branches = new ArrayDeque<>();

  /** Literals of conjunctions, oldest first. */
  private final List<Integer> assumed = new ArrayList<>();

  /** The obligations that are known to be fulfilled, oldest first. */
  private final List<Integer> closed = new ArrayList<>();

  private final BitSet isClosed = new BitSet();

  /** By node: 1 if it is assumed, -1 if it is denied. */
  private final int[] assumption;

  /** By node: 1 or -1 if the assumptions and the region's intervals decide it. */
  private final int[] value;

  private @Nullable Constraints found;

  CaseSplit(Circuit circuit, Run run) {
    this.circuit = circuit;
    this.run = run;
    region = new Region(circuit);
    assumption = new int[circuit.size() + 1];
    value = new int[circuit.size() + 1];
    branches.push(new Branch(circuit.root(), 0, 0, 0));
  }

  @Override
  public boolean hasNext() {
    while (found == null && !branches.isEmpty()) {
      Branch branch = branches.pop();
      goBack(branch);
      if (descend(branch.literal())) {
        found = region.polyhedron();
      }
    }
    return found != null;
  }

  @Override
  public Constraints next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Constraints piece = Objects.requireNonNull(found);
    found = null;
    return piece;
  }

  private void goBack(Branch branch) {
    while (assumed.size() > branch.assumed()) {
      assumption[Math.abs(assumed.remove(assumed.size() - 1))] = 0;
    }
    while (closed.size() > branch.closed()) {
      isClosed.clear(closed.remove(closed.size() - 1));
    }
    region.undo(branch.changes());
  }

  /** Follows first branches down to a piece; false if they end in a contradiction. */
  private boolean descend(int first) {
    int literal = first;
    while (assume(literal) && propagate() && region.isFeasible(run)) {
      int obligation = nextOpen();
      if (obligation == 0) {
        return true;
      }
      int part = simplestOpenPart(obligation);
      branches.push(new Branch(part, assumed.size(), closed.size(), region.mark()));
      literal = -part;
    }
    return false;
  }

  private boolean assume(int first) {
    Deque<Integer> pending = new ArrayDeque<>();
    pending.add(first);
    while (!pending.isEmpty()) {
      int literal = pending.remove();
      int node = Math.abs(literal);
      if (circuit.node(node) instanceof Circuit.Threshold) {
        if (!region.narrow(literal)) {
          return false;
        }
      } else if (assumption[node] == 0) {
        assumption[node] = Integer.signum(literal);
        assumed.add(literal);
        if (literal > 0) {
          for (int part : parts(node)) {
            pending.add(part);
          }
        }
      } else if (assumption[node] != Integer.signum(literal)) {
        return false;
      }
    }
    return true;
  }

  /** Closes the obligations that have a failed part, or only one part left that can fail. */
  private boolean propagate() {
    for (boolean changed = true; changed; ) {
      run.checkAlive();
      evaluate();
      changed = false;
      for (int i = 0; i < assumed.size(); i++) {
        int node = -assumed.get(i);
        if (node < 0 || isClosed.get(node)) {
          continue;
        }
        int open = 0;
        for (int part : parts(node)) {
          open += valueOf(part) == 0 ? 1 : 0;
        }
        if (valueOfParts(node) < 0) {
          close(node);
        } else if (open <= 1) {
          if (open == 0 || !assume(-simplestOpenPart(node))) {
            return false;
          }
          close(node);
          changed = true;
        }
      }
    }
    return true;
  }

  private void evaluate() {
    for (int node = 1; node <= circuit.size(); node++) {
      if (circuit.node(node) instanceof Circuit.Threshold threshold) {
        value[node] = region.value(threshold);
      } else {
        value[node] = assumption[node] != 0 ? assumption[node] : valueOfParts(node);
      }
    }
  }

  /**
   * Returns an obligation that the region may not fulfil, or 0. Unions come first, since choosing a
   * member narrows most. Then the newest: neighbours in a union tend to overlap most.
   */
  private int nextOpen() {
    List<Integer> order = new ArrayList<>();
    Deque<Integer> others = new ArrayDeque<>();
    for (int literal : assumed) {
      if (literal < 0 && !isClosed.get(-literal)) {
        if (isUnion(-literal)) {
          order.add(-literal);
        } else {
          others.push(-literal);
        }
      }
    }
    order.addAll(others);
    for (int obligation : order) {
      if (canHold(obligation)) {
        return obligation;
      }
      close(obligation);
    }
    return 0;
  }

  /** Returns whether some open way to fulfil the obligation is a conjunction. */
  private boolean isUnion(int obligation) {
    for (int part : parts(obligation)) {
      if (part < 0 && valueOf(part) == 0 && circuit.node(part) instanceof Circuit.Conjunction) {
        return true;
      }
    }
    return false;
  }

  /** Returns false only if a conjunction fails on the whole region, by its convex parts. */
  private boolean canHold(int conjunction) {
    Branch here = new Branch(0, assumed.size(), closed.size(), region.mark());
    boolean possible = true;
    for (int part : parts(conjunction)) {
      possible = possible && assume(part);
    }
    possible = possible && (region.mark() == here.changes() || region.isFeasible(run));
    goBack(here);
    return possible;
  }

  /** Prefers thresholds, both sides of which are convex, and among them the shortest. */
  private int simplestOpenPart(int conjunction) {
    int best = 0;
    long leastCost = Long.MAX_VALUE;
    for (int part : parts(conjunction)) {
      if (valueOf(part) == 0 && cost(part) < leastCost) {
        best = part;
        leastCost = cost(part);
      }
    }
    return best;
  }

  private long cost(int literal) {
    if (!(circuit.node(literal) instanceof Circuit.Threshold threshold)) {
      return Long.MAX_VALUE - 1;
    }
    long cost = 0;
    for (int column : circuit.directions().get(threshold.direction()).coefficients().keySet()) {
      cost += column < circuit.coordinates() ? 1 : circuit.coordinates() + 1;
    }
    return cost;
  }

  private void close(int obligation) {
    closed.add(obligation);
    isClosed.set(obligation);
  }

  private int valueOf(int literal) {
    return literal > 0 ? value[literal] : -value[-literal];
  }

  private int valueOfParts(int conjunction) {
    int least = 1;
    for (int part : parts(conjunction)) {
      least = Math.min(least, valueOf(part));
    }
    return least;
  }

  private int[] parts(int conjunction) {
    return ((Circuit.Conjunction) circuit.node(conjunction)).parts();
  }
}
