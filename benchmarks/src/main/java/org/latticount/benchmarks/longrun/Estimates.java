package org.latticount.benchmarks.longrun;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Sets what {@code estimate} predicts beside the time that each command then takes. */
public final class Estimates {
  private Estimates() {}

  /** Takes one command for each argument, with its words separated by spaces. */
  public static void main(String[] commands) throws IOException, InterruptedException {
    Timed.build("latticount");
    System.out.println("| command | predicted s | range | real s | ratio |\n|---|---|---|---|---|");
    for (String command : commands) {
      String[] words = command.split(" +", -1);
      String json =
          Timed.latticount(List.of("estimate"), (command + " --json").split(" +", -1)).out();
      JsonNode seconds = new ObjectMapper().readTree(json).get("seconds");
      double predicted = seconds.get("expected").asDouble();
      double real = Timed.latticount(List.of(words)).seconds();
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f | %.1f to %.1f | %.1f | %.2f |%n",
          command,
          predicted,
          seconds.get("low").asDouble(),
          seconds.get("high").asDouble(),
          real,
          predicted / real);
    }
  }
}
