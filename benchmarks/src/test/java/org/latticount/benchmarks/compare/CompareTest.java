package org.latticount.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command on shell scripts that stand in for the programs. */
class CompareTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInputAndProgram() throws IOException {
    Files.writeString(folder.resolve("t.latte"), "1 3\n2 -1 -1\nnonnegative 2 1 2\n");
    script("ours", "echo 6");
  }

  @Test
  void reportsAgreement() throws IOException {
    script("barvinok_count", "echo '   6 '");
    assertThat(compare("--tsv", folder.resolve("out.tsv").toString())).isZero();
    assertThat(out.toString()).contains("| agree |", "geometric mean over 1 of 1 inputs");
    assertThat(Table.read(folder.resolve("out.tsv"), "input").get(0).get("answer")).isEqualTo("6");
  }

  @Test
  void failsOnAMismatch() throws IOException {
    script("barvinok_count", "echo '   7 '");
    assertThat(compare()).isEqualTo(1);
    assertThat(out.toString()).contains("MISMATCH");
    assertThat(err.toString()).contains("latticount answers 6", "barvinok answers 7");
  }

  @Test
  void givesBarvinokNoUnion() throws IOException {
    Files.writeString(folder.resolve("t.latte"), "1 <= x <= 7; x != 4");
    script("barvinok_count", "echo '   3 '");
    assertThat(compare()).isZero();
    assertThat(err.toString()).contains("cannot take a union");
  }

  @Test
  void stopsAPeerAndItsChildrenAtTheTimeOut() throws Exception {
    Path children = folder.resolve("children");
    script("barvinok_count", "sleep 600 & echo $! >> '" + children + "'; wait");
    assertThat(compare("--peer-timeout", "0.5")).isZero();
    assertThat(out.toString()).contains(">0.500", "unchecked");
    for (String child : Files.readAllLines(children)) {
      // A killed process that nobody has collected yet has no command.
      assertThat(ProcessHandle.of(Long.parseLong(child)).flatMap(found -> found.info().command()))
          .isEmpty();
    }
  }

  @Test
  void passesOverOurOwnCommandsOfThePeersNames() throws IOException {
    script("count", "exec latticount compat count \"$@\"");
    script("latte-count", "echo LattE");
    assertThat(new Programs(List.of(folder)).find(List.of("count", "latte-count")))
        .contains(folder.resolve("latte-count"));
  }

  @Test
  void overwritesNothingButResults() {
    assertThat(compare("--tsv", folder.resolve("t.latte").toString())).isEqualTo(2);
    assertThat(folder.resolve("t.latte")).content().startsWith("1 3");
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private int compare(String... more) {
    Stream<String> fixed =
        Stream.of(
            folder.resolve("t.latte").toString(),
            "--program=" + folder.resolve("ours"),
            "--peers=" + folder,
            "--peer=barvinok",
            "--repeats=2");
    return Launch.parser(new Compare())
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(Stream.concat(fixed, Stream.of(more)).toArray(String[]::new));
  }
}
