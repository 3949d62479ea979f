package org.latticount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.latticount.ParametricCount.Language;
import org.latticount.error.InputException;
import org.latticount.internal.math.lattice.Vectors;
import org.latticount.number.Rational;
import org.latticount.testing.Models;

/** Runs the generated code, and reads saved formulas. */
class FormulaOutputTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  /** Each has two parameters. Among them are keywords, infinite ranges and unexpanded powers. */
  private static final List<ParametricCount> FORMULAS =
      List.of(
          count("[n, m] -> { [i, j] : m <= 3i <= n and -5 <= 2j <= i }"),
          count(
              "[class, int] -> { [i, j] : class mod 3 = 1 and int <= i < 4 and (j = 0 or j > 0 > class) }"),
          ParametricCount.of(
              Sets.parse("[total, value] -> { [i] : total <= 2i <= value }"),
              Weight.parse("1/6 * i^3 - total"),
              OPTIONS),
          count(
              "[n, m] -> { [a, b, c, d] : a, b, c, d >= 0 and 113a + 271b + 389c + 557d <= 900n - m }"));

  private static final List<List<BigInteger>> POINTS =
      Stream.concat(
              Models.cube(2, 5).stream().map(List::of),
              Stream.of(List.of(Vectors.of(10_000, -9_999)), List.of(Vectors.of(-1001, -5000))))
          .toList();

  @TempDir private Path folder;

  @Test
  void pythonAgrees() throws Exception {
    for (ParametricCount formula : FORMULAS) {
      Files.writeString(
          folder.resolve("formula.py"),
          formula.write(Language.PYTHON)
              + "\nimport sys\nfor line in sys.stdin: print(count(*map(int, line.split())))\n");
      assertThat(run("python3", "formula.py")).isEqualTo(expected(formula, 1));
    }
  }

  @Test
  void cAgrees() throws Exception {
    for (ParametricCount formula : FORMULAS) {
      Files.writeString(
          folder.resolve("formula.c"),
          formula.write(Language.C)
              + """

              #include <inttypes.h>
              #include <stdio.h>
              int main(void) {
                int64_t a, b, result;
                while (scanf("%" SCNd64 " %" SCNd64, &a, &b) == 2) {
                  int status = count(a, b, &result);
                  if (status == 0) printf("%" PRId64 "\\n", result);
                  else puts(status == 1 ? "inf" : "refused");
                }
                return count(INT64_MAX, INT64_MIN, &result) == 2 ? 0 : 1;
              }
              """);
      run("cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror", "-ftrapv", "formula.c");
      assertThat(run(folder.resolve("a.out").toString()))
          .isEqualTo(expected(formula, scale(formula)));
    }
  }

  @Test
  void javaAgrees() throws Exception {
    for (ParametricCount formula : FORMULAS) {
      Path source =
          Files.writeString(folder.resolve("CountFormula.java"), formula.write(Language.JAVA));
      assertThat(
              java.util.spi.ToolProvider.findFirst("javac")
                  .orElseThrow()
                  .run(
                      System.out,
                      System.err,
                      "-proc:none",
                      "-cp",
                      folder.toString(),
                      source.toString()))
          .isZero();
      try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
        Method count =
            loader.loadClass("CountFormula").getMethod("count", BigInteger.class, BigInteger.class);
        List<String> values = new ArrayList<>();
        for (List<BigInteger> point : POINTS) {
          values.add(Objects.toString(count.invoke(null, point.toArray()), "inf"));
        }
        assertThat(values).isEqualTo(expected(formula, scale(formula)));
      }
    }
  }

  @Test
  void writesLatex() {
    assertThat(
            count("[n1, max_size] -> { [i] : 0 <= 2i <= n1 and max_size mod 2 = 1 }")
                .write(Language.LATEX))
        .isEqualTo(
            """
            \\begin{cases}
              1 + \\left\\lfloor \\frac{n_{1}}{2} \\right\\rfloor & \\text{if } n_{1} \\ge 0,\\ \
            \\mathit{max\\_size} \\bmod 2 = 1 \\\\
              0 & \\text{otherwise}
            \\end{cases}\
            """);
  }

  @Test
  void keepsNamesOutOfCode() throws IOException {
    String name = "x); import os \\\\input{a} */";
    ParametricCount formula =
        ParametricCount.read(versionOne().replace("[\"n\"]", "[\"" + name + "\"]"));
    for (Language language : Language.values()) {
      assertThat(formula.write(language).contains("import os"))
          .isEqualTo(language == Language.JSON);
    }
    assertThat(ParametricCount.read(formula.write(Language.JSON)).parameters())
        .isEqualTo(formula.parameters());
  }

  @Test
  void readsVersionOne() throws IOException {
    ParametricCount formula = ParametricCount.read(versionOne());
    assertThat(formula.valueAt(7)).contains(Rational.of(4));
    assertThat(formula.valueAt(-1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":1 | \"version\":2 | at /version: expected 1",
        "\"denominator\":\"2\" | \"denominator\":\"0\" | at /floors/0/denominator: expected a positive",
        "\"1\":\"1\" | \"7\":\"1\" | parameters or earlier floors",
        "\"exponent\":1 | \"exponent\":-1 | /exponent: expected positive",
        "\"pieces\": | \"pieces\" | line 1, column",
        "\"coefficient\":\"1\" | \"coefficient\":\"1/7\" | is damaged",
      })
  void namesTheFaultOfADamagedFile(String before, String after, String message) throws IOException {
    String damaged = versionOne().replace(before, after);
    assertThatThrownBy(() -> ParametricCount.read(damaged).valueAt(2))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String versionOne() throws IOException {
    return Files.readString(Path.of("src/test/resources/formula-1.json"));
  }

  private static ParametricCount count(String set) {
    return ParametricCount.of(Sets.parse(set), OPTIONS);
  }

  /** C and Java return the sum times the denominator of the weight. */
  private static int scale(ParametricCount formula) {
    return formula.parameters().contains("total") ? 6 : 1;
  }

  private static List<String> expected(ParametricCount formula, int scale) {
    return POINTS.stream()
        .map(
            point ->
                formula
                    .valueAt(point)
                    .map(v -> v.multiply(Rational.of(scale)).toString())
                    .orElse("inf"))
        .toList();
  }

  /** Runs a program on the points, and returns its lines. The test is skipped if there is none. */
  private List<String> run(String... command) throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(java.io.File.pathSeparator))
            .anyMatch(directory -> Files.isExecutable(Path.of(directory).resolve(command[0]))),
        command[0] + " is not installed");
    Path input =
        Files.write(
            folder.resolve("points"), POINTS.stream().map(p -> p.get(0) + " " + p.get(1)).toList());
    Path output = folder.resolve("output");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectInput(input.toFile())
            .redirectOutput(output.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(process.exitValue()).as(Files.readString(output)).isZero();
    return Files.readAllLines(output);
  }
}
