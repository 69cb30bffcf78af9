package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.field.LimitExceededException;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownAnswersTest {
  private static final Field<BigFraction> Q = Fields.rationals();

  private static MonomialMatrix<BigFraction> matrix(String generators, String... rows) {
    List<Degree> degrees = Splitter.on(' ').splitToStream(generators).map(Degree::parse).toList();
    var builder = MonomialMatrix.over(Q, degrees.get(0).parameters());
    degrees.forEach(builder::generator);
    for (String row : rows) {
      List<String> words = Splitter.on(' ').splitToList(row);
      builder.cogenerator(
          Degree.parse(words.get(0)), words.stream().skip(1).map(Q::parse).toList());
    }
    return builder.build();
  }

  @Test
  void thePapersOneParameterExample() {
    GradedModule<BigFraction> module = Examples.read("one-parameter.module", Q, 0);
    assertThat(Flanges.associated(module))
        .isEqualTo(matrix("0 0 1", "0 1 0 0", "0 0 1 0", "1 1 1 1"));
    assertThat(Flanges.minimize(module)).isEqualTo(matrix("0 0", "0 1 0", "1 1 1"));
  }

  @Test
  void thePapersTwoParameterExample() {
    GradedModule<BigFraction> module = Examples.read("indecomposable.module", Q, 0);
    MonomialMatrix<BigFraction> a = Flanges.associated(module);
    assertThat(a)
        .isEqualTo(
            matrix(
                "1,0 0,1 2,0 1,1 1,1 2,1",
                "1,0 1 0 0 0 0 0",
                "0,1 0 1 0 0 0 0",
                "2,0 1 0 1 0 0 0",
                "1,1 1 0 0 1 0 0",
                "1,1 0 1 0 0 1 0",
                "2,1 1 1 1 1 1 1"));
    MonomialMatrix<BigFraction> hat = Flanges.minimizeGenerators(a);
    assertThat(hat)
        .isEqualTo(
            matrix("1,0 0,1", "1,0 1 0", "0,1 0 1", "2,0 1 0", "1,1 1 0", "1,1 0 1", "2,1 1 1"));
    assertThat(hat.dual())
        .isEqualTo(
            matrix("-1,0 0,-1 -2,0 -1,-1 -1,-1 -2,-1", "-1,0 1 0 1 1 0 1", "0,-1 0 1 0 0 1 1"));
    assertThat(Flanges.minimize(a))
        .isEqualTo(matrix("1,0 0,1", "1,1 1 0", "2,1 1 1"))
        .isEqualTo(Flanges.minimize(module));
  }

  @ParameterizedTest
  @CsvSource({
    "characteristic-two.flange,Q,0,3,3",
    "characteristic-two.flange,2,0,2,2",
    "unbounded.flange,5,0,2,2",
    "two-births.txt,2,1,2,1",
    "projective-plane.txt,2,1,10,18",
    "projective-plane.txt,Q,1,10,19",
    "projective-plane.txt,3,1,10,19",
    "projective-plane.txt,2,2,1,1",
    "projective-plane.txt,Q,2,0,0",
    "projective-plane.txt,2,7,0,0"
  })
  void sizesOfTheExamples(
      String file, String field, int homology, int generators, int cogenerators) {
    MonomialMatrix<?> minimal =
        Flanges.minimize(Examples.read(file, Fields.named(field), homology));
    assertThat(minimal.generators()).hasSize(generators);
    assertThat(minimal.cogenerators()).hasSize(cogenerators);
  }

  @Test
  void fieldsDifferAtTheRightDegrees() {
    List<Field<?>> fields = List.of(Q, Fields.prime(2), Fields.prime(3), Fields.doubles());
    assertThat(
            FieldComparison.of(Examples.read("characteristic-two.flange", Q, 0), fields)
                .differences())
        .containsExactly(
            new FieldComparison.Difference("generators", Degree.of(0), List.of(3, 2, 3, 3)),
            new FieldComparison.Difference("cogenerators", Degree.of(0), List.of(3, 2, 3, 3)),
            new FieldComparison.Difference("betti1", Degree.of(1), List.of(3, 2, 3, 3)));
    // The last triangles arrive by (3,2), and only modulo 2 do they close up.
    assertThat(
            FieldComparison.of(Examples.read("projective-plane.txt", Q, 2), fields).differences())
        .containsExactly(
            new FieldComparison.Difference("generators", Degree.of(3, 2), List.of(0, 1, 0, 0)),
            new FieldComparison.Difference(
                "cogenerators", Degree.parse("inf,inf"), List.of(0, 1, 0, 0)));
    assertThat(
            FieldComparison.of(Examples.read("projective-plane.txt", Q, 1), fields).differences())
        .contains(
            new FieldComparison.Difference(
                "cogenerators", Degree.parse("inf,inf"), List.of(0, 1, 0, 0)),
            new FieldComparison.Difference("betti1", Degree.of(3, 2), List.of(1, 0, 1, 1)));
  }

  @Test
  void aComparisonCannotStartWhereSignsAreLost() {
    GradedModule<Long> unsigned = Examples.read("two-births.txt", Fields.prime(2), 1);
    assertThatThrownBy(() -> FieldComparison.of(unsigned, List.of(Q, Fields.prime(2))))
        .hasMessageContaining("over Q");
    assertThat(
            FieldComparison.of(unsigned, List.of(Fields.prime(2), Fields.finite(2, 2)))
                .differences())
        .isEmpty();
  }

  @Test
  void costIgnoresTheSizeOfCoordinates() {
    long far = 1_000_000_000_000_000_000L;
    var wide =
        MonomialMatrix.over(Q, 2).generator(-far, 0).cogenerator(Degree.of(far, far), 1).build();
    assertThat(Resolutions.free(wide).degrees(2)).containsExactly(Degree.of(far + 1, far + 1));
    assertThatThrownBy(() -> Flanges.associated(wide)).isInstanceOf(LimitExceededException.class);
    var point = MonomialMatrix.over(Q, 2).generator(0, 0).cogenerator(Degree.of(0, 0), 1).build();
    assertThat(Flanges.associated(point.directSum(point.shift(Degree.of(far, far)))).generators())
        .hasSize(2);
  }

  @Test
  void unboundedModulesAreToldSo() {
    GradedModule<?> module = Examples.read("unbounded.flange", Fields.prime(5), 0);
    assertThatThrownBy(() -> Resolutions.free(module))
        .hasMessageContaining("not finitely generated");
    assertThatThrownBy(() -> Flanges.associated(module))
        .hasMessageContaining("not finitely supported");
  }
}
