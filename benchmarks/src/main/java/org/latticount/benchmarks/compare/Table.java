package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.latticount.error.InputException;

/**
 * Reads tab-separated values under a line of column names. Lines that start with # are comments.
 */
final class Table {
  /** A line of a table. Column names are matched in any case. */
  record Row(String place, Map<String, String> cells) {
    boolean has(String column) {
      return cells.containsKey(column);
    }

    /** Returns the cell, which is empty if there is no such column. */
    String get(String column) {
      return cells.getOrDefault(column, "");
    }

    String require(String column) {
      if (get(column).isEmpty()) {
        throw error("expected a value in the column '" + column + "'");
      }
      return get(column);
    }

    /** Returns a positive number, less the sign that marks it as a lower bound. */
    double number(String column) {
      try {
        double number = new BigDecimal(require(column).replaceFirst("^> *", "")).doubleValue();
        if (number > 0 && Double.isFinite(number)) {
          return number;
        }
      } catch (NumberFormatException e) {
        throw error("expected a number under '" + column + "', found '" + get(column) + "'");
      }
      throw error("expected a positive number under '" + column + "'");
    }

    InputException error(String reason) {
      return new InputException(place + ": " + reason);
    }
  }

  private Table() {}

  /** Returns the rows under the first line that names one of the key columns. */
  static List<Row> read(Path file, String... keys) throws IOException {
    List<String> lines = lines(file);
    List<Row> rows = new ArrayList<>();
    List<String> columns = List.of();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      List<String> cells = Stream.of(line.split("\t", -1)).map(Table::unquote).toList();
      if (columns.isEmpty()) {
        boolean isHead =
            cells.stream().anyMatch(cell -> Stream.of(keys).anyMatch(cell::equalsIgnoreCase));
        columns = isHead ? cells : columns;
      } else if (!line.isBlank() && !line.startsWith("#")) {
        Map<String, String> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int j = 0; j < columns.size(); j++) {
          named.put(columns.get(j).replace('_', ' '), j < cells.size() ? cells.get(j) : "");
        }
        Row row = new Row(file + ":" + (i + 1), named);
        if (line.indexOf('\uFFFD') >= 0) {
          throw row.error("expected UTF-8 or UTF-16; save the list in one of these");
        }
        rows.add(row);
      }
    }
    if (columns.isEmpty()) {
      throw new InputException(
          file
              + ": expected tab-separated column names, with '"
              + String.join("' or '", keys)
              + "'");
    }
    return rows;
  }

  private static String unquote(String cell) {
    String text = cell.strip();
    return text.matches("\".*\"")
        ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
        : text;
  }

  /** Spreadsheets save this format as UTF-16, or as UTF-8 with or without a byte-order mark. */
  static List<String> lines(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe && (bytes[1] & 0xfe) == 0xfe;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replace("\uFEFF", "")
        .replace('\u00a0', ' ')
        .lines()
        .toList();
  }
}
