package org.latticount;

import java.util.List;
import org.latticount.internal.set.SetModel;

/** A set of integer points, which may depend on parameters. Immutable. */
public sealed class IntegerSet permits Polyhedron {
  private final SetModel model;

  IntegerSet(SetModel model) {
    this.model = model;
  }

  /** Returns the names of the coordinates, in their order. */
  public final List<String> variables() {
    return List.copyOf(model.variables());
  }

  /** Returns the names of the parameters, in their order. */
  public final List<String> parameters() {
    return List.copyOf(model.parameters());
  }

  final SetModel model() {
    return model;
  }
}
