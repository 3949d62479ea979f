package org.latticount.error;

/** A result failed one of the library's own checks, and is withheld. This is a defect of ours. */
public final class SelfCheckException extends IllegalStateException {
  /** Reports the check that failed. */
  public SelfCheckException(String reason) {
    super(reason);
  }
}
