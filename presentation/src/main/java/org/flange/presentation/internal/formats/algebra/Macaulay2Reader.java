package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.formats.algebra.Definition.Kind;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Parses the definitions of rings, ideals, matrices and modules in Macaulay2 text. Nothing is run.
 */
final class Macaulay2Reader {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(\\p{L}[\\p{L}\\d_']*+)[ \\t]*+:?=(?![=>])");
  private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\d']*+");
  private static final Pattern FIRST_WORD = Pattern.compile("[(\\s]*+(\\p{L}[\\p{L}\\d']*+)(_?)");
  private static final Pattern HARMLESS =
      Pattern.compile("restart\\b|(?:needsPackage|loadPackage)\\s*+(?:\"\\w++\"|\\(\"\\w++\"\\))");
  private static final Pattern USE = Pattern.compile("use\\b");
  private static final Pattern END = Pattern.compile("(?:end|exit|quit)\\b");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}(?=[ \\t]*+[;\\n])");
  private static final Pattern RANK = Pattern.compile("\\w++");
  private static final Set<String> FUNCTIONS =
      Set.of(
          "ideal",
          "monomialIdeal",
          "matrix",
          "map",
          "coker",
          "cokernel",
          "comodule",
          "image",
          "module",
          "ker",
          "kernel",
          "gens",
          "generators",
          "vars",
          "simplicialComplex");

  private record FieldName(String name) {}

  /** A list is parsed where it is used, as only that tells what it holds. */
  private record Later(int place) {}

  private final Reading reading;
  private final Script script;
  private final Macaulay2Rings rings;
  private final Map<String, Object> values = new HashMap<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private @Nullable Ring current;

  Macaulay2Reader(Reading reading, Script script) {
    this.reading = reading;
    this.script = script;
    rings = new Macaulay2Rings(reading, script, new HashMap<>());
  }

  GradedModule<?> read() {
    while (script.peek() != 0 && script.accept(END) == null) {
      if (!script.accept(';') && !script.accept('\n')) {
        statement();
        if (script.peek() != 0 && script.peek() != ';' && script.peek() != '\n') {
          throw script.unexpected("the end of the statement");
        }
      }
    }
    var exported =
        new ExportedAxes(script, name -> values.get(name) instanceof Later list ? list.place : -1);
    GradedModule<?> module =
        Definition.choose(reading, definitions)
            .module(reading, script, exported.grading(), exported::relabel);
    exported.label(reading);
    return module;
  }

  private Ring ring() {
    current = current != null ? current : Ring.implied(reading);
    return current;
  }

  private void statement() {
    if (script.accept(HARMLESS) != null) {
      return;
    }
    if (script.accept(USE) != null) {
      current = as(Ring.class, value(), "a ring");
      return;
    }
    Matcher assignment = script.accept(ASSIGNMENT);
    String name = assignment == null ? "" : assignment.group(1);
    script.skipLineBreaks();
    if (assignment == null || seesValue()) {
      define(name, value());
    } else if (script.peek() == '{') {
      define(name, new Later(script.place()));
      script.item();
    } else {
      values.remove(name);
      definitions.remove(name);
      Matcher number = script.sees(NUMBER);
      String text = script.item();
      if (number != null) {
        rings.integers().put(name, Integer.valueOf(text));
      }
      if (number == null || current != null) {
        definePolynomial(name, text);
      }
    }
  }

  private void definePolynomial(String name, String text) {
    try {
      ring().parser().define(name, text);
    } catch (IllegalArgumentException e) {
      throw Script.notUnderstood(
          Text.quote(text)
              + " is no ring, ideal, matrix or module, and as a polynomial: "
              + e.getMessage());
    }
  }

  private void define(String name, Object value) {
    values.put(name, value);
    definitions.remove(name);
    if (value instanceof Definition definition) {
      definitions.put(name, definition);
    } else if (value instanceof Ring ring) {
      current = ring;
      if (ring.ideal().height() > 0) {
        definitions.put(
            name,
            new Definition(
                Kind.COKERNEL,
                new Ring(
                    ring.fieldName(),
                    ring.parser(),
                    ring.multigraded(),
                    new TermMatrix<>(ring.parser())),
                generators(ring, ring.ideal())));
      }
    }
  }

  /** Tells a ring, ideal, matrix or module from a polynomial or a list. */
  private boolean seesValue() {
    Matcher word = script.sees(FIRST_WORD);
    if (word == null || !word.group(2).isEmpty()) {
      return word == null && script.sees(Macaulay2Matrices.PRINTED) != null;
    }
    String name = word.group(1);
    return (current == null || !current.parser().variables().contains(name))
        && (FUNCTIONS.contains(name)
            || values.containsKey(name)
            || Macaulay2Rings.FIELD.matcher(name).matches());
  }

  private Object value() {
    return script.nested(this::operations);
  }

  private Object operations() {
    Object value = primary();
    while (true) {
      if (value instanceof FieldName field && script.peek() == '[') {
        current = rings.ring(field.name);
        value = current;
      } else if (value instanceof Ring ring && script.accept('^')) {
        value = free(ring);
      } else if (value instanceof Ring ring && script.accept('/')) {
        value = ring.modulo(divisor(ring));
      } else if (value instanceof Definition module
          && module.kind() == Kind.COKERNEL
          && script.accept('/')) {
        TermMatrix<Object> ideal = divisor(module.ring());
        TermMatrix<Object> relations = module.matrix().copy();
        Limit.TOTAL_DIMENSION.check((long) relations.height() * ideal.width());
        IntStream.range(0, module.matrix().height()).forEach(row -> relations.append(ideal, row));
        value = new Definition(Kind.COKERNEL, module.ring(), relations);
      } else {
        return value;
      }
    }
  }

  private Object primary() {
    if (script.sees(Macaulay2Matrices.PRINTED) != null) {
      return new Definition(Kind.MATRIX, ring(), matrices().printed());
    }
    if (script.accept('(')) {
      Object value = value();
      script.expect(')');
      return value;
    }
    if (script.sees(Macaulay2Rings.FIELD) != null) {
      return new FieldName(rings.field());
    }
    String word = script.expect(WORD, "a definition").group();
    Object known = values.get(word);
    return known != null ? known : call(word);
  }

  private Object call(String function) {
    return switch (function) {
      case "ideal", "monomialIdeal" -> listed(Kind.IDEAL);
      case "simplicialComplex" -> listed(Kind.FACETS);
      case "matrix" -> matrix();
      case "map" -> map();
      case "coker", "cokernel" -> argument(Kind.MATRIX).as(Kind.COKERNEL);
      case "image" -> argument(Kind.MATRIX).as(Kind.IMAGE);
      case "ker", "kernel" -> argument(Kind.MATRIX).as(Kind.KERNEL);
      case "comodule" -> argument(Kind.IDEAL).as(Kind.COKERNEL);
      case "module" -> argument(Kind.IDEAL).as(Kind.IMAGE);
      case "gens", "generators" -> argument(Kind.IDEAL).as(Kind.MATRIX);
      case "vars" -> variables(as(Ring.class, script.nested(this::primary), "a ring"));
      default -> throw Script.notUnderstood(Text.quote(function) + " is not understood");
    };
  }

  private Definition argument(Kind kind) {
    String what = kind == Kind.IDEAL ? "an ideal" : "a matrix";
    Definition argument = as(Definition.class, script.nested(this::primary), what);
    return as(Definition.class, argument.kind() == kind ? argument : kind, what);
  }

  private static <V> V as(Class<V> type, Object value, String what) {
    if (!type.isInstance(value)) {
      throw Script.notUnderstood("expected " + what + " here");
    }
    return type.cast(value);
  }

  private Macaulay2Matrices matrices() {
    return new Macaulay2Matrices(reading, script, ring());
  }

  private static Definition variables(Ring ring) {
    TermMatrix<Object> row = ring.row();
    ring.parser().variables().forEach(name -> row.put(0, row.width(), name, 0));
    return new Definition(Kind.MATRIX, ring, row);
  }

  private static TermMatrix<Object> generators(Ring ring, TermMatrix<Object> matrix) {
    TermMatrix<Object> row = ring.row();
    row.appendEntries(matrix);
    return row;
  }

  private Definition listed(Kind kind) {
    TermMatrix<Object> row = ring().row();
    flatten(row, true);
    return new Definition(kind, ring(), row);
  }

  private TermMatrix<Object> divisor(Ring ring) {
    current = ring;
    return listed(Kind.IDEAL).matrix();
  }

  /** Adds a monomial, or all those of a list, an ideal or a matrix. */
  private void flatten(TermMatrix<Object> row, boolean outermost) {
    int place = script.place();
    char first = script.peek();
    if (first == '{' || (first == '(' && (outermost || isSequence(place)))) {
      script.list(() -> flatten(row, false));
      return;
    }
    // Nearly every generator is a monomial, which its first word shows faster than a pattern does.
    String word = script.peekWord();
    if (!(values.containsKey(word) || FUNCTIONS.contains(word) || word.isEmpty()) || !seesValue()) {
      row.put(0, row.width(), script.item(), place);
      return;
    }
    Object value = script.nested(this::primary);
    if (value instanceof Later list) {
      script.at(
          list.place,
          () -> {
            flatten(row, true);
            return row;
          });
    } else {
      Definition other = as(Definition.class, value, "monomials");
      checkArgument(
          other.kind() == Kind.IDEAL || other.kind() == Kind.MATRIX,
          "expected monomials, an ideal or a matrix, not a module");
      checkArgument(other.ring().parser().equals(ring().parser()), "this belongs to another ring");
      row.appendEntries(other.matrix());
    }
  }

  private boolean isSequence(int place) {
    return script.at(place, () -> script.items().size() != 1);
  }

  private Definition free(Ring ring) {
    if (script.peek() == '{') {
      return new Definition(
          Kind.COKERNEL, ring, new Macaulay2Matrices(reading, script, ring).free());
    }
    var matrix = new TermMatrix<>(ring.parser());
    matrix.reach(
        rings.integer(
            script.peek() == '('
                ? String.join(",", script.items())
                : script.expect(RANK, "a rank").group()),
        0);
    return new Definition(Kind.COKERNEL, ring, matrix);
  }

  private Definition matrix() {
    boolean bracketed = script.accept('(');
    var matrix = new TermMatrix<>(ring().parser());
    entries(matrix, false, false);
    if (bracketed) {
      script.expect(')');
    }
    return new Definition(Kind.MATRIX, ring(), matrix);
  }

  private void entries(TermMatrix<Object> matrix, boolean hasHeight, boolean hasWidth) {
    Object value = seesValue() ? value() : null;
    if (value == null) {
      matrices().entries(matrix, hasHeight, hasWidth);
    } else if (value instanceof Later list) {
      script.at(
          list.place,
          () -> {
            matrices().entries(matrix, hasHeight, hasWidth);
            return matrix;
          });
    } else {
      Definition other = as(Definition.class, value, "the entries of a matrix");
      checkArgument(
          other.kind() == Kind.MATRIX && other.ring().parser().equals(ring().parser()),
          "expected a matrix over this ring");
      checkArgument(
          (!hasHeight || matrix.height() == other.matrix().height())
              && (!hasWidth || matrix.width() == other.matrix().width()),
          "the matrix does not fit the ranks of its free modules");
      matrix.putAll(other.matrix());
    }
  }

  private Definition map() {
    script.expect('(');
    Definition target = freeModule();
    current = target.ring();
    script.expect(',');
    TermMatrix<Object> matrix = target.matrix().copy();
    boolean hasSource = script.peek() != ',';
    if (hasSource) {
      matrix.takeSource(freeModule().matrix());
    }
    script.expect(',');
    entries(matrix, true, hasSource);
    script.expect(')');
    return new Definition(Kind.MATRIX, target.ring(), matrix);
  }

  private Definition freeModule() {
    Definition module = as(Definition.class, value(), "a free module such as R^2");
    checkArgument(
        module.kind() == Kind.COKERNEL && module.matrix().width() == 0,
        "a map needs free modules, such as R^2");
    return module;
  }
}
