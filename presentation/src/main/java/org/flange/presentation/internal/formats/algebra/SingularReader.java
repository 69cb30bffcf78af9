package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.polynomials.TermMatrix;
import org.flange.presentation.internal.polynomials.TermParser;
import org.flange.presentation.internal.reading.Reading;
import org.jspecify.annotations.Nullable;

/** Parses the definitions of rings, polynomials and ideals in Singular text. Nothing is run. */
final class SingularReader {
  private static final Pattern DECLARATION =
      Pattern.compile("(ring|ideal|poly|int|setring)\\s++(\\p{L}\\w*+)\\s*+(=?)|(minpoly)\\s*+=");
  private static final Pattern HARMLESS =
      Pattern.compile(
          "LIB\\s*+\"[\\w.]++\"|option\\s*+\\([\\w,\\s]*+\\)|short\\s*+=\\s*+[01]|quit\\b|exit\\b");
  private static final Pattern RANGE =
      Pattern.compile("(\\p{L}\\w*+)\\((\\d{1,9})(?:\\.\\.(\\d{1,9}))?\\)");
  private static final Pattern IDEAL = Pattern.compile("ideal(?=\\s*+\\()");

  private final Reading reading;
  private final Script script;
  private final Map<String, Ring> rings = new HashMap<>();
  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private @Nullable Ring current;

  SingularReader(Reading reading, Script script) {
    this.reading = reading;
    this.script = script;
  }

  GradedModule<?> read() {
    while (script.peek() != 0) {
      if (script.peek() != ';' && script.accept(HARMLESS) == null) {
        statement(script.expect(DECLARATION, "Singular's ring, poly or ideal"));
      }
      // The semicolon is the only sign that a list of generators is whole.
      script.expect(';');
    }
    return Definition.choose(reading, definitions)
        .module(reading, script, Grading.INTEGER, degree -> degree);
  }

  private Ring ring() {
    current = current != null ? current : Ring.implied(reading);
    return current;
  }

  private void statement(Matcher declaration) {
    String name = declaration.group(2);
    boolean hasValue = name == null || !declaration.group(3).isEmpty();
    switch (name == null ? "minpoly" : declaration.group(1)) {
      case "ring" -> {
        current =
            hasValue ? readRing() : Ring.of(reading, "GF(32003)", List.of("x", "y", "z"), true);
        rings.put(name, current);
      }
      case "setring" -> {
        checkArgument(rings.containsKey(name), "no ring is named %s", Text.quote(name));
        current = rings.get(name);
      }
      case "minpoly" -> adjoinRoot();
      case "int" ->
          checkArgument(script.item().matches("-?\\d*+"), "an int must be a plain number");
      case "poly" -> ring().parser().define(name, ring().parser().expand(script.item()));
      default -> {
        TermMatrix<Object> row = ring().row();
        while (hasValue) {
          generator(row);
          hasValue = script.accept(',');
        }
        definitions.remove(name);
        definitions.put(name, new Definition(Definition.Kind.IDEAL, ring(), row));
      }
    }
  }

  private void generator(TermMatrix<Object> row) {
    if (script.accept(IDEAL) != null) {
      script.list(() -> generator(row));
      return;
    }
    int place = script.place();
    String item = script.item();
    Definition earlier = definitions.get(item);
    if (earlier != null && earlier.ring().parser().equals(ring().parser())) {
      row.appendEntries(earlier.matrix());
    } else {
      row.put(
          0,
          row.width(),
          ring().parser().isMonomial(item) ? item : ring().parser().expand(item),
          place);
    }
  }

  private Ring readRing() {
    List<String> coefficients = itemOrList();
    String order =
        coefficients.isEmpty()
            ? ""
            : coefficients
                .get(0)
                .replaceAll("\\s", "")
                .replaceFirst("^QQ$", "0")
                .replaceFirst("^ZZ/", "");
    checkArgument(
        order.matches("\\d++(\\^\\d++)?") || reading.options.field != null,
        "the coefficients must be an exact field, as in 0 or 32003, not %s; --field reads them in another",
        Text.quote(order));
    String field = order.matches("[1-9][\\d^]*+") ? "GF(" + order + ")" : "Q";
    boolean prime =
        field.equals("Q")
            || (order.matches("\\d{1,1000}") && new BigInteger(order).isProbablePrime(50));
    for (String parameter :
        coefficients.subList(Math.min(1, coefficients.size()), prime ? coefficients.size() : 1)) {
      field += "(" + parameter + ")";
    }
    script.expect(',');
    List<String> variables = new ArrayList<>();
    for (String item : itemOrList()) {
      Matcher range = RANGE.matcher(item.replaceAll("\\s", ""));
      if (range.matches()) {
        int from = Integer.parseInt(range.group(2));
        int to = range.group(3) == null ? from : Integer.parseInt(range.group(3));
        checkArgument(from <= to, "the range %s is empty", Text.quote(item));
        Limit.PARAMETERS.check(variables.size() + 1L + to - from);
        IntStream.rangeClosed(from, to).forEach(k -> variables.add(range.group(1) + "_" + k));
      } else {
        variables.add(item);
      }
    }
    // The ordering does not change a graded module.
    script.expect(',');
    script.item();
    return Ring.of(reading, field, variables, true);
  }

  private List<String> itemOrList() {
    return script.peek() == '(' ? script.items() : List.of(script.item());
  }

  private void adjoinRoot() {
    Ring old = ring();
    Matcher field = Pattern.compile("(.*)\\((\\p{L}\\w*+)\\)").matcher(old.fieldName());
    checkArgument(field.matches(), "minpoly needs a ring with a parameter, as in (0,a)");
    String modulus =
        new TermParser<>(old.parser().field(), List.of(field.group(2))).expand(script.item());
    Ring extended =
        Ring.of(
            reading,
            field.group(1) + "[" + field.group(2) + "]/(" + modulus + ")",
            old.parser().variables(),
            true);
    rings.replaceAll((name, ring) -> ring.equals(old) ? extended : ring);
    current = extended;
  }
}
