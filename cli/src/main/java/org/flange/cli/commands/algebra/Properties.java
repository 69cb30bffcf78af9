package org.flange.cli.commands.algebra;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flange.FlangeModule;
import org.flange.algorithms.ModuleProperties;
import org.flange.cli.command.QueryCommand;
import org.flange.cli.input.Input;
import org.flange.cli.output.Json;
import org.flange.cli.output.Printout;
import org.flange.cli.output.Streams;
import org.flange.cli.output.TextTable;
import org.flange.field.internal.expressions.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The classical invariants of a module. */
@Command(
    description = "Print the dimension, depth, regularity, associated primes and multiplicity.",
    footer = "%nExample: flange properties --facets 'a*b*c, a*d'")
public final class Properties extends QueryCommand {
  private static final String PRIMES = "associatedPrimes";
  private static final List<String> NAMES =
      List.of(
          "dimension",
          "depth",
          "projectiveDimension",
          "regularity",
          "cohenMacaulay",
          PRIMES,
          "multiplicity");

  @Option(
      names = "--only",
      paramLabel = "NAME",
      split = ",",
      description =
          "Compute just these: dimension, multiplicity, depth, projectiveDimension, regularity, cohenMacaulay, associatedPrimes.")
  List<String> only = new ArrayList<>();

  @Override
  protected void prepare(int inputCount, Streams streams) {
    only.replaceAll(String::strip);
    only.forEach(
        name ->
            checkArgument(
                NAMES.contains(name),
                "--only: %s is none of %s",
                Text.quote(name),
                String.join(", ", NAMES)));
  }

  @Override
  protected <T> Printout answer(FlangeModule<T> module, Input input) {
    if (module.quotientRing().isPresent()) {
      input.note("the properties are those over the polynomial ring, not over the quotient ring");
    }
    ModuleProperties properties = module.properties();
    List<String> wanted =
        NAMES.stream().filter(name -> only.isEmpty() || only.contains(name)).toList();
    // Too many primes is the likeliest refusal, and should come before any long computation.
    List<List<Integer>> primes =
        wanted.contains(PRIMES) ? properties.associatedPrimes() : List.of();
    Map<Object, Object> facts = Json.object("field", module.field().name());
    for (String name : wanted) {
      if (name.equals(PRIMES) && (json || csv)) {
        facts.put("variables", module.variables());
      }
      facts.put(
          name,
          !name.equals(PRIMES)
              ? value(name, properties)
              : json || csv ? primes : text(primes, module.variables()));
    }
    if (json || csv) {
      return csv ? row(facts) : Printout.of("json", out -> Json.write(facts, out));
    }
    return Printout.lines(
        facts.entrySet().stream().map(fact -> line(fact.getKey().toString(), fact.getValue())));
  }

  private static Object value(String name, ModuleProperties properties) {
    return switch (name) {
      case "dimension" -> properties.dimension();
      case "depth" -> properties.depth().stream().boxed().findAny();
      case "projectiveDimension" -> properties.projectiveDimension().stream().boxed().findAny();
      case "regularity" -> properties.regularity();
      case "cohenMacaulay" -> properties.isCohenMacaulay();
      default ->
          properties.multiplicity().isInteger()
              ? properties.multiplicity().numerator()
              : properties.multiplicity();
    };
  }

  private static String line(String name, Object value) {
    if (value instanceof Boolean holds) {
      return "Cohen-Macaulay " + (holds ? "yes" : "no");
    }
    return TextTable.words(name)
        + " "
        + (value instanceof Optional<?> maybe
            ? maybe.map(Object::toString).orElse("undefined")
            : value);
  }

  private static String text(List<List<Integer>> primes, List<String> variables) {
    return primes.isEmpty()
        ? "none"
        : primes.stream()
            .map(
                prime ->
                    prime.isEmpty()
                        ? "(0)"
                        : prime.stream().map(variables::get).collect(joining(", ", "(", ")")))
            .collect(joining(" "));
  }
}
