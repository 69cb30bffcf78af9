package org.flange.presentation.internal.reading;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import org.flange.field.Field;
import org.flange.field.internal.catalog.FieldCatalog;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.structure.Embedding;
import org.flange.field.internal.structure.Formulas;
import org.flange.field.internal.structure.Towers;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.text.Notation;
import org.flange.presentation.internal.text.Printer;

/** Makes sure, before anything is written, that a file over a user's field will read back. */
public final class RoundTrip {
  private RoundTrip() {}

  /**
   * The name under which a file may record these elements. It is marked as the user's if it would
   * otherwise be taken for a built-in field in which the same text means something else.
   */
  public static <T> String nameFor(Field<T> field, Iterable<T> elements) {
    if (Towers.isBuiltIn(field)) {
      return field.name();
    }
    var notation = new OwnNotation<>(field);
    Set<T> distinct = Sets.newLinkedHashSet(elements);
    distinct.forEach(element -> check(field, notation, element));
    String name = Printer.oneLine(field.name());
    boolean misleads =
        FieldChoice.known(name)
            .filter(Towers::isBuiltIn)
            .filter(builtIn -> !standsFor(builtIn, field, distinct))
            .isPresent();
    return misleads ? FieldCatalog.USERS + name : name;
  }

  public static <T> String name(Field<T> field, List<SparseMatrix<T>> matrices) {
    return nameFor(field, SparseMatrix.values(matrices));
  }

  private static <T> void check(Field<T> field, Notation<T> notation, T element) {
    String text = field.format(element);
    Integer number = Ints.tryParse(text.replaceFirst("^\\+", ""));
    String fault;
    try {
      fault =
          text.isEmpty()
                  || CharMatcher.whitespace().or(CharMatcher.anyOf(";:|#,")).matchesAnyOf(text)
              ? "is no single word without any of ; : | # ,"
              : !field.isExact()
                      || (field.parse(text).equals(element)
                          && (number == null || notation.integer(number).equals(element)))
                  ? ""
                  : "would be read back as another element";
    } catch (IllegalArgumentException | ArithmeticException e) {
      fault = "cannot be read back: " + e.getMessage();
    }
    checkArgument(
        fault.isEmpty(),
        "an element of %s is written %s, which %s; override format and parse in the field, so that parse undoes format",
        field.name(),
        Text.quote(text),
        fault);
  }

  /** Tells whether the built-in field reads each element as the one that it is. */
  private static <T, B> boolean standsFor(Field<B> builtIn, Field<T> field, Set<T> elements) {
    if (builtIn.isExact() ? !Towers.hasCharacteristicOf(field, builtIn) : field.isExact()) {
      return false;
    }
    try {
      return !field.isExact()
          || (new Embedding<>(builtIn, field).notes().isEmpty()
              && elements.stream()
                  .allMatch(
                      x ->
                          new Formulas<>(field)
                              .parse(builtIn.format(builtIn.parse(field.format(x))))
                              .equals(x)));
    } catch (IllegalArgumentException | ArithmeticException e) {
      return false;
    }
  }
}
