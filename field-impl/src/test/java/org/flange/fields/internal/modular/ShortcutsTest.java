package org.flange.fields.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.field.internal.running.Route;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.GenericArithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.flange.fields.Fields;
import org.flange.fields.internal.routes.FieldRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which way a problem takes, and that every way gives the answer of the scalar operations. */
class ShortcutsTest {
  private static <T> List<SparseVector<T>> columns(Field<T> field, String corner) {
    return Stream.of("1 2 0", "0 1 1", "1 3 1", "2 0 " + corner, "0 0 1")
        .map(text -> Splitter.on(' ').splitToStream(text).map(field::parse).toList())
        .map(Arithmetic.of(field)::vector)
        .toList();
  }

  private static <T> Set<Route> routesTaken(Field<T> field, List<SparseVector<T>> columns) {
    var plain = new GenericArithmetic<>(field);
    var ranks = new Eliminations.Independent();
    var relations = new Eliminations.Relations();
    RouteLog forRanks = RouteLog.create();
    RouteLog forVectors = RouteLog.create();
    assertThat(forRanks.call(() -> Arithmetic.of(field).solve(ranks, columns, 3)))
        .isEqualTo(ranks.solve(plain, columns));
    assertThat(forVectors.call(() -> Arithmetic.of(field).solve(relations, columns)).vectors())
        .map(vector -> Eliminations.entries(plain.normalize(vector)))
        .isEqualTo(
            Lists.transform(
                relations.solve(plain, columns).vectors(),
                vector -> Eliminations.entries(plain.normalize(vector))));
    assertThat(forVectors.uses().keySet()).isEqualTo(forRanks.uses().keySet());
    return forRanks.uses().keySet();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GF(25)", "Q[a]/(a^2-2)", "Q(a)", "GF(7)(a)"})
  void onlyEntriesThatAllLieInTheSubfieldAreEliminatedThere(String name) {
    Field<Object> field = Fields.dynamic(name);
    assertThat(routesTaken(field, columns(field, "-4"))).containsExactly(FieldRoute.SUBFIELD);
    assertThat(routesTaken(field, columns(field, "a"))).isEmpty();
    assertThat(routesTaken(field, columns(field, "1/a"))).isEmpty();
  }

  /** A problem that notes the field of each elimination. */
  private record Noted(List<Field<?>> fields) implements Arithmetic.RankProblem {
    @Override
    public <S> BitSet solve(Arithmetic<S> arithmetic, List<? extends Vector<S>> columns) {
      fields.add(arithmetic.field());
      return new Eliminations.Independent().solve(arithmetic, columns);
    }
  }

  @Test
  void placesSpareTheFractionsAndATrialThatEndsIsNotRepeated() {
    Field<Object> field = Fields.dynamic("GF(32003)(a)");
    Arithmetic<Object> arithmetic = Arithmetic.of(field);
    var atPlaces = new Noted(Collections.synchronizedList(new ArrayList<>()));
    RouteLog.forcing(Map.of(FieldRoute.VALUE_RANKS, true))
        .call(() -> arithmetic.solve(atPlaces, columns(field, "a"), 3));
    assertThat(atPlaces.fields).containsOnly(Fields.prime(32003));
    var inFractions = new Noted(new ArrayList<>());
    arithmetic.solve(inFractions, columns(field, "a"), 3);
    assertThat(inFractions.fields).containsExactly(field);
  }
}
