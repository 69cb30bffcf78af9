package org.flange.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.algorithms.Flanges;
import org.flange.local.FiniteModule;
import org.flange.local.LocalFlanges;
import org.flange.local.LocalMatrix;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The commands that print a monomial matrix. */
final class MatrixCommands {
  private MatrixCommands() {}

  abstract static class Printing extends InputCommand {
    @Option(names = "--pretty", description = "Print a table with the degrees as labels.")
    boolean pretty;

    Result print(MonomialMatrix<?> matrix) {
      return pretty ? Result.text(matrix.toString()) : Result.flange(matrix);
    }

    Result print(LocalMatrix<?> matrix) {
      return pretty ? Result.text(matrix.toString()) : Result.flange(matrix);
    }
  }

  @Command(
      description = "Print a minimal flat-injective presentation.",
      footer = "%nExample: flange minimize examples/indecomposable.module --pretty")
  static final class Minimize extends Printing {
    enum Side {
      GENERATORS,
      COGENERATORS
    }

    @Option(
        names = "--only",
        paramLabel = "generators|cogenerators",
        description = "Remove redundancy on one side only.")
    @Nullable Side only;

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      GradedModule<T> module = file.module();
      return print(
          only == null
              ? Flanges.minimize(module)
              : only == Side.GENERATORS
                  ? Flanges.minimizeGenerators(module)
                  : Flanges.minimizeCogenerators(module));
    }

    @Override
    <T> Result answer(FiniteModule<T> module) {
      return print(
          only == null
              ? LocalFlanges.minimize(module)
              : only == Side.GENERATORS
                  ? LocalFlanges.minimizeGenerators(module)
                  : LocalFlanges.minimizeCogenerators(module));
    }
  }

  @Command(
      description = "Print the associated presentation of a finitely supported module.",
      footer = "%nExample: flange associated examples/indecomposable.module")
  static final class Associated extends Printing {
    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      return print(Flanges.associated(file.module()));
    }

    @Override
    <T> Result answer(FiniteModule<T> module) {
      return print(LocalFlanges.associated(module));
    }
  }

  @Command(
      description = "Print the Matlis dual.",
      footer = "%nExample: flange dual examples/unbounded.flange")
  static final class Dual extends Printing {
    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      return print(Flanges.of(file.module()).dual());
    }

    @Override
    <T> Result answer(FiniteModule<T> module) {
      return print(LocalFlanges.of(module).dual());
    }
  }

  @Command(
      description =
          "Print the module cut down to a box; the real grading excludes its upper corner.",
      footer = "%nExample: flange restrict examples/unbounded.flange --from 0,0 --to 3,3")
  static final class Restrict extends Printing {
    @Mixin Corners corners = new Corners();

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      return print(Flanges.restrict(file.module(), corners.from(), corners.to()));
    }
  }

  @Command(
      description = "List the connected blocks of the matrix. They need not be indecomposable.",
      footer = "%nExample: flange blocks examples/one-parameter.module")
  static final class Blocks extends QueryCommand {
    @Option(
        names = "--block",
        paramLabel = "K",
        description = "Print block K, counted from 0, as a flange file.")
    @Nullable Integer chosen;

    @Override
    <T> Result answer(ModuleFile<T> file, Input input) {
      List<MonomialMatrix<T>> blocks = Flanges.blocks(Flanges.of(file.module()));
      input.note(
          "these are the connected blocks of one matrix, not the decomposition into indecomposables");
      if (chosen != null) {
        checkArgument(
            chosen >= 0 && chosen < blocks.size(),
            "there are %s blocks, counted from 0",
            blocks.size());
        MonomialMatrix<T> block = blocks.get(chosen);
        return json ? Convert.json(block, file.axes()) : Result.flange(block);
      }
      if (json) {
        return Result.json(
            "blocks",
            Lists.transform(
                blocks,
                block ->
                    Json.object(
                        "generators", block.generators(), "cogenerators", block.cogenerators())));
      }
      return Result.lines(
          IntStream.range(0, blocks.size())
              .mapToObj(
                  k ->
                      "block "
                          + k
                          + ": generators "
                          + blocks.get(k).generators().size()
                          + ", cogenerators "
                          + blocks.get(k).cogenerators().size()));
    }
  }
}
