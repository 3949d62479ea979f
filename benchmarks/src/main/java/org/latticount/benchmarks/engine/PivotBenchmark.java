package org.latticount.benchmarks.engine;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.engine.outer.Cursor;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.geometry.polyhedra.Reduction;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.math.lattice.AffineMap;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.internal.run.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The walk over the bases of the 5 x 5 Birkhoff polytope: 10 rows and 17 columns. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class PivotBenchmark {
  private static final int ORDER = 5;

  /** {@code n! n^(n-2)}. */
  private static final int BASES = 15_000;

  private final Cones cones = birkhoff();
  private final Cursor cursor = cones.cursor();
  private final Tableau tableau = cones.root();
  private int column;
  private long visited;

  /** One pivot, averaged over the edges at the first basis and their returns. */
  @Benchmark
  @OperationsPerInvocation(2)
  public int pivot() {
    column = (column + 1) % tableau.rank();
    int row = 0;
    while (tableau.matrix().sign(row, column) == 0) {
      row++;
    }
    tableau.pivot(row, column);
    tableau.pivot(row, column);
    return row;
  }

  /** One basis: its pivot, the step back, and the ratio tests that find its children. */
  @Benchmark
  @OperationsPerInvocation(BASES)
  public long basis() {
    cursor.visit(cones.parts().get(0), (at, coefficient) -> visited++, () -> false, rest -> {});
    return visited;
  }

  private static Cones birkhoff() {
    int cells = ORDER * ORDER;
    Constraints polytope = Constraints.of(cells, Arrays.asList(AffineMap.identity(cells).rows()));
    for (int line = 0; line < 2 * ORDER; line++) {
      long[] sum = new long[cells + 1];
      for (int k = 0; k < ORDER; k++) {
        sum[line < ORDER ? line * ORDER + k : k * ORDER + line - ORDER] = 1;
      }
      sum[cells] = -1000;
      polytope = polytope.withEquation(Vectors.of(sum));
    }
    Run run = Run.start();
    Constraints reduced = Reduction.of(polytope, run).orElseThrow().polyhedron();
    return Cones.of(reduced, LinearProgram.of(reduced, run).orElseThrow(), List.of(), run);
  }
}
