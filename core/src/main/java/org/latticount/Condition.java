package org.latticount;

import java.util.List;
import org.latticount.internal.model.set.Formula;
import org.latticount.internal.model.set.Formulas;

/** A statement about the variables of one {@link Model}. Immutable. */
public final class Condition {
  private final Model model;
  private final Formula formula;

  Condition(Model model, Formula formula) {
    this.model = model;
    this.formula = formula;
  }

  /** Returns the condition that both hold. */
  public Condition and(Condition other) {
    return model.all(List.of(this, other));
  }

  /** Returns the condition that one or both hold. */
  public Condition or(Condition other) {
    return model.any(List.of(this, other));
  }

  /** Returns the condition that this one does not hold. */
  public Condition not() {
    return new Condition(model, Formulas.not(formula));
  }

  /** Returns the condition that the other holds wherever this one does. */
  public Condition implies(Condition other) {
    return not().or(other);
  }

  /** Returns the expression that is {@code yes} where this holds, and {@code no} elsewhere. */
  public Expression choose(Expression yes, Expression no) {
    return new Expression(
        model, model.arithmetic().choose(formula, yes.quantityIn(model), no.quantityIn(model)));
  }

  Formula formulaIn(Model user) {
    user.checkSame(model);
    return formula;
  }
}
