package org.flange.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sets our LaTeX with pdflatex, which must be installed; run with the other outside programs. */
@Tag("macaulay2")
class LatexTest {
  @TempDir Path directory;

  @Test
  void labelsAndTablesCompile() throws IOException, InterruptedException {
    Run matrix =
        Run.of(
            "convert",
            Run.example("two-births.txt"),
            "-H",
            1,
            "--to",
            "tex",
            "--xlabel",
            "ϵ ≤ r & 100% \\end{x} 密度",
            "--ylabel",
            "Größe_Δ^2");
    Run table = Run.of("betti", Run.example("ideal.m2"), "--latex");
    assertThat(List.of(matrix.out(), table.out()))
        .allMatch(text -> text.contains("\\begin{array}"));
    Files.writeString(
        directory.resolve("page.tex"),
        "\\documentclass{article}\\begin{document}\n"
            + matrix.out()
            + table.out()
            + "\\end{document}\n");
    Process process =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "page.tex")
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
  }
}
