package org.flange.cli.command;

import java.util.List;
import java.util.stream.Stream;
import org.flange.FlangeModule;
import org.flange.presentation.MonomialIdeal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses a quotient ring, for the commands whose answer depends on the ring. */
public final class RingOptions {
  @Option(
      names = "--over",
      paramLabel = "MONOMIALS",
      description =
          "Work over the quotient of the polynomial ring by this ideal, as in 'x*y, z^2'; 0 is none.")
  @Nullable String over;

  public List<String> ideals() {
    return Stream.ofNullable(over).toList();
  }

  public <T> FlangeModule<T> apply(FlangeModule<T> module) {
    return over == null ? module : module.over(MonomialIdeal.parse(module.variables(), over));
  }

  /** The option that cuts a resolution short. */
  public static final class Length {
    @Option(
        names = "--length",
        paramLabel = "K",
        description =
            "Stop after K maps (default over a quotient ring: the number of variables plus one).")
    public @Nullable Integer maps;
  }
}
