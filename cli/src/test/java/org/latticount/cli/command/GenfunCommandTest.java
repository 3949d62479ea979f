package org.latticount.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.latticount.cli.Invocation;

class GenfunCommandTest {
  private static final String SAVED =
      "{\"variables\":[\"x\"],\"terms\":[{\"numerator\":[{\"coefficient\":1,\"exponent\":[0]}],"
          + "\"denominator\":[[\"1\"]]}]}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x = 2; y = -3                       |                          | x^2/y^3",
        "x >= 1; x <= 0                      |                          | 0",
        "2x = 2y + 1                         |                          | 0",
        "x, y >= 0; 2x + 3y <= 100           | --at 1                   | 884",
        "x, y >= 0; 2x + 3y <= 100           | --at 1 --json            | {\"value\":\"884\"}",
        "x, y >= 0; 2x + 3y <= 100           | --at y=0,x=-1            | 1",
        "x >= 0                              | --at 1/3 --latex         | \\frac{3}{2}",
        "0 <= a <= b                         | --substitute a=q,b=q --simplify | 1/((1 - q)*(1 - q^2))",
        "0 <= a <= b                         | --substitute a=1 --simplify | 1/(1 - b)^2",
        "0 <= a <= b                         | --series 2               | 1 + b + a*b + b^2",
        "x <= 0                              | --substitute x=1/t --series 2 | 1 + t + t^2",
        "x >= 0 and x mod 3 != 1             | --simplify               | (1 + x^2)/(1 - x^3)",
        "x >= 0 and x mod 5 <= 1             | --simplify               | (1 + x)/(1 - x^5)",
        "x, y >= 0 and (x <= 0 or y <= 0)    | --simplify               | (1 - x*y)/((1 - x)*(1 - y))",
        "{ [x] : exists k : x = 3k and k >= 1 } | --simplify            | x^3/(1 - x^3)",
        "{ [lambda, x'] : lambda = 1 and x' = 2 } |                     | lambda_*x_^2",
        "{ [ab_c1] : ab_c1 = -2 }            | --latex                  | \\mathit{ab\\_c}_{1}^{-2}",
      })
  void answers(String set, @Nullable String options, String expected) {
    assertThat(run("genfun", set, options).answer()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "x + y >= 0          |                                | contains a line",
        "x != 0              |                                | opposite directions",
        "[n] -> { [x] : 0 <= x <= n } |                       | no parameters",
        "x >= 0              | --at 1                         | pole",
        "x >= -1             | --at 0                         | pole",
        "x >= 0              | --substitute x=1               | pole",
        "x >= 0              | --substitute x=2t              | coefficient 1",
        "x >= 0              | --substitute z=t               | one of the variables [x]",
        "x >= 0              | --substitute x=t,x=u           | twice",
        "x, y >= 0           | --at x=2                       | a value for 'y'",
        "x, y >= 0           | --at 1,2,3                     | one for each",
        "x <= 0              | --series 3                     | no series",
        "x >= 0; x + y = 0   | --series 3                     | no series",
        "x >= 0              | --max-index 0                  | from 1 to",
        "x >= 0              | --strategy fast --trace        | go with --strategy paper",
        "x >= 0              | --json --latex                 | one of",
        "x >= 0              | --rays 1                       | exactly one input",
        "x >= 0              | --apex 1                       | goes with",
      })
  void faults(String set, @Nullable String options, String reason) {
    assertRefused(run("genfun", set, options), reason);
  }

  @Test
  void conesMustBeSimplicial() {
    assertRefused(Invocation.of("genfun", "--rays", "1,2; 2,4"), "dependent");
    assertRefused(Invocation.of("genfun", "--rays", "1,2; 2"), "vector 2 has 1 entries");
    assertRefused(Invocation.of("genfun", "--facets", "1,2"), "expected 2 facets");
    assertRefused(Invocation.of("genfun", "--facets", "1,x"), "expected a number");
  }

  @Test
  void traceShowsChainMultiplierAndLift() {
    Invocation traced = Invocation.of("genfun", "--rays", "1,0; 5,12", "--trace");
    assertThat(traced.err().lines().limit(3))
        .containsExactly(
            "+ index 12, chain 12, k = 2, (g, b, kappa) = (2, 6, 1)",
            "  + index 2, chain 2, k = 1, (g, b, kappa) = (1, 2, 1)",
            "    - index 1");
    assertThat(traced.answer().lines()).hasSize(4);
    assertThat(Invocation.of("genfun", "--rays", "1,0; 5,12", "--graphviz").answer())
        .startsWith("digraph")
        .contains("n1 -> n2;", "n2 -> n4;", "n1 -> n5;")
        .endsWith("}");
  }

  @Test
  void savedJsonIsLoaded() {
    String saved = run("genfun", "x, y >= 0; 2x + 3y <= 100", "--json").answer();
    assertThat(Invocation.withInput(saved, "genfun", "--load", "-", "--at", "1").answer())
        .isEqualTo("884");
    assertThat(Invocation.withInput(SAVED, "genfun", "--load", "-").answer())
        .isEqualTo("1/(1 - x)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "]]}]}      | ]]}                 | cut short",
        "]]}]}      | ]]}]}{               | expected the end",
        "[0]        | [0, 1]               | expected 1 exponents",
        "[0]        | [0.5]                | expected an integer",
        "[0]        | [0 0]                | malformed JSON",
        ":1,        | :null,               | expected a number",
        "[\"1\"]    | [\"0\"]              | is zero",
        "{\"var     | // f {\"var         | nothing may stand before",
        "terms      | Terms                | the key \"terms\"",
        "[\"x\"]    | [\"x\", \"x\"]       | a new name",
        "[\"x\"]    | [\"x\"], \"version\": 2 | expected version 1",
      })
  void damagedJsonIsRefused(String good, String bad, String reason) {
    assertRefused(Invocation.withInput(SAVED.replace(good, bad), "genfun", "--load", "-"), reason);
  }

  @Test
  void omegaPrintsLikeGenfun() {
    String text = "1/((1 - x*L*M)*(1 - y/L)*(1 - z/M^2))";
    assertThat(run("omega", text, "--ge L --zero M --simplify").answer())
        .isEqualTo("(1 + x^2*y*z)/((1 - x^2*z)*(1 - x^2*y^2*z))");
    assertThat(Invocation.withInput(text, "omega", "-", "--ge", "L, M", "--series", "1").answer())
        .isEqualTo("1 + x");
    assertRefused(run("omega", text, null), "--ge or --zero");
    assertRefused(run("omega", text, "--ge L --zero L"), "twice");
    assertRefused(run("omega", "1/(1 - L)", "--ge L"), "does not converge");
  }

  @Test
  void spoolKeepsLongOutputIntact() throws IOException {
    String line = "λ𝑥^2 + ".repeat(1000) + "\n";
    StringWriter out = new StringWriter();
    try (Spool spool = new Spool()) {
      for (int i = 0; i < 700; i++) {
        spool.write(line);
      }
      spool.release(out);
    }
    assertThat(out.toString().equals(line.repeat(700))).isTrue();
  }

  private static Invocation run(String command, String text, @Nullable String options) {
    List<String> arguments = new ArrayList<>(List.of(command, "-e", text));
    if (options != null) {
      arguments.addAll(List.of(options.split(" ", -1)));
    }
    return Invocation.of(arguments.toArray(new String[0]));
  }

  private static void assertRefused(Invocation invocation, String reason) {
    assertThat(invocation.err()).contains(reason);
    assertThat(invocation.code()).isEqualTo(2);
    assertThat(invocation.out()).isEmpty();
  }
}
