package org.latticount.internal.io.writer;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.latticount.error.InputException;
import org.latticount.internal.geometry.hull.ConvexHull;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;
import org.latticount.number.Rational;

/** Writes a polyhedron as its vertices, rays and lines. */
public final class GeneratorWriter {
  private final int dimension;
  private final ConvexHull hull;

  /** Rows that end in their denominator, which is 0 for a direction. */
  private final List<BigInteger[]> vertices;

  private final List<BigInteger[]> rays;
  private final List<BigInteger[]> lines;

  public GeneratorWriter(SetModel model, Run run) {
    dimension = model.variables().size();
    hull =
        model.vertices().isEmpty()
            ? ConvexHull.of(InequalityWriter.polyhedron(model, "a list of vertices", run), run)
            : ConvexHull.ofPoints(dimension, model.vertices(), run);
    vertices = hull.vertices().stream().map(ConvexHull::homogeneous).toList();
    rays = hull.rays().stream().map(ray -> ConvexHull.resize(ray, dimension + 1)).toList();
    lines = hull.lines().stream().map(line -> ConvexHull.resize(line, dimension + 1)).toList();
  }

  public String latte() {
    if (!hull.isBounded()) {
      throw new InputException(
          "latte-vrep cannot hold an unbounded set; cdd, polylib and normaliz can");
    }
    return new MatrixText().line(size(), dimension + 1).lastFirst(vertices).toString();
  }

  public String cdd() {
    MatrixText text = new MatrixText().line("V-representation").linearity(lines.size());
    text.line("begin").line(size(), dimension + 1, "rational").lastFirst(lines);
    for (Rational[] vertex : hull.vertices()) {
      text.row(Stream.concat(Stream.of(Rational.ONE), Stream.of(vertex)).toList());
    }
    return text.lastFirst(rays).line("end").toString();
  }

  public String polyLib() {
    MatrixText text = new MatrixText().line("vertices").line(size(), dimension + 2);
    return text.flagged(0, lines).flagged(1, vertices).flagged(1, rays).toString();
  }

  /** Normaliz takes an empty matrix as absent, so the empty set is written as its inequality. */
  public String normaliz() {
    return InequalityWriter.ambientSpace(dimension)
        .item("vertices", vertices)
        .item("cone", hull.rays())
        .item("subspace", hull.lines())
        .item(
            "inhom_inequalities",
            vertices.isEmpty() ? hull.constraints().inequalities() : List.of())
        .toString();
  }

  private int size() {
    return vertices.size() + rays.size() + lines.size();
  }
}
