package org.latticount.internal.geometry.hull;

import java.util.ArrayList;
import java.util.List;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;

/** A simplicial cone plus a linear space. It starts as the whole space; each cut costs a line. */
final class Simplicial {
  private final List<Direction> lines = new ArrayList<>();
  private final List<Direction> rays = new ArrayList<>();
  private final Run run;

  Simplicial(int length, Run run) {
    this.run = run;
    for (int i = 0; i < length; i++) {
      lines.add(Direction.of(Vectors.unit(length, i)));
    }
  }

  List<Direction> lines() {
    return lines;
  }

  /** Ray i is positive on the i-th inequality that was taken, and zero on the others. */
  List<Direction> rays() {
    return rays;
  }

  /** Cuts with the row and returns true, unless the row vanishes on all lines. */
  boolean cut(Direction row, boolean equation) {
    run.checkAlive();
    for (int i = 0; i < lines.size(); i++) {
      int side = row.side(lines.get(i));
      if (side != 0) {
        Direction line = lines.remove(i);
        Direction ray = side > 0 ? line : line.negate();
        project(lines, row, ray);
        project(rays, row, ray);
        if (!equation) {
          rays.add(ray);
        }
        return true;
      }
    }
    return false;
  }

  private void project(List<Direction> vectors, Direction row, Direction along) {
    for (int i = 0; i < vectors.size(); i++) {
      if (row.side(vectors.get(i)) != 0) {
        run.checkAlive();
        vectors.set(i, row.meet(vectors.get(i), along));
      }
    }
  }
}
