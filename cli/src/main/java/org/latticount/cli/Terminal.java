package org.latticount.cli;

import java.io.File;
import java.io.IOException;

/** Finds out whether a person is watching. */
final class Terminal {
  private Terminal() {}

  /** Returns whether the console is this process's own, and its stderr a terminal. */
  static boolean showsErrors(Console console) {
    if (!console.in().equals(System.in) || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = new File("/proc/self/fd/2").getCanonicalPath();
      if (new File("/proc/self/fd").isDirectory()) {
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      }
    } catch (IOException e) {
      return false;
    }
    return hasConsole();
  }

  /** Without /proc, Java knows only whether stdin and stdout are both terminals. */
  @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 always have one, and are left out.
  private static boolean hasConsole() {
    int release = Runtime.version().feature();
    return (release < 22 || release > 24) && System.console() != null;
  }
}
