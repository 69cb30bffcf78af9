package org.flange.presentation.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;

/** A clean sample of each format, and a text that tells whether two readings are the same. */
final class Samples {
  static final String FLANGE =
      "flange 1\nfield Q\nparameters 2\ngrading real\ngenerators 2\n1 -inf\n0.5 -1\ncogenerators 2\n2 inf ; 0 1:-2/3\n3 1 | 0 0.001\n";
  static final String MODULE =
      "module 1\nfield GF(9)\nparameters 2\nspace 0 -1 : 2\nspace 1 -1 : 2\nmap 0 -1 -> 1 -1 : 1 a ; 0 -1\n";
  static final String SCC =
      "scc2020\n# field GF(3)\n2\n1 2 2\n3 3 ; 0 1:-1\n1 0.5 0.5 1 ; 0 1:-1\n2 2 ; 0 1:-1\n0 -1 ;\n0 0 ;\n";
  static final String FIREP =
      "--datatype firep\n--xlabel scale\n--yreverse\n1 2 1\n2 -2 ; 0 1\n1 0.5 ; 0\n0 -1 ; 0\n";
  static final String BIFILTRATION =
      "--datatype bifiltration\n0 ; 0 0\n1 ; 0.5 -1\n1 0 ; 1 0 0.5 1\n";
  static final String JSON =
      "{\"format\": \"flange\", \"version\": 1, \"field\": \"Q\",\n\"parameters\": 1, \"axes\": [{\"label\": \"x\"}], \"generators\": [[0], [\"-inf\"]],\n\"cogenerators\": [{\"degree\": [1], \"entries\": {\"0\": \"1/2\", \"1\": 3}}]}\n";
  static final List<String> LINE_BASED = List.of(FLANGE, MODULE, SCC, FIREP, BIFILTRATION);

  private Samples() {}

  static ModuleFile<?> read(byte[] bytes) throws IOException {
    return ModuleReader.create().read(new ByteArrayInputStream(bytes), "in");
  }

  static ModuleFile<?> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  static String written(ModuleFile<?> file) throws IOException {
    var text = new StringBuilder();
    if (file.module() instanceof MonomialMatrix<?> matrix) {
      ModuleWriter.flange(matrix, text);
    } else if (file.module() instanceof PointwiseModule<?> module) {
      ModuleWriter.module(module, text);
    } else {
      ModuleWriter.scc2020(((Homology<?>) file.module()).complex(), text);
    }
    return text.toString();
  }
}
