package org.latticount.internal.question.genfun;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.latticount.internal.engine.paper.ConeModel;
import org.latticount.internal.engine.paper.JointAverage;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.math.lattice.Inverse;
import org.latticount.internal.math.lattice.Matrices;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** Translates between the engine's terms and the paper's averages. */
public final class PaperTerms {
  private final BigInteger[][] facets;
  private final BigInteger[][] constants;

  /** The riders as affine forms in the lattice coordinates z, with all constant columns. */
  private final BigInteger[][] forms;

  private final long coefficient;

  /** Solves {@code D z = M x + m} for the slacks x. */
  PaperTerms(Term term) {
    int r = term.rank();
    int width = term.lattice()[0].length;
    Inverse inverse = Inverse.of(term.lattice()).orElseThrow();
    BigInteger[][] slacks = Matrices.multiply(inverse.adjugate(), term.lattice(), width);
    for (int i = 0; i < r; i++) {
      slacks[i] = Vectors.negate(slacks[i]);
      System.arraycopy(Vectors.scale(inverse.adjugate()[i], term.index()), 0, slacks[i], 0, r);
      slacks[i] = Vectors.floorDivide(slacks[i], inverse.determinant());
    }
    facets = slacks;
    constants = Arrays.copyOfRange(Matrices.transpose(slacks, width), r, width);
    forms = new BigInteger[term.riders().length][];
    Arrays.setAll(
        forms,
        i -> Vectors.floorDivide(compose(term.riders()[i], slacks, BigInteger.ONE), term.index()));
    coefficient = term.coefficient();
  }

  /** Returns the slacks at {@code z = 0}, for each constant column. */
  BigInteger[][] constants() {
    return constants;
  }

  /** Returns the cone's constant-term model, whose markers are z. */
  JointAverage model(Run run) {
    return ConeModel.of(facets, constants, run);
  }

  /** Returns a descendant of the model as a descendant of the term. */
  Term descendant(JointAverage state) {
    return termOf(state, coefficient, forms);
  }

  /**
   * Returns an average with a diagonal block as a term: each binding variable is replaced by the
   * root {@code u^(-1/s)} of its equation. Its markers must be lattice coordinates.
   *
   * @param forms the riders, as affine forms in the markers with a constant for each numerator
   */
  public static Term termOf(JointAverage state, long coefficient, BigInteger[][] forms) {
    int r = state.markers();
    BigInteger index = state.index();
    BigInteger[] chain = state.chain();
    List<BigInteger[]> columns = new ArrayList<>(List.of(state.factors()));
    columns.addAll(List.of(state.numerators()));
    columns.replaceAll(
        monomial -> {
          BigInteger[] column = Vectors.scale(Arrays.copyOf(monomial, r), index);
          for (int i = 0; i < chain.length; i++) {
            BigInteger times = monomial[r + i].multiply(index.divide(chain[i]));
            column = Vectors.addMultiple(column, times.negate(), state.carried()[i]);
          }
          return column;
        });
    BigInteger[][] lattice = Matrices.transpose(Matrices.of(columns), r);
    BigInteger[][] riders = new BigInteger[forms.length][];
    Arrays.setAll(riders, i -> compose(forms[i], lattice, index));
    return new Term(coefficient * state.sign(), index, lattice, riders);
  }

  /** Returns {@code scale} times a form in variables that are {@code rows / scale}. */
  private static BigInteger[] compose(BigInteger[] form, BigInteger[][] rows, BigInteger scale) {
    BigInteger[] composed = Matrices.combine(form, rows, form.length);
    for (int c = rows.length; c < form.length; c++) {
      composed[c] = composed[c].add(form[c].multiply(scale));
    }
    return composed;
  }
}
