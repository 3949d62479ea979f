package org.latticount.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.latticount.Shard;
import org.latticount.error.LimitException;

/** A shard as one line of text, which can be found again in a scheduler's log. */
public final class ShardLines {
  /** The largest file that is searched for shards. */
  private static final int MAX_BYTES = 1 << 30;

  private static final String MARK = "latticount-shard";
  private static final Pattern LINE =
      Pattern.compile(MARK + "[ \\t]+(\\d+/\\d+)[ \\t]*([A-Za-z0-9_-]*+)");

  /** No argument of a process holds this character. */
  private static final String SEPARATOR = "\0";

  private ShardLines() {}

  static String write(Shard shard) {
    String data = Base64.getUrlEncoder().withoutPadding().encodeToString(shard.toBytes());
    return MARK + " " + shard.index() + "/" + shard.count() + " " + data;
  }

  /** Returns the label that keeps a command. */
  static String label(List<String> words) {
    return String.join(SEPARATOR, words);
  }

  /** Returns the command that a shard was made by. */
  public static List<String> command(Shard shard) {
    return List.of(shard.label().split(SEPARATOR, -1));
  }

  /** Returns the shards in a text, and passes over all else. */
  public static List<Shard> read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    if (in.read() >= 0) {
      throw new LimitException(name + ": expected at most " + MAX_BYTES + " bytes");
    }
    // The lines are ASCII, so without zero bytes they read the same in UTF-16 and UTF-32.
    String text = new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
    List<Shard> shards = new ArrayList<>();
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      String place = name + ": shard " + line.group(1);
      String data = line.group(2);
      // A length that no encoding has means a cut, which the checksum will report.
      String whole = data.length() % 4 == 1 ? data.substring(0, data.length() - 1) : data;
      shards.add(Shard.fromBytes(place, Base64.getUrlDecoder().decode(whole)));
    }
    return shards;
  }
}
