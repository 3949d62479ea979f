package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes the results, a row at a time, as a Markdown table and as tab-separated values. */
final class Report {
  /** The first line of the tab-separated values. */
  static final String VERSION = "# latticount benchmark 1";

  /**
   * @param brief whether the Markdown table has the column too
   */
  private record Column(String name, boolean brief, Function<Result, String> cell) {}

  private final List<Column> columns = new ArrayList<>();
  private final PrintWriter markdown;
  private final Writer values;

  /** Writes the heads of both tables, with a column for each of our runs and for each peer. */
  Report(List<String> ours, List<Peer> peers, PrintWriter markdown, Writer values)
      throws IOException {
    this.markdown = markdown;
    this.values = values;
    columns.add(new Column("input", true, Result::label));
    for (String name : ours) {
      addRun(name, name.equals(Result.PLAIN));
    }
    for (Peer peer : peers) {
      addRun(peer.toString(), true);
      columns.add(new Column(peer + " options", false, result -> options(result, peer)));
    }
    addRatio("ratio", Result.PLAIN);
    if (ours.contains(Result.WARM)) {
      addRatio("warm ratio", Result.WARM);
    }
    columns.add(new Column("answers", true, Result::verdict));
    columns.add(
        new Column("answer", false, result -> Objects.toString(result.plain().answer(), "")));
    values.write(VERSION + "\n");
    line(Column::name);
    markdown.println(
        "|---" + "|--:".repeat((int) columns.stream().filter(Column::brief).count() - 1) + "|");
  }

  /** Returns three significant digits, and all those before the point. */
  static String figure(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    int whole = exact.precision() - exact.scale();
    return exact.setScale(Math.max(0, 3 - whole), RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns whether the file holds tab-separated results of this version. */
  static boolean wrote(Path file) throws IOException {
    return Table.lines(file).stream().limit(1).anyMatch(line -> line.strip().equals(VERSION));
  }

  void add(Result result) throws IOException {
    line(column -> column.cell().apply(result));
  }

  private void addRun(String name, boolean memoryInBrief) {
    Function<Result, Optional<Outcome>> run =
        result -> Optional.ofNullable(result.runs().get(name));
    columns.add(
        new Column(name + " s", true, run.andThen(found -> found.map(Report::time).orElse("-"))));
    columns.add(
        new Column(
            name + " MiB",
            memoryInBrief,
            run.andThen(found -> found.map(Report::memory).orElse("-"))));
  }

  private void addRatio(String title, String name) {
    columns.add(
        new Column(
            title,
            true,
            result -> result.ratio(name).map(ratio -> bounded(ratio, result, name)).orElse("-")));
  }

  private static String bounded(double ratio, Result result, String name) {
    boolean low = result.fastestPeer().orElseThrow().stopped();
    boolean high = result.run(name).orElseThrow().stopped();
    return low && high ? "-" : (low ? ">" : high ? "<" : "") + figure(ratio);
  }

  private static String time(Outcome outcome) {
    return outcome.failed() ? "failed" : (outcome.stopped() ? ">" : "") + figure(outcome.seconds());
  }

  private static String memory(Outcome outcome) {
    return outcome.kibibytes() == 0 ? "-" : Long.toString((outcome.kibibytes() + 1023) / 1024);
  }

  private static String options(Result result, Peer peer) {
    PeerRuns.Best best = result.peers().get(peer);
    return best == null ? "" : String.join(" ", best.options());
  }

  /** Keeps the characters that mean something in Markdown or HTML as text. */
  static String escape(String text) {
    return text.replaceAll("[\\\\|*`\\[]|<(?=\\p{Alpha}|[/!?])", "\\\\$0");
  }

  private void line(Function<Column, String> content) throws IOException {
    Function<Column, String> cell = content.andThen(text -> text.replaceAll("\\s", " "));
    values.write(columns.stream().map(cell).collect(Collectors.joining("\t", "", "\n")));
    values.flush();
    markdown.println(
        columns.stream()
            .filter(Column::brief)
            .map(cell.andThen(Report::escape))
            .collect(Collectors.joining(" | ", "| ", " |")));
    markdown.flush();
  }
}
