package org.flange.presentation.internal.polynomials;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.jspecify.annotations.Nullable;

/** The names of a ring's variables, and bare monomials in them as text. */
public final class Monomials {
  /** A name as in x, x2, x_2 or x_(1,2). */
  public static final Pattern NAME =
      Pattern.compile(
          "\\p{L}[\\p{L}\\d]*+(?:_(?:\\d++|\\(\\s*+\\d++(?:\\s*+,\\s*+\\d++)*+\\s*+\\)|\\p{L}[\\p{L}\\d]*+))*+");

  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Coordinate ZERO = Coordinate.of(0);
  private static final Coordinate ONE = Coordinate.of(1);

  private final List<String> names;
  private final Map<String, Integer> axes = new HashMap<>();

  public Monomials(List<String> names) {
    checkArgument(!names.isEmpty(), "a ring needs a variable");
    Limit.PARAMETERS.check(names.size());
    this.names = List.copyOf(names);
    for (String name : names) {
      checkArgument(NAME.matcher(name).matches(), "%s cannot name a variable", Text.quote(name));
      checkArgument(
          axes.putIfAbsent(name, axes.size()) == null, "the variable %s is repeated", name);
    }
  }

  /** The names for an input that gives none. */
  public static List<String> standardNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(k -> "x" + k).toList();
  }

  /** A name with one index, as in x_1, or with several, as in x_(1,2). */
  public static String indexed(String stem, List<String> index) {
    return stem + (index.size() == 1 ? index.get(0) : "(" + String.join(",", index) + ")");
  }

  public static boolean areNames(List<String> names) {
    return Set.copyOf(names).size() == names.size()
        && names.stream().allMatch(name -> NAME.matcher(name).matches());
  }

  /** The names in a text, in natural order: x2 comes before x10. */
  public static List<String> occurring(String text) {
    List<String> names =
        NAME.matcher(text)
            .results()
            .map(name -> name.group().replaceAll("\\s", ""))
            .distinct()
            .toList();
    Limit.PARAMETERS.check(names.size());
    int width = names.stream().mapToInt(String::length).max().orElse(0);
    return names.stream()
        .sorted(
            Comparator.<String, String>comparing(
                    name ->
                        DIGITS
                            .matcher(name)
                            .replaceAll(number -> Strings.padStart(number.group(), width, '0')))
                .thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  /** The items of a list, split at the commas outside brackets. */
  public static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int start = 0;
    for (int at = 0, depth = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ',';
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && (depth == 0 || at == text.length())) {
        items.add(text.substring(start, at).strip());
        start = at + 1;
      }
    }
    return text.isBlank() ? List.of() : items;
  }

  public List<String> names() {
    return names;
  }

  /** The exponents of a product of powers of variables, or of 1; null for any other text. */
  public @Nullable Degree parse(String text) {
    var exponents = new Coordinate[names.size()];
    Arrays.fill(exponents, ZERO);
    for (int start = 0, end; start <= text.length() && !text.equals("1"); start = end + 1) {
      int caret = -1;
      for (end = start; end < text.length() && text.charAt(end) != '*'; end++) {
        caret = caret < 0 && text.charAt(end) == '^' ? end : caret;
      }
      Integer axis = axes.get(text.substring(start, caret < 0 ? end : caret));
      Coordinate exponent = caret < 0 ? ONE : natural(text, caret + 1, end);
      if (axis == null || exponent == null) {
        return null;
      }
      exponents[axis] = exponents[axis].signum() == 0 ? exponent : exponents[axis].add(exponent);
    }
    return Degree.of(Arrays.asList(exponents));
  }

  private static @Nullable Coordinate natural(String text, int from, int to) {
    long value = 0;
    for (int at = from; at < to; at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return null;
      }
      value = 10 * value + text.charAt(at) - '0';
    }
    return to == from
        ? null
        : to - from <= 18 ? Coordinate.of(value) : Coordinate.parse(text.substring(from, to));
  }

  public String format(Degree exponents) {
    var text = new StringJoiner("*").setEmptyValue("1");
    for (int k = 0; k < names.size(); k++) {
      Coordinate e = exponents.get(k);
      if (e.signum() != 0) {
        text.add(
            names.get(k)
                + (e.equals(ONE)
                    ? ""
                    : e.isInteger() && e.signum() > 0 ? "^" + e : "^(" + e + ")"));
      }
    }
    return text.toString();
  }
}
