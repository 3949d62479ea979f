package org.latticount.cli.compat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;

/** Text that the stand-ins read themselves, which is ASCII in all that matters. */
final class Texts {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Texts() {}

  static String read(InputStream in, int limit) throws IOException {
    byte[] bytes = in.readNBytes(limit + 1);
    checkLength(bytes.length, limit);
    boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    return withoutMark(new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
  }

  static String withoutMark(String text) {
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  static void checkLength(int length, int limit) {
    if (length > limit) {
      throw new LimitException("the input is longer than " + (limit >> 20) + " MiB");
    }
  }

  static InputException error(String name, String text, int offset, String reason) {
    int line = 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new InputException(name, line, offset - text.lastIndexOf('\n', offset - 1), reason);
  }
}
