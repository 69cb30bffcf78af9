package org.flange.presentation.internal.formats.script;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A language's table of precedence. An operator takes the expression before it if its precedence is
 * above the strength in force, and then parses its own operand with its binding strength.
 *
 * @param prefix the strength of each operator that stands before its operand
 * @param postfix the precedence of each operator that stands after it
 * @param adjacent how a token binds that follows an expression without an operator, or null
 */
public record Grammar(
    Map<String, Binding> infix,
    Map<String, Integer> prefix,
    Map<String, Integer> postfix,
    Function<Token, @Nullable Binding> adjacent) {
  /** A strength below the precedence makes an operator group to the right. */
  public record Binding(int precedence, int strength) {}

  /** Reads a table whose lines hold a precedence, a strength and the operators that have them. */
  public static Map<String, Binding> table(String lines) {
    Map<String, Binding> table = new HashMap<>();
    for (String line : Splitter.on('\n').omitEmptyStrings().split(lines)) {
      List<String> words = Splitter.on(' ').splitToList(line);
      var binding = new Binding(Integer.parseInt(words.get(0)), Integer.parseInt(words.get(1)));
      words.subList(2, words.size()).forEach(operator -> table.put(operator, binding));
    }
    return table;
  }
}
