package org.latticount.benchmarks.compare;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.latticount.error.InputException;

/** Draws one line for each input, with a mark for each program on a logarithmic axis of time. */
final class DotPlot {
  private static final int ROW = 24;
  private static final int TOP = 64;
  private static final int AXIS = 520;
  private static final int MARGIN = 16;
  private static final int RATIO = 90;
  private static final int LETTER = 7;
  private static final int LONGEST_LABEL = 44;

  /** The shapes differ as well as the colours, for readers who cannot tell these apart. */
  private record Mark(String name, String legend, String colour, String shape) {}

  private static final String CIRCLE = "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0";
  private static final String DIAMOND = "m0-6l6 6l-6 6l-6-6z";
  private static final List<Mark> MARKS =
      List.of(
          new Mark(Result.WARM, "latticount, warm", "#56b4e9", DIAMOND),
          new Mark(Result.PLAIN, Result.PLAIN, "#0072b2", CIRCLE),
          new Mark("LattE", "LattE", "#e69f00", "m0-6l6 11h-12z"),
          new Mark("barvinok", "barvinok", "#d55e00", "m-4.5-4.5h9v9h-9z"),
          new Mark("Normaliz", "Normaliz", "#009e73", "m0 6l6-11h-12z"));

  private final StringBuilder svg = new StringBuilder();
  private final List<Table.Row> rows;
  private final int left;
  private final int lowestPower;
  private final int highestPower;

  private DotPlot(List<Table.Row> rows) {
    this.rows = rows;
    List<Double> times = rows.stream().flatMap(row -> times(row).stream()).toList();
    if (times.isEmpty()) {
      throw new InputException("there is no time to draw");
    }
    left =
        2 * MARGIN
            + LETTER * rows.stream().mapToInt(row -> label(row).length()).max().orElseThrow();
    lowestPower = (int) Math.floor(Math.log10(Collections.min(times)));
    highestPower = Math.max(lowestPower + 1, (int) Math.ceil(Math.log10(Collections.max(times))));
  }

  static String svg(List<Table.Row> rows) {
    return new DotPlot(rows).draw();
  }

  private String draw() {
    int width = left + AXIS + RATIO + MARGIN;
    int bottom = TOP + ROW * rows.size();
    int height = bottom + 56;
    svg.append("<svg xmlns='http://www.w3.org/2000/svg' font-family='sans-serif' font-size='12'");
    svg.append(
        " width='"
            + width
            + "' height='"
            + height
            + "' viewBox='0 0 "
            + width
            + " "
            + height
            + "'>\n");
    svg.append(
        "<title>Wall time on each input</title>\n<rect width='100%' height='100%' fill='white'/>\n");
    legend();
    for (int power = lowestPower; power <= highestPower; power++) {
      long x = x(Math.pow(10, power));
      svg.append("<path d='M" + x + " " + TOP + "V" + bottom + "' stroke='#ddd'/>\n");
      text(x, bottom + 14, "middle", BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
    }
    text(
        left + AXIS / 2, bottom + 36, "middle", "seconds; a hollow mark is a run that was stopped");
    text(width - MARGIN, TOP - 12, "end", "fastest peer / latticount");
    for (int i = 0; i < rows.size(); i++) {
      row(rows.get(i), TOP + ROW * i + ROW / 2);
      text(width - MARGIN, TOP + ROW * i + ROW / 2, "end", rows.get(i).get("ratio"));
    }
    return svg.append("</svg>\n").toString();
  }

  private void legend() {
    int x = MARGIN + 6;
    for (Mark mark : MARKS) {
      if (rows.stream().anyMatch(row -> hasTime(row, mark))) {
        mark(mark, x, 22, false);
        text(x + 12, 22, "start", mark.legend());
        x += 36 + LETTER * mark.legend().length();
      }
    }
  }

  private void row(Table.Row row, int y) {
    text(left - MARGIN, y, "end", label(row));
    List<Double> times = times(row);
    if (!times.isEmpty()) {
      svg.append(
          "<path d='M" + x(Collections.min(times)) + " " + y + "H" + x(Collections.max(times)));
      svg.append("' stroke='#bbb'/>\n");
    }
    for (Mark mark : MARKS) {
      if (hasTime(row, mark)) {
        String column = mark.name() + " s";
        mark(mark, x(row.number(column)), y, row.get(column).startsWith(">"));
      }
    }
  }

  private void mark(Mark mark, long x, int y, boolean hollow) {
    svg.append("<path d='M" + x + " " + y + mark.shape() + "' stroke='" + mark.colour());
    svg.append("' stroke-width='1.5' fill='" + (hollow ? "none" : mark.colour()) + "'/>\n");
  }

  private void text(long x, int middle, String anchor, String text) {
    String escaped =
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replaceAll("\\p{Cntrl}", " ");
    svg.append(
        "<text x='"
            + x
            + "' y='"
            + (middle + 4)
            + "' text-anchor='"
            + anchor
            + "'>"
            + escaped
            + "</text>\n");
  }

  private long x(double seconds) {
    return left
        + Math.round(AXIS * (Math.log10(seconds) - lowestPower) / (highestPower - lowestPower));
  }

  /** Returns the input's name without its folders, or the start of a long text. */
  private static String label(Table.Row row) {
    String label =
        row.require("input")
            .replaceFirst(
                "^(ehrhart |volume )?\\S*/(?=\\p{Alnum}[\\w.-]*( dilated by \\d+)?$)", "$1");
    return label.codePointCount(0, label.length()) <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 3)) + "...";
  }

  private static List<Double> times(Table.Row row) {
    return MARKS.stream()
        .filter(mark -> hasTime(row, mark))
        .map(mark -> row.number(mark.name() + " s"))
        .toList();
  }

  private static boolean hasTime(Table.Row row, Mark mark) {
    return !List.of("", "-", "failed").contains(row.get(mark.name() + " s"));
  }
}
