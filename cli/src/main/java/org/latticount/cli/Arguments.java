package org.latticount.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.latticount.error.InputException;

/** Repairs arguments that the JVM has decoded in a locale without their characters. */
public final class Arguments {
  private static final char LOST = 0xFFFD;
  private static final Path RAW_ARGUMENTS = Path.of("/proc/self/cmdline");

  private Arguments() {}

  /** Returns an option's value as it was typed, taking the bytes as UTF-8 if some were lost. */
  public static String intact(String value) throws IOException {
    if (value.indexOf(LOST) < 0) {
      return value;
    }
    Set<String> candidates = new HashSet<>();
    if (Files.isReadable(RAW_ARGUMENTS)) {
      for (String raw :
          Files.readString(RAW_ARGUMENTS, StandardCharsets.ISO_8859_1).split("\0", -1)) {
        byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
        if (new String(bytes, StandardCharsets.US_ASCII).endsWith(value)) {
          int start = bytes.length - value.length();
          candidates.add(new String(bytes, start, value.length(), StandardCharsets.UTF_8));
        }
      }
    }
    String typed = candidates.size() == 1 ? candidates.iterator().next() : value;
    if (typed.indexOf(LOST) >= 0) {
      throw new InputException(
          "an argument has characters that this locale lacks; set LC_ALL=C.UTF-8, or use a file");
    }
    return typed;
  }
}
