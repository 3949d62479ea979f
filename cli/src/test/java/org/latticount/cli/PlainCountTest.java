package org.latticount.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCountTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 <= x <= 7",
        "x >= 0",
        "x >= ",
        "[n] -> { [i] : 0 <= 2i < n }",
        "2 2\n0 1\n5 -1",
        ""
      })
  void theShortCutPrintsWhatTheParserDoes(String text, @TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("set"), text).toString();
    assertThat(PlainCount.of(new String[] {"count", file})).isNotNull();
    assertThat(Invocation.of("count", file))
        .isEqualTo(Invocation.of("count", "--method", "auto", file));
    assertThat(Invocation.of("count", "-e", text))
        .isEqualTo(Invocation.of("count", "--method", "auto", "-e", text));
  }

  @Test
  void optionsAreLeftToTheParser() {
    assertThat(Invocation.of("count", "--help").answer()).contains("Examples:");
    assertThat(Invocation.of("count", "-e", "-3 <= x <= 3").answer()).isEqualTo("7");
  }
}
