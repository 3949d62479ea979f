package org.latticount.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a file from its bytes. The syntax of every format is ASCII. */
final class Encodings {
  private static final int SAMPLE = 4096;
  private static final char REPLACEMENT = 0xFFFD;

  private Encodings() {}

  static String decode(byte[] bytes) {
    Charset wide = wide(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    return text.indexOf(REPLACEMENT) < 0 ? text : decodeByLine(bytes);
  }

  /** Knows UTF-16 and UTF-32 by their mark, or by where ASCII leaves its zero bytes. */
  private static @Nullable Charset wide(byte[] bytes) {
    int[] zeros = new int[4];
    int groups = Math.min(bytes.length, SAMPLE) / 4;
    if (groups == 0) {
      return null;
    }
    for (int i = 0; i < 4 * groups; i++) {
      zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] == groups && zeros[3] < groups && 2 * zeros[1] > groups) {
      return Charset.forName("UTF-32BE");
    }
    if (zeros[3] == groups && zeros[0] < groups && 2 * zeros[2] > groups) {
      return Charset.forName("UTF-32LE");
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int evenSurplus = zeros[0] + zeros[2] - zeros[1] - zeros[3];
    if (mark == 0xFEFF || (mark != 0xFFFE && 2 * evenSurplus > groups)) {
      return StandardCharsets.UTF_16BE;
    }
    return mark == 0xFFFE || -2 * evenSurplus > groups ? StandardCharsets.UTF_16LE : null;
  }

  /** A line that is no UTF-8 is taken as Windows-1252, which holds the letters of Latin-1. */
  private static String decodeByLine(byte[] bytes) {
    Charset legacy = Charset.forName("windows-1252");
    StringBuilder text = new StringBuilder(bytes.length);
    boolean marked = bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB;
    int start = marked ? 3 : 0;
    for (int end = start + 1; end <= bytes.length; end++) {
      if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
        String line = new String(bytes, start, end - start, StandardCharsets.UTF_8);
        text.append(
            line.indexOf(REPLACEMENT) < 0 ? line : new String(bytes, start, end - start, legacy));
        start = end;
      }
    }
    return text.toString();
  }
}
