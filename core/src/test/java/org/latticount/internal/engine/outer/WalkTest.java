package org.latticount.internal.engine.outer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.run.Run;
import org.latticount.testing.RandomPolytopes;
import org.latticount.testing.Seeds;

class WalkTest {
  @Test
  void savedTableauxGiveTheSameWalkAsPivotingBack() {
    Seeds.forEach(
        200,
        random -> {
          // The largest entries overflow a word on the way.
          int size = new int[] {1, 5, 1 << 20}[random.nextInt(3)];
          Constraints polytope = RandomPolytopes.box(5, 3);
          for (int cut = 0; cut < 4; cut++) {
            polytope = polytope.withInequality(RandomPolytopes.form(random, 5, size));
          }
          Run run = Run.start();
          LinearProgram program = LinearProgram.of(polytope, run).orElse(null);
          if (program != null) {
            Tableau root = Cones.of(polytope, program, List.of(), run).root();
            List<String> plain = visited(root.copy(), 0);
            assertThat(plain).hasSizeGreaterThan(5).doesNotHaveDuplicates();
            assertThat(visited(root.copy(), 200)).isEqualTo(plain);
            assertThat(visited(root.copy(), 1 << 16)).isEqualTo(plain);
          }
        });
  }

  private static List<String> visited(Tableau tableau, int savedEntries) {
    List<String> seen = new ArrayList<>();
    new Walk(tableau, savedEntries)
        .search((at, coefficient) -> seen.add(describe(at)), () -> false, rest -> {});
    return seen;
  }

  private static String describe(Tableau tableau) {
    StringBuilder text = new StringBuilder(Arrays.toString(tableau.basis()));
    for (int i = 0; i < tableau.matrix().rows(); i++) {
      text.append(Arrays.toString(tableau.matrix().row(i)));
    }
    return text.toString();
  }
}
