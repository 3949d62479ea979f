package org.latticount.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.latticount.Progress;

/** Shows progress on stderr: as a bar that is drawn over and over, or as plain lines for a log. */
final class ProgressDisplay implements Consumer<Progress> {
  private static final double FIRST_SECONDS = 2;

  /** A log gets a line whenever the time has grown by a fifth, within these bounds. */
  private static final double LEAST_PAUSE = 2;

  private static final double LONGEST_PAUSE = 60;

  private static final int BAR_WIDTH = 12;

  /** A line that wraps could not be drawn over. */
  private static final int MAX_WIDTH = 79;

  private final PrintWriter err;
  private final boolean bar;
  private double due = FIRST_SECONDS;
  private double lastSeen;
  private int drawn;
  private boolean resultStarted;

  ProgressDisplay(PrintWriter err, boolean bar) {
    this.err = err;
    this.bar = bar;
  }

  @Override
  public synchronized void accept(Progress progress) {
    double seconds = (double) progress.elapsed().toMillis() / 1000;
    // A command may ask several questions, each with its own clock.
    due = seconds < lastSeen ? FIRST_SECONDS : due;
    lastSeen = seconds;
    if (seconds < due) {
      return;
    }
    if (!bar) {
      err.println("progress: " + describe(progress, seconds));
      due = seconds + Math.min(LONGEST_PAUSE, Math.max(LEAST_PAUSE, seconds / 5));
    } else if (!resultStarted) {
      String line = bar(progress) + describe(progress, seconds);
      line = line.substring(0, Math.min(line.length(), MAX_WIDTH));
      err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
      drawn = line.length();
    }
    err.flush();
  }

  /** Takes the bar off the screen. */
  synchronized void erase() {
    if (drawn > 0) {
      err.print("\r" + " ".repeat(drawn) + "\r");
      err.flush();
      drawn = 0;
    }
  }

  /** Returns a console on which the first output ends the bar, as both may go to one screen. */
  Console erasedBeforeOutput(Console console) {
    if (!bar) {
      return console;
    }
    PrintWriter out =
        new PrintWriter(console.out()) {
          @Override
          public void write(String text, int start, int length) {
            end();
            super.write(text, start, length);
          }

          @Override
          public void write(char[] text, int start, int length) {
            end();
            super.write(text, start, length);
          }
        };
    return new Console(console.in(), out, console.err());
  }

  private synchronized void end() {
    erase();
    resultStarted = true;
  }

  private static String bar(Progress progress) {
    if (progress.fraction().isEmpty()) {
      return "";
    }
    int full = (int) (BAR_WIDTH * progress.fraction().getAsDouble());
    return "[" + "#".repeat(full) + "-".repeat(BAR_WIDTH - full) + "] ";
  }

  private static String describe(Progress progress, double seconds) {
    StringJoiner parts =
        new StringJoiner(", ", progress.stage() > 1 ? "sum " + progress.stage() + ": " : "", "");
    progress
        .fraction()
        .ifPresent(
            done -> parts.add(String.format(Locale.ROOT, "%.1f%%", Math.min(99.9, 100 * done))));
    parts.add(Figures.time(seconds) + " gone");
    progress.secondsLeft().ifPresent(left -> parts.add(Figures.time(Math.max(1, left)) + " left"));
    if (progress.terms() > 0) {
      parts.add(Figures.number((double) progress.terms() / seconds) + " terms/s");
    }
    return parts.toString();
  }
}
