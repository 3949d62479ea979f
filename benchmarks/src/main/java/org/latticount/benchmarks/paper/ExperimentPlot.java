package org.latticount.benchmarks.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Draws the experiment as SVG: a column for each dimension, with terms, their ratios, and depth.
 */
final class ExperimentPlot {
  private static final List<String> METHODS =
      List.of("bound", "cteuclid", "decdenu", "paper", "fast", "LattE");
  private static final List<String> COLOURS =
      List.of("#888888", "#d55e00", "#e69f00", "#0072b2", "#009e73", "#000000");
  private static final int LEFT = 70;
  private static final int WIDTH = 160;
  private static final int HEIGHT = 200;
  private static final int GAP = 50;
  private static final int MAX_DIGITS = 60;

  private final StringBuilder svg = new StringBuilder();

  private ExperimentPlot() {}

  static String of(List<Experiment.Row> rows) {
    ExperimentPlot plot = new ExperimentPlot();
    int width = LEFT + Experiment.DIMENSIONS.length * (WIDTH + GAP) - 25;
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d 830' font-family='sans-serif'"
            + " font-size='13'><rect width='100%%' height='100%%' fill='white'/>",
        width);
    for (int i = 0; i < METHODS.size(); i++) {
      int x = LEFT + 115 * i;
      plot.add("<path d='M%d 20h24' stroke='%s' stroke-width='3'/>", x, COLOURS.get(i));
      plot.text(x + 30, 24, "start", METHODS.get(i));
    }
    plot.text(width - 25, 24, "end", "hollow marks: estimated by sampling");
    List<String> titles = List.of("terms", "terms / those of paper", "depth");
    for (int i = 0; i < titles.size(); i++) {
      plot.add(
          "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>%s</text>",
          top(i) + HEIGHT / 2, titles.get(i));
    }
    plot.text(width / 2.0, 818, "middle", "index of the dual cone");
    for (int i = 0; i < Experiment.DIMENSIONS.length; i++) {
      int d = Experiment.DIMENSIONS[i];
      int x = LEFT + i * (WIDTH + GAP);
      List<Experiment.Row> own = rows.stream().filter(row -> row.dimension() == d).toList();
      plot.text(x + WIDTH / 2.0, 54, "middle", "dimension " + d);
      plot.column(x, own);
    }
    return plot.svg.append("</svg>\n").toString();
  }

  /** An axis from 0 to {@code top}, with a label at each multiple of the step. */
  private record Axis(int top, int step, IntFunction<String> label) {}

  private static int top(int panel) {
    return 65 + panel * (HEIGHT + GAP + 5);
  }

  private void column(int x, List<Experiment.Row> rows) {
    Function<Experiment.Row, Double> digits = row -> Math.log10(row.size().leaves());
    double highest = rows.stream().mapToDouble(digits::apply).max().orElseThrow();
    int step = (int) Math.ceil(highest / 6);
    panel(
        x,
        top(0),
        rows,
        digits,
        new Axis(step * (int) Math.ceil(highest / step), step, tick -> "1e" + tick));

    Map<Integer, Double> paper = new HashMap<>();
    rows.stream()
        .filter(row -> row.method().equals("paper"))
        .forEach(row -> paper.put(row.digits(), row.size().leaves()));
    panel(
        x,
        top(1),
        rows.stream().filter(row -> !List.of("bound", "cteuclid").contains(row.method())).toList(),
        row -> 2 * row.size().leaves() / Objects.requireNonNull(paper.get(row.digits())),
        new Axis(4, 1, tick -> Double.toString(tick / 2.0)));

    panel(
        x,
        top(2),
        rows.stream().filter(row -> row.size().depth() > 0).toList(),
        row -> Math.log(row.size().depth()) / Math.log(2),
        new Axis(7, 1, tick -> Integer.toString(1 << tick)));
  }

  private void panel(
      int x, int y, List<Experiment.Row> rows, Function<Experiment.Row, Double> height, Axis axis) {
    for (int tick = 0; tick <= axis.top(); tick += axis.step()) {
      double at = y + HEIGHT - (double) HEIGHT * tick / axis.top();
      add("<path d='M%d %.1fh%d' stroke='#e4e4e4'/>", x, at, WIDTH);
      text(x - 6, at + 4, "end", axis.label().apply(tick));
    }
    for (int digits = 0; digits <= MAX_DIGITS; digits += 20) {
      text(x + (double) WIDTH * digits / MAX_DIGITS, y + HEIGHT + 18, "middle", "1e" + digits);
    }
    for (int i = 0; i < METHODS.size(); i++) {
      add("<g stroke='%s' stroke-width='1.4'>", COLOURS.get(i));
      StringJoiner line = new StringJoiner(" ");
      StringBuilder marks = new StringBuilder();
      for (Experiment.Row row : rows) {
        if (row.method().equals(METHODS.get(i))) {
          double across = x + (double) WIDTH * row.digits() / MAX_DIGITS;
          double down = y + HEIGHT - HEIGHT * height.apply(row) / axis.top();
          line.add(String.format(Locale.ROOT, "%.1f,%.1f", across, down));
          String fill = row.size().exact() ? COLOURS.get(i) : "white";
          marks.append(
              String.format(
                  Locale.ROOT,
                  "<circle cx='%.1f' cy='%.1f' r='2' fill='%s'/>",
                  across,
                  down,
                  fill));
        }
      }
      add("<polyline points='%s' fill='none'/>%s</g>", line, marks);
    }
  }

  private void text(double x, double y, String anchor, String text) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, text);
  }

  private void add(String pattern, Object... values) {
    svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
  }
}
