package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.formats.script.Refusal;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The values of a script that could be its module, in the order of the text, and the choice of one.
 */
public final class Definitions {
  private final Reading reading;
  private final Map<String, Definition> known = new LinkedHashMap<>();
  private final Map<String, Refusal> unknown = new HashMap<>();
  private int lastLine;

  /** A statement after the last definition that may have been meant as one. */
  private @Nullable Refusal doubt;

  public Definitions(Reading reading) {
    this.reading = reading;
  }

  /** The name is empty for a value that the text only states. */
  public void define(String name, Definition definition, int line) {
    forget(name);
    known.put(name, definition);
    lastLine = line;
    doubt = null;
  }

  public void forget(String name) {
    known.remove(name);
    unknown.remove(name);
  }

  /** Records that a name has lost its value to a statement that was not evaluated. */
  public void lose(String name, Refusal cause) {
    if (known.remove(name) != null) {
      doubt(cause);
    }
    unknown.put(name, cause);
  }

  /** Records a statement that was not evaluated and could have defined the module. */
  public void doubt(Refusal cause) {
    doubt = cause;
  }

  /** The module of the definition that the caller has named, or else of the last one. */
  public GradedModule<?> module(Definition.Scale scale) {
    Definition chosen = reading.options.name != null ? named(reading.options.name) : last();
    Ring ring = chosen.ring();
    // Polarising makes a ring whose variables the caller cannot have named.
    checkArgument(
        reading.options.variables.isEmpty()
            || reading.options.variables.equals(ring.variables())
            || ring.variables().get(0).startsWith("z_("),
        "the ring has the variables %s, not those of --variables",
        Text.abridge(String.join(",", ring.variables())));
    reading.nameVariables(ring.variables());
    if (!ring.relations().isEmpty()) {
      reading.takeQuotient(ring.relations());
    }
    if (ring.hasUsedSymbol() && ring.fieldName.matches("GF\\([\\d^]++\\)")) {
      reading.note(
          "the generator of "
              + ring.fieldName
              + " is taken as that of "
              + ring.field().name()
              + ", which need not be the Conway polynomial's root");
    }
    reading.ringDegrees =
        ring.weights != null && ring.weights.size() == ring.size() ? ring.weights : List.of();
    if (!ring.isMultigraded()) {
      reading.note(
          "the ring's Degrees are set aside: the k-th variable has the k-th unit vector as its degree"
              + (reading.ringDegrees.isEmpty() ? "" : "; --degrees ring answers in them"));
    }
    Grading grading = reading.options.gradingOr(scale.grading());
    return Refusal.at(
        lastLine, () -> chosen.module(reading, new Definition.Scale(grading, scale.relabel())));
  }

  private Definition named(String name) {
    Definition chosen = known.get(name);
    if (chosen == null) {
      throw unknown.getOrDefault(
          name,
          new Refusal(
              Math.max(1, lastLine),
              "no ideal, module or matrix is named "
                  + Text.quote(name)
                  + "; there are "
                  + Text.abridge(String.join(", ", known.keySet()))));
    }
    return chosen;
  }

  private Definition last() {
    if (doubt != null) {
      throw doubt;
    }
    checkArgument(!known.isEmpty(), "the text defines no ideal, module or matrix");
    Map.Entry<String, Definition> last = List.copyOf(known.entrySet()).get(known.size() - 1);
    if (known.values().stream()
        .anyMatch(other -> !other.equals(last.getValue()) && !other.isFree())) {
      reading.note(
          "taking the last definition, "
              + (last.getKey().isEmpty() ? "on line " + lastLine : last.getKey())
              + "; --name chooses another");
    }
    return last.getValue();
  }
}
