package org.latticount.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.latticount.cli.Invocation;

class MeasureCommandsTest {
  private static final String TRIANGLE = "x, y >= 0; x + 2y <= 1";

  @Test
  void latexHoldsOnlyFormulasAndComments() {
    assertThat(Invocation.of("ehrhart", "--latex", "-e", "0 <= 2x <= 1").answer().lines())
        .containsExactly(
            "% dimension: 1",
            "\\[ E(t) = \\frac{1}{(1 - t) (1 - t^{2})} \\]",
            "\\[ E^\\circ(t) = \\frac{t^{3}}{(1 - t) (1 - t^{2})} \\]",
            "\\[ h^* = (1, 1) \\]",
            "% period: 2",
            "\\[ L(t) = 1 + \\frac{1}{2} t \\quad (t \\equiv 0 \\bmod 2) \\]",
            "\\[ L(t) = \\frac{1}{2} + \\frac{1}{2} t \\quad (t \\equiv 1 \\bmod 2) \\]");
  }

  @Test
  void aLongQuasiPolynomialIsGivenByWavesOrNotAtAll() {
    assertThat(Invocation.of("ehrhart", "-e", "x, y >= 0; 11x + 13y = 1").answer())
        .contains("period: 143", "sum of these waves", "W_1(t) = 12/143 + 1/143*t", "W_13(t)");
    String coins = "x, y >= 0; 1009x + 1013y = 1";
    assertThat(Invocation.of("ehrhart", "-e", coins).answer())
        .contains("period: 1022117", "h*-vector: too long", "--residue")
        .doesNotContain("W_1");
    assertThat(Invocation.of("ehrhart", "--waves", "-e", coins).answer()).contains("W_1013(t)");
  }

  @Test
  void aCancellingCyclotomicFactorGetsALineOfItsOwn() {
    assertThat(Invocation.of("ehrhart", "-e", "x, y >= 0; x + y <= 1; 3x = 1").answer())
        .contains("series: (1 + t^3) / (1 - t^3)^2")
        .doesNotContain("lowest terms");
    // The values are floor(t/2) + floor(t/3) + 1.
    assertThat(Invocation.of("ehrhart", "-e", "-1/3 <= x <= 1/2").answer())
        .contains("series: (1 + t + t^2 + t^3 + t^4) / ((1 - t^2)*(1 - t^3))");
    // The values are floor(t/4) + floor(t/6) + 1, and the pole at -1 is simple.
    assertThat(Invocation.of("ehrhart", "-e", "-1/6 <= x <= 1/4").answer())
        .contains("/ ((1 - t^4)*(1 - t^6))")
        .contains("/ ((1 - t)^2*Phi_2(t)*Phi_3(t)*Phi_4(t)*Phi_6(t))");
  }

  @Test
  void aHalfOpenPolytopeSaysWhereItsPolynomialFails() {
    assertThat(Invocation.of("ehrhart", "--interior", "-e", "0 <= x <= 1").answer())
        .endsWith("L(0) = 0, and from t = 1 on:\nL(t) = -1 + t");
  }

  @Test
  void anExcludedFaceOfNormalizStaysOutOfEveryDilate() {
    String cone = "amb_space 2\nnonnegative\nexcluded_faces 1\n1 -1\ngrading\n1 1\n";
    assertThat(Invocation.withInput(cone, "ehrhart", "--series", "-").answer())
        .isEqualTo("t / ((1 - t)*(1 - t^2))");
  }

  @Test
  void jsonHoldsNumbersAsStrings() {
    assertThat(Invocation.of("ehrhart", "--json", "--values", "2", "-e", TRIANGLE).answer())
        .isEqualTo("{\"values\":[\"1\",\"2\",\"4\"]}");
    assertThat(Invocation.of("ehrhart", "--json", "--residue", "-1", "-e", TRIANGLE).answer())
        .isEqualTo("{\"modulus\":\"2\",\"residue\":\"1\",\"polynomial\":[\"3/4\",\"1\",\"1/4\"]}");
    assertThat(Invocation.of("volume", "--json", "--normalized", "-e", TRIANGLE).answer())
        .startsWith("{\"volume\":\"1/2\",\"dimension\":2,\"lattice\":\"1/4\"")
        .endsWith("\"euclideanDecimal\":\"0.25\"}");
    assertThat(Invocation.of("integrate", "--json", "--weight", "x", "-e", TRIANGLE).answer())
        .isEqualTo("{\"integral\":\"1/12\"}");
  }

  @Test
  void theEmptySetHasTheSeriesAndTheVolumeZero() {
    assertThat(Invocation.of("ehrhart", "-e", "1 <= x <= 0").answer())
        .contains("dimension: -1", "series: 0", "L(t) = 0");
    assertThat(Invocation.of("volume", "--euclidean", "-e", "1 <= x <= 0").answer())
        .isEqualTo("0\n0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | unbounded   | volume -e x>=0
          2 | unbounded   | ehrhart --values 3 -e x>=0
          2 | at most one | volume --normalized --euclidean -e 0<=x<=1
          2 | at most one | ehrhart --values 3 --residue 1 -e 0<=x<=1
          2 | at most one | ehrhart --json --latex -e 0<=x<=1
          2 | at least 0  | ehrhart --values -1 -e 0<=x<=1
          2 | --weight    | integrate -e 0<=x<=1
          3 | listed up   | ehrhart --values 2000000000 -e 0<=x<=1
          3 | --residue   | ehrhart -e 1000000000000x=1
          """)
  void aFaultLeavesStdoutEmpty(int code, String reason, String arguments) {
    Invocation invocation = Invocation.of(arguments.split(" ", -1));
    assertThat(invocation.code()).isEqualTo(code);
    assertThat(invocation.err()).contains(reason);
    assertThat(invocation.out()).isEmpty();
  }
}
