package org.latticount.internal.io.normaliz;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The matrices and vectors of a Normaliz file. Each constant is named as its keyword. */
enum Item {
  CONE(0, "integral_closure", "extreme_rays"),
  CONE_AND_LATTICE(0, "normalization"),
  SUBSPACE(0, "maximal_subspace"),
  POLYTOPE(-1),
  REES_ALGEBRA(-1),
  VERTICES(1),
  POLYHEDRON(1),
  LATTICE(0, "generated_lattice"),
  SATURATION(0),
  OFFSET(0),
  INEQUALITIES(0, "hyperplanes", "support_hyperplanes"),
  INHOM_INEQUALITIES(1),
  STRICT_INEQUALITIES(0),
  EXCLUDED_FACES(0),
  INHOM_EXCLUDED_FACES(1),
  SIGNS(0),
  STRICT_SIGNS(0),
  EQUATIONS(0),
  INHOM_EQUATIONS(1),
  CONGRUENCES(1),
  INHOM_CONGRUENCES(2),
  GRADING(0),
  DEHOMOGENIZATION(0),
  HILBERT_BASIS_REC_CONE(1);

  private final int extraColumns;
  private final String synonyms;

  Item(int extraColumns, String... synonyms) {
    this.extraColumns = extraColumns;
    this.synonyms = " " + String.join(" ", synonyms) + " ";
  }

  static @Nullable Item named(String keyword) {
    for (Item item : values()) {
      if (item.keyword().equals(keyword) || item.synonyms.contains(" " + keyword + " ")) {
        return item;
      }
    }
    return null;
  }

  String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns how many more columns there are than the ambient space has coordinates. */
  int extraColumns() {
    return extraColumns;
  }

  boolean isVector() {
    return switch (this) {
      case OFFSET, SIGNS, STRICT_SIGNS, GRADING, DEHOMOGENIZATION -> true;
      default -> false;
    };
  }

  /** Returns whether scaling a row would change its meaning, so that fractions are refused. */
  boolean isIntegral() {
    return switch (this) {
      case LATTICE, CONE_AND_LATTICE, REES_ALGEBRA, CONGRUENCES, INHOM_CONGRUENCES -> true;
      case STRICT_INEQUALITIES -> true;
      default -> isVector();
    };
  }

  boolean isInhomogeneous() {
    return switch (this) {
      case VERTICES, POLYHEDRON, OFFSET, STRICT_INEQUALITIES, STRICT_SIGNS -> true;
      default -> name().startsWith("INHOM_");
    };
  }
}
