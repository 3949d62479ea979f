package org.latticount.internal.model.set;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.latticount.error.LimitException;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.run.Run;

/** Cuts a set without quantifiers into disjoint convex pieces. */
public final class Pieces {
  /** The most pieces that are held at once. */
  public static final int LIMIT = 100_000;

  private Pieces() {}

  /**
   * Returns polyhedra without strict rows. Their columns are the parameters, the variables, and
   * then auxiliary columns, which differ from piece to piece and are functions of the others at
   * every integer point. Dropping those maps the integer points of all pieces one to one onto the
   * set. A piece may have no integer point, and rows may be rounded.
   *
   * @throws LimitException beyond {@link #LIMIT} pieces
   */
  public static List<Constraints> of(SetModel model, Run run) {
    List<Constraints> pieces = new ArrayList<>();
    for (Iterator<Constraints> all = iterator(model, run); all.hasNext(); ) {
      if (pieces.size() == LIMIT) {
        throw new LimitException("the set falls into more than " + LIMIT + " convex pieces");
      }
      pieces.add(all.next());
    }
    return pieces;
  }

  /** Returns the pieces of {@link #of} one by one, in the same order and without a limit. */
  public static Iterator<Constraints> iterator(SetModel model, Run run) {
    Optional<Constraints> convex = Convex.of(model, run);
    return convex.isPresent()
        ? List.of(convex.get().tightened()).iterator()
        : new CaseSplit(new Circuit(model), run);
  }
}
