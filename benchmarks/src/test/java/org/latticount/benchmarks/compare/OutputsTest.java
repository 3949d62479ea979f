package org.latticount.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputsTest {
  /** The segment from 0 to 1/2 has 1, 1, 2, 2, 3, 3, ... points. */
  private static final String HALF_SEGMENT =
      "{\"series\": {\"numerator\": [\"1\"], \"denominator\": [[1, 1], [2, 1]]}}";

  @Test
  void readsCounts() throws IOException {
    Answer six = new Answer.Value("6");
    assertThat(Outputs.latticount(Question.COUNT, "6\n")).isEqualTo(six);
    assertThat(Outputs.latte(Question.COUNT, "6\n")).isEqualTo(six);
    assertThat(Outputs.barvinok("POLYHEDRON Dimension:2\nRays 0 4\n   6 \n")).isEqualTo(six);
    assertThat(Outputs.barvinok("Rays 0 4\n  -1 \n")).hasToString("infinite");
    assertThat(Outputs.normaliz(Question.COUNT, "6 lattice points in polytope (module generators)"))
        .isEqualTo(six);
  }

  @Test
  void takesNoOtherNumberForAnAnswer() {
    assertThatThrownBy(() -> Outputs.barvinok("POLYHEDRON Dimension:2\nRays 0 4\n"))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Outputs.normaliz(Question.COUNT, "1 vertices of polyhedron\n"))
        .isInstanceOf(IOException.class);
    assertThatThrownBy(() -> Outputs.latte(Question.COUNT, "")).isInstanceOf(IOException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rank = 4 (maximal)", "affine dimension of the polyhedron = 3"})
  void dividesTheVolumeOfNormalizByAFactorial(String size) throws IOException {
    String output = size + "\nrank of recession monoid = 0\nvolume (lattice normalized) = 9/2\n";
    assertThat(Outputs.normaliz(Question.VOLUME, output))
        .isEqualTo(Outputs.latte(Question.VOLUME, "     Answer: 3/4\n     Decimal: 0.75\n"));
  }

  @Test
  void comparesSeriesAsRationalFunctions() throws IOException {
    Answer ours = Outputs.latticount(Question.EHRHART, HALF_SEGMENT);
    assertThat(ours).hasToString("1 1 2 2 3 3 ...");
    assertThat(ours.agreesWith(normaliz("1 1", "2:2"))).isTrue();
    assertThat(ours.agreesWith(normaliz("1 1 0 0 0 0 0 0 0 1", "2:2"))).isFalse();
  }

  @Test
  void turnsAPolynomialIntoItsSeries() throws IOException {
    // Reeve's tetrahedra of heights 13 and 12 have a negative and a missing coefficient.
    Answer negative =
        Outputs.latte(Question.EHRHART, " + 1 * t^0 - 1/6 * t^1 + 1 * t^2 + 13/6 * t^3\n\n");
    Answer missing = Outputs.latte(Question.EHRHART, " + 1 * t^0 + 1 * t^2 + 2 * t^3\n\n");
    assertThat(negative.agreesWith(normaliz("1 0 12", "1:4"))).isTrue();
    assertThat(missing.agreesWith(normaliz("1 0 11", "1:4"))).isTrue();
    assertThat(missing.agreesWith(negative)).isFalse();
  }

  private static Answer normaliz(String numerator, String denominator) throws IOException {
    return Outputs.normaliz(
        Question.EHRHART,
        "Ehrhart series:\n"
            + numerator
            + " \ndenominator with 2 factors:\n"
            + denominator
            + "  \n");
  }
}
