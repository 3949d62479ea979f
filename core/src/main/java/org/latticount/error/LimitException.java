package org.latticount.error;

/** A stated limit of size, or the time-out, was reached. */
public final class LimitException extends RuntimeException {
  /** Reports the limit, which the reason names. */
  public LimitException(String reason) {
    super(reason);
  }
}
