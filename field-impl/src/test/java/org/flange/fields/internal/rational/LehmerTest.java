package org.flange.fields.internal.rational;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LehmerTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithTheJdk(
      @ForAll long seed,
      @ForAll @IntRange(max = 400) int shared,
      @ForAll @IntRange(max = 400) int first,
      @ForAll @IntRange(max = 400) int second) {
    var random = new Random(seed);
    var common = new BigInteger(shared, random).add(BigInteger.ONE);
    BigInteger a = new BigInteger(first, random).multiply(common).negate();
    BigInteger b = new BigInteger(second, random).multiply(common);
    assertThat(Lehmer.gcd(a, b)).isEqualTo(a.gcd(b));
    assertThat(Lehmer.gcd(b, b.add(common))).isEqualTo(common);
  }
}
