package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.latticount.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that draws the results of a comparison. */
@Command(
    name = "benchmarks/run chart",
    description = "Prints an SVG chart of the times that 'compare --tsv FILE' wrote.")
public final class Chart implements Callable<Integer> {
  @Parameters(paramLabel = "FILE")
  private Path file = Path.of("");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(Launch.parser(new Chart()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    if (!Report.wrote(file)) {
      throw new InputException(file + ":1: expected '" + Report.VERSION + "'");
    }
    System.out.writeBytes(DotPlot.svg(Table.read(file, "input")).getBytes(StandardCharsets.UTF_8));
    return 0;
  }
}
