package org.latticount.internal.parametric;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.latticount.internal.algebra.Polynomial;
import org.latticount.internal.polyhedra.LinearProgram;
import org.latticount.internal.projection.Cell;
import org.latticount.internal.projection.Cells;
import org.latticount.internal.projection.Columns;
import org.latticount.internal.projection.Forms;
import org.latticount.internal.projection.Relaxation;
import org.latticount.internal.set.Affine;
import org.latticount.number.Rational;

/**
 * Makes a piecewise value readable. It simplifies each value on its cell, drops the parts that
 * vanish, gives a thin part the value of a neighbour that agrees with it, and joins cells of equal
 * value whose union is convex.
 */
final class Merger {
  /** A cell that has no more layers than this in some direction is thin. */
  private static final int MAX_LAYERS = 64;

  /** The most layers, at all depths, that one comparison of values may look at. */
  private static final int MAX_SLICES = 256;

  /** With more parts than this, the pairs of them are not looked at. */
  private static final int MAX_PARTS = 400;

  private final Cells cells;
  private final Map<Cell, List<Cell>> layers = new HashMap<>();
  private final Map<Cell, Optional<Rational[]>> samples = new HashMap<>();
  private int slicesLeft;

  Merger(Cells cells) {
    this.cells = cells;
  }

  /** Takes disjoint parts with tidy cells. */
  List<ConvexSum.Part> merge(List<ConvexSum.Part> raw) {
    List<ConvexSum.Part> parts = new ArrayList<>();
    for (ConvexSum.Part part : raw) {
      Value value = simplified(part.value(), part.cell());
      if (!agree(value, Value.ZERO, part.cell())) {
        parts.add(new ConvexSum.Part(part.cell(), value));
      }
    }
    return join(parts);
  }

  /** Joins parts while any two can be joined. */
  List<ConvexSum.Part> join(List<ConvexSum.Part> parts) {
    if (parts.size() > MAX_PARTS) {
      return parts;
    }
    List<ConvexSum.Part> settled = new ArrayList<>();
    for (ConvexSum.Part next : parts) {
      ConvexSum.Part part = next;
      for (int i = 0; i < settled.size(); i++) {
        Optional<ConvexSum.Part> union = union(settled.get(i), part);
        if (union.isPresent()) {
          part = union.get();
          settled.remove(i);
          i = -1;
        }
      }
      settled.add(part);
    }
    return settled;
  }

  private Optional<ConvexSum.Part> union(ConvexSum.Part a, ConvexSum.Part b) {
    if (!mayTouch(a.cell(), b.cell())) {
      return Optional.empty();
    }
    boolean firstFits = agree(a.value(), b.value(), b.cell());
    if (!firstFits && !agree(a.value(), b.value(), a.cell())) {
      return Optional.empty();
    }
    return cells
        .union(a.cell(), b.cell())
        .map(cell -> new ConvexSum.Part(cell, firstFits ? a.value() : b.value()));
  }

  /** Cells without equations that make a convex union have a wall of opposite inequalities. */
  private static boolean mayTouch(Cell a, Cell b) {
    return !a.equations().isEmpty()
        || !b.equations().isEmpty()
        || a.inequalities().stream().anyMatch(f -> b.inequalities().contains(Forms.complement(f)));
  }

  private Value simplified(Value value, Cell cell) {
    return new Value(simplified(value.expanded(), cell), value.unexpanded());
  }

  private Polynomial simplified(Polynomial value, Cell cell) {
    return Residues.cancel(Substitution.onCell(value, cell, cells), cell, cells);
  }

  /** Returns true only if two values are equal at all points of a cell. */
  private boolean agree(Value a, Value b, Cell cell) {
    slicesLeft = MAX_SLICES;
    return a.unexpanded().equals(b.unexpanded())
        && vanishes(a.expanded().subtract(b.expanded()), cell);
  }

  private boolean vanishes(Polynomial value, Cell cell) {
    cells.run().checkAlive();
    if (value.isZero()) {
      return true;
    }
    Optional<Rational[]> sample = samples.computeIfAbsent(cell, this::sample);
    if (sample.isPresent()
        && Substitution.columnsOf(value).length() <= sample.get().length
        && value.evaluate(sample.get()).signum() != 0) {
      return false;
    }
    Polynomial rest = simplified(value, cell);
    if (rest.isZero()) {
      return true;
    }
    List<Cell> slices = layers.computeIfAbsent(cell, this::layers);
    for (Cell slice : slices) {
      if (slicesLeft-- <= 0 || !cells.tidy(slice).map(tidy -> vanishes(rest, tidy)).orElse(true)) {
        return false;
      }
    }
    return !slices.isEmpty();
  }

  /** Returns the values of all columns at an integer point of the cell, if one is at hand. */
  private Optional<Rational[]> sample(Cell cell) {
    Columns columns = cells.columns();
    Cell inner =
        new Cell(
            cell.equations(), cell.inequalities().stream().map(f -> Forms.shift(f, -3)).toList());
    for (Cell searched : List.of(inner, cell)) {
      Relaxation relaxation = new Relaxation(searched, List.of(), columns);
      Optional<BigInteger[]> values =
          LinearProgram.of(relaxation.polyhedron(), cells.run())
              .map(program -> relaxation.rounded(program.point(), columns.coordinates()))
              .map(point -> Columns.values(point, columns.locals().values()))
              .filter(cell::contains);
      if (values.isPresent()) {
        return Optional.of(Arrays.stream(values.get()).map(Rational::of).toArray(Rational[]::new));
      }
    }
    return Optional.empty();
  }

  /** Cuts a thin cell into layers along one of its walls, from the farthest; none otherwise. */
  private List<Cell> layers(Cell cell) {
    Affine wall = null;
    int fewest = MAX_LAYERS;
    for (Affine form : cell.inequalities()) {
      Optional<BigInteger> width = cells.maximum(cell, form);
      if (width.isPresent() && width.get().compareTo(BigInteger.valueOf(fewest)) < 0) {
        wall = form;
        fewest = width.get().intValue();
      }
    }
    List<Cell> slices = new ArrayList<>();
    for (int distance = fewest; wall != null && distance >= 0; distance--) {
      slices.add(cell.withEquation(Forms.shift(wall, -distance)));
    }
    return slices;
  }
}
