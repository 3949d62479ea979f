package org.latticount.internal.projection;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.latticount.error.LimitException;
import org.latticount.internal.lattice.Inverse;
import org.latticount.internal.lattice.Lll;
import org.latticount.internal.lattice.Matrices;
import org.latticount.internal.lattice.Vectors;
import org.latticount.internal.polyhedra.Constraints;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.set.Affine;
import org.latticount.internal.set.Formula;
import org.latticount.internal.set.Formulas;

/**
 * Moves that lead from any integer point of a fibre to its least one: a Gröbner basis of the
 * lattice of the slacks, by Hemmecke and Malkin's project-and-lift. The points at which no move
 * applies are one from each nonempty fibre, so they count the projection. The moves depend on the
 * coefficients of the hidden columns; the constants can only make them fewer.
 *
 * <p>A move is the amount by which each slack falls. It applies where no slack falls below zero.
 * The slacks become active one by one, and the moves always connect the fibres of the active ones.
 */
final class TestSet {
  /** The most moves that are held at once. */
  private static final int MAX_MOVES = 10_000;

  private final List<Affine> slacks;
  private final Cell context;
  private final Cells cells;
  private final List<Integer> active = new ArrayList<>();
  private List<BigInteger[]> moves = new ArrayList<>();

  /** Points are ordered first by this slack times this sign, then by degree, then in reverse. */
  private int leading;

  private int leadingSign;

  private TestSet(List<Affine> slacks, Cell context, Cells cells) {
    this.slacks = slacks;
    this.context = context;
    this.cells = cells;
  }

  /**
   * Returns a formula that holds at one integer point of each fibre that has any, among the fibres
   * over a context. That point has the least first slack.
   *
   * @param slacks forms that are at least zero, of full rank in the hidden columns
   */
  static Formula leastPoints(List<Affine> slacks, List<Integer> hidden, Cell context, Cells cells) {
    TestSet set = new TestSet(slacks, context, cells);
    List<BigInteger[]> rows = new ArrayList<>();
    slacks.forEach(slack -> rows.add(Forms.part(slack, hidden)));
    set.start(Matrices.of(rows), hidden.size());
    for (int slack = 0; slack < slacks.size(); slack++) {
      if (!set.active.contains(slack)) {
        set.lift(Matrices.of(rows), slack);
      }
    }
    set.complete(0, 1);
    cells.run().statistics().add("moves of test sets", set.moves.size());
    List<Formula> parts = new ArrayList<>();
    slacks.forEach(slack -> parts.add(Quantifiers.atLeastZero(slack)));
    for (BigInteger[] move : set.moves) {
      List<Formula> applies = new ArrayList<>();
      for (int i = 0; i < move.length; i++) {
        if (move[i].signum() > 0) {
          applies.add(Quantifiers.atLeastZero(set.after(move, i)));
        }
      }
      parts.add(Formulas.not(Formulas.and(applies)));
    }
    return Formulas.and(parts);
  }

  /** A lattice basis and one positive vector connect the fibres of independent slacks. */
  private void start(BigInteger[][] rows, int rank) {
    List<BigInteger[]> square = new ArrayList<>();
    for (int i = 0; square.size() < rank; i++) {
      square.add(rows[i]);
      if (Bezout.flag(square, rank, cells.run()).steps().size() == square.size()) {
        active.add(i);
      } else {
        square.remove(square.size() - 1);
      }
    }
    Collections.addAll(moves, Lll.reduce(Matrices.transpose(rows, rank), rows.length, cells.run()));
    BigInteger[] ones = new BigInteger[rank];
    Arrays.fill(ones, BigInteger.ONE);
    BigInteger[][] adjugate = Inverse.of(Matrices.of(square)).orElseThrow().adjugate();
    moves.add(Matrices.apply(rows, Vectors.primitive(Matrices.apply(adjugate, ones))));
  }

  /** Activates a slack, by a ray along which it grows or else by moves that never lower it. */
  private void lift(BigInteger[][] rows, int slack) {
    List<BigInteger[]> rising = new ArrayList<>();
    active.forEach(i -> rising.add(Bezout.withConstant(rows[i], 0)));
    rising.add(Bezout.withConstant(rows[slack], -1));
    Optional<LinearProgram> ray =
        LinearProgram.of(Constraints.of(rows[slack].length, rising), cells.run());
    if (ray.isPresent()) {
      moves.add(Matrices.apply(rows, Vectors.clearDenominators(ray.get().point())));
    } else {
      complete(slack, -1);
    }
    active.add(slack);
  }

  /** Buchberger's completion, smallest candidates first, with every move kept reduced. */
  private void complete(int slack, int sign) {
    leading = slack;
    leadingSign = sign;
    PriorityQueue<Candidate> pending = new PriorityQueue<>(Comparator.comparing(Candidate::size));
    moves.forEach(move -> pending.add(candidate(move)));
    moves = new ArrayList<>();
    while (!pending.isEmpty()) {
      BigInteger[] move = normalForm(pending.remove().vector());
      if (Vectors.isZero(move, move.length) || !canApply(move)) {
        continue;
      }
      List<BigInteger[]> kept = new ArrayList<>();
      for (BigInteger[] other : moves) {
        if (repeats(move, other, 1).signum() > 0) {
          pending.add(candidate(other));
        } else {
          kept.add(other);
          if (overlap(move, other)) {
            pending.add(candidate(Vectors.addMultiple(move, BigInteger.ONE.negate(), other)));
          }
        }
      }
      kept.add(move);
      moves = kept;
      if (moves.size() > MAX_MOVES) {
        throw new LimitException("a projection takes a test set of over " + MAX_MOVES + " moves");
      }
    }
  }

  private record Candidate(BigInteger[] vector, BigInteger size) {}

  private Candidate candidate(BigInteger[] vector) {
    BigInteger size = BigInteger.ZERO;
    for (int i : active) {
      size = size.add(vector[i].abs());
    }
    return new Candidate(vector, size);
  }

  /** Applies the moves to both ends of a vector until none applies. */
  private BigInteger[] normalForm(BigInteger[] vector) {
    BigInteger[] rest = vector;
    for (boolean changed = true; changed; ) {
      cells.run().checkAlive();
      changed = false;
      for (BigInteger[] move : moves) {
        for (int end = -1; end <= 1; end += 2) {
          BigInteger times = repeats(move, rest, end);
          if (times.signum() > 0) {
            rest = Vectors.addMultiple(rest, end > 0 ? times.negate() : times, move);
            changed = true;
          }
        }
      }
    }
    return descends(rest) ? rest : Vectors.negate(rest);
  }

  /** Returns how often a move applies to the positive or the negative part of a vector. */
  private BigInteger repeats(BigInteger[] move, BigInteger[] vector, int end) {
    for (int i : active) {
      if (move[i].signum() > 0 && vector[i].signum() != end) {
        return BigInteger.ZERO;
      }
    }
    BigInteger times = null;
    for (int i : active) {
      if (move[i].signum() > 0) {
        BigInteger quotient = vector[i].abs().divide(move[i]);
        times = times == null ? quotient : times.min(quotient);
      }
    }
    return Objects.requireNonNull(times);
  }

  private boolean descends(BigInteger[] vector) {
    int sign = leadingSign * vector[leading].signum();
    if (sign == 0) {
      sign = active.stream().map(i -> vector[i]).reduce(BigInteger.ZERO, BigInteger::add).signum();
    }
    for (int k = active.size() - 1; sign == 0 && k >= 0; k--) {
      sign = -vector[active.get(k)].signum();
    }
    return sign > 0;
  }

  private boolean overlap(BigInteger[] a, BigInteger[] b) {
    return active.stream().anyMatch(i -> a[i].signum() > 0 && b[i].signum() > 0);
  }

  /** Returns false only if the move fits into no fibre. */
  private boolean canApply(BigInteger[] move) {
    List<Affine> room = new ArrayList<>();
    active.forEach(i -> room.add(move[i].signum() > 0 ? after(move, i) : slacks.get(i)));
    return !cells.isEmpty(context.intersect(new Cell(List.of(), room)));
  }

  private Affine after(BigInteger[] move, int slack) {
    return Forms.addMultiple(
        slacks.get(slack), BigInteger.ONE, Forms.constant(move[slack].negate()));
  }
}
