package org.latticount.internal.engine.average;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.leaf.Leaf;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.engine.term.CharacterLattice;
import org.latticount.internal.engine.term.ShortCharacter;
import org.latticount.internal.engine.term.Splitter;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.engine.term.WordTerm;
import org.latticount.internal.geometry.polyhedra.PivotMatrix;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.math.arithmetic.Words;
import org.latticount.internal.run.Run;

/**
 * Takes cones down to leaves, depth first: it splits for as long as the children together cost less
 * than the average itself. One instance serves one thread.
 *
 * <p>With dilations, a cone whose vertex has the denominator q carries {@code q + 1} constant
 * columns, for the dilates 0 to q. The last is the first, moved by q times the vertex.
 */
public final class Descent {
  /** A tree that costs more nanoseconds than this is handed out as several jobs. */
  private static final double LARGE_TREE = 4e6;

  /** A cone that costs more than this is a job of its own. */
  private static final double OWN_JOB = 0.3e6;

  private final int rank;
  private final Lanes lanes;
  private final CostModel costs;
  private final boolean dilations;
  private final Consumer<WordTerm> leaves;
  private final Run run;

  /** Each split at least halves the index. */
  private final WordTerm[] terms = new WordTerm[WordTerm.INDEX_BITS + 1];

  private final long[][] characters = new long[WordTerm.INDEX_BITS + 1][0];
  private @Nullable ShortCharacter shortCharacter;
  private @Nullable Splitter splitter;
  private double spent;
  private long splits;
  private long leafCount;
  private long leafIndices;

  /** Prepares to lend each leaf to the consumer. */
  public Descent(
      int rank,
      Lanes lanes,
      CostModel costs,
      boolean dilations,
      Consumer<WordTerm> leaves,
      Run run) {
    this.rank = rank;
    this.lanes = lanes;
    this.costs = costs;
    this.dilations = dilations;
    this.leaves = leaves;
    this.run = run;
  }

  /** Returns the denominator of the vertex of a tableau from {@link Cones}. */
  public static BigInteger vertexDenominator(Tableau tableau) {
    PivotMatrix matrix = tableau.matrix();
    if (matrix.fitsWords()) {
      long common = matrix.wordDenominator();
      for (int i = 0; i < matrix.rows() && common > 1; i++) {
        common = Words.gcd(common, Math.abs(matrix.word(i, tableau.rank())));
      }
      return BigInteger.valueOf(matrix.wordDenominator() / common);
    }
    BigInteger common = matrix.denominator();
    for (int i = 0; i < matrix.rows(); i++) {
      common = common.gcd(matrix.entry(i, tableau.rank()));
    }
    return matrix.denominator().divide(common);
  }

  /** As {@link Valuation.Evaluator#addBasis}. */
  public double addBasis(Tableau tableau, long coefficient, Consumer<Term> later) {
    PivotMatrix matrix = tableau.matrix();
    int constants = dilations ? vertexDenominator(tableau).intValueExact() + 1 : 1;
    spent = 0;
    if (matrix.fitsWords() && matrix.wordDenominator() <= Leaf.MAX_INDEX) {
      WordTerm term = load(tableau, coefficient, constants);
      int poles = costs.isTiny(term.index) ? rank / 2 : term.commonPoles();
      if (costs.leafIsObvious(term.index, poles, constants)) {
        lanes.mark(tableau, term.markers);
        dilateMarkers(term);
        leaf(term, poles);
        return spent;
      }
    }
    Term term = Cones.term(tableau, coefficient, lanes.riders(tableau));
    if (dilations) {
      term =
          new Term(
              coefficient,
              term.index(),
              dilate(term.lattice(), constants),
              dilate(term.riders(), constants));
    }
    if (costs.tree(term.index().bitLength(), constants) > OWN_JOB) {
      later.accept(term);
      return OWN_JOB;
    }
    return addTerm(term, later);
  }

  /** As {@link Valuation.Evaluator#addTerm}. */
  public double addTerm(Term term, Consumer<Term> later) {
    int width = term.riders()[0].length;
    int constants = width - rank;
    boolean fits = WordTerm.fits(term);
    boolean mustSplit = !fits || term.index().longValue() > Leaf.MAX_INDEX;
    if (term.index().equals(BigInteger.ONE)) {
      term = term.withLattice(new CharacterLattice(BigInteger.ONE, rank, width).basis());
    } else if (!fits
        || (mustSplit && costs.tree(term.index().bitLength(), constants) > LARGE_TREE)) {
      if (splitter == null) {
        splitter = new Splitter(rank, run);
      }
      splits++;
      splitter.children(term).forEach(later);
      return 10 * costs.choice(constants);
    }
    WordTerm top = at(0);
    top.loadLattice(term, width);
    lanes.mark(term.riders(), term.index(), top.markers);
    spent = 0;
    descend(0);
    return spent;
  }

  /** Moves the counts of the work so far to the run's statistics. */
  public void report() {
    run.statistics().add("splits", splits);
    run.statistics().add("leaves", leafCount);
    run.statistics().add("characters", leafIndices);
    splits = 0;
    leafCount = 0;
    leafIndices = 0;
  }

  private void descend(int depth) {
    WordTerm term = terms[depth];
    int constants = term.width - rank;
    int poles = term.commonPoles();
    if (costs.leafIsObvious(term.index, poles, constants)) {
      leaf(term, poles);
      return;
    }
    run.checkAlive();
    if (shortCharacter == null) {
      shortCharacter = new ShortCharacter(rank);
    }
    if (characters[depth].length < term.width) {
      characters[depth] = new long[term.width];
    }
    long[] rho = characters[depth];
    double perChild = costs.child(constants) + costs.leaf(0, poles, constants);
    shortCharacter.choose(term, perChild / costs.perCharacter(poles), rho);
    spent += costs.choice(constants);
    double children = 0;
    for (int l = 0; l < rank; l++) {
      children +=
          rho[l] == 0
              ? 0
              : costs.child(constants) + costs.leaf((double) Math.abs(rho[l]), poles, constants);
    }
    if (costs.allowsLeaf(term.index, poles)
        && costs.leaf((double) term.index, poles, constants) <= children) {
      leaf(term, poles);
      return;
    }
    splits++;
    term.orient(rho, lanes.laneFields());
    for (int j = 0; j < rank; j++) {
      if (rho[j] > 0) {
        term.pivotInto(at(depth + 1), rho, j, lanes.laneFields());
        descend(depth + 1);
      }
    }
  }

  private void leaf(WordTerm term, int poles) {
    leafCount++;
    leafIndices += term.index;
    spent += costs.leaf((double) term.index, poles, term.width - rank);
    leaves.accept(term);
  }

  private WordTerm at(int depth) {
    if (terms[depth] == null) {
      terms[depth] = new WordTerm(rank, lanes.size());
    }
    return terms[depth];
  }

  /** Takes the tableau's rows as generators, which is enough for a leaf. */
  private WordTerm load(Tableau tableau, long coefficient, int constants) {
    PivotMatrix matrix = tableau.matrix();
    WordTerm term = at(0);
    term.coefficient = coefficient;
    term.index = matrix.wordDenominator();
    term.reshape(term.index == 1 ? 0 : matrix.rows(), rank + constants);
    for (int i = 0; i < term.generators; i++) {
      long[] row = term.rows[i];
      matrix.copyWords(i, row);
      long step = Math.floorMod(row[rank], term.index);
      row[rank] = dilations ? 0 : step;
      for (int c = rank + 1; c < term.width; c++) {
        row[c] = row[c - 1] + step - (row[c - 1] + step >= term.index ? term.index : 0);
      }
    }
    return term;
  }

  private void dilateMarkers(WordTerm term) {
    for (int lane = 0; dilations && lane < lanes.size(); lane++) {
      long[] markers = term.markers[lane];
      long step = markers[rank];
      markers[term.width] = markers[rank + 1];
      markers[rank] = 0;
      for (int c = rank + 1; c < term.width; c++) {
        markers[c] = lanes.laneFields()[lane].add(markers[c - 1], step);
      }
    }
  }

  private BigInteger[][] dilate(BigInteger[][] rows, int constants) {
    BigInteger[][] dilated = new BigInteger[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      dilated[i] = Arrays.copyOf(rows[i], rank + constants);
      for (int t = 0; t < constants; t++) {
        dilated[i][rank + t] = rows[i][rank].multiply(BigInteger.valueOf(t));
      }
    }
    return dilated;
  }
}
