package org.latticount.error;

/** The input is malformed, or the question has no meaning for it. */
public final class InputException extends IllegalArgumentException {
  /** The line, or 0. */
  private final int line;

  /** The column, or 0. */
  private final int column;

  /** Reports a fault that has no place in a text. */
  public InputException(String reason) {
    super(reason);
    line = 0;
    column = 0;
  }

  /** Reports a fault at a line and column, both counted from 1, of the named text. */
  public InputException(String source, int line, int column, String reason) {
    super(source + ": line " + line + ", column " + column + ": " + reason);
    this.line = line;
    this.column = column;
  }

  /** Returns the line of the fault, counted from 1, or 0 if it has no place. */
  public int line() {
    return line;
  }

  /** Returns the column of the fault, counted from 1, or 0 if it has no place. */
  public int column() {
    return column;
  }
}
