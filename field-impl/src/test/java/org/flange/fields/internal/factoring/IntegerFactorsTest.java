package org.flange.fields.internal.factoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flange.field.testing.Observed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerFactorsTest {
  private static BigInteger product(List<BigInteger> factors) {
    return factors.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @Test
  void smallNumbersHaveThePrimesThatDivideThem() {
    for (int n :
        new int[] {1, 2, 4, 9, 25, 360, 4093 * 4093, 4099 * 4099, 4099 * 4111, 2 * 65_537}) {
      assertThat(new IntegerFactors().of(BigInteger.valueOf(n)))
          .as("%s", n)
          .map(BigInteger::intValue)
          .containsExactlyInAnyOrderElementsOf(
              IntStream.rangeClosed(2, 65_537)
                  .filter(p -> n % p == 0 && IntMath.isPrime(p))
                  .boxed()
                  .toList());
    }
  }

  /** The lengths in bits are those at which one method gives way to the next. */
  @ParameterizedTest
  @ValueSource(strings = {"13 14 15", "31 32", "61 61", "30 200", "20 22 61"})
  void longNumbersAreSplit(String lengths) {
    var random = new Random(1);
    List<BigInteger> primes =
        Splitter.on(' ')
            .splitToStream(lengths)
            .map(bits -> BigInteger.probablePrime(Integer.parseInt(bits), random))
            .toList();
    assertThat(new IntegerFactors().of(product(primes)))
        .containsExactlyInAnyOrderElementsOf(primes);
  }

  @Test
  void aRepeatedPrimeIsListedOnce() {
    BigInteger large = BigInteger.probablePrime(100, new Random(1));
    BigInteger small = BigInteger.valueOf(65_537);
    assertThat(new IntegerFactors().of(large.pow(3))).containsExactly(large);
    assertThat(new IntegerFactors().of(small.pow(3).multiply(large)))
        .containsExactlyInAnyOrder(small, large);
  }

  @Test
  void whatCannotBeSplitIsKept() {
    var random = new Random(1);
    BigInteger hard =
        BigInteger.probablePrime(90, random).multiply(BigInteger.probablePrime(90, random));
    assertThat(new IntegerFactors().of(hard.shiftLeft(3))).containsExactly(BigInteger.TWO, hard);
  }

  @Test
  void theCheapMethodsGoOnWhenTheLongSearchesAreUsedUp() {
    var random = new Random(2);
    BigInteger large = BigInteger.probablePrime(130, random);
    var factors = new IntegerFactors();
    // Each is a safe prime, which the method of p − 1 cannot find.
    BigInteger medium = BigInteger.valueOf(536_871_263);
    BigInteger small = BigInteger.valueOf(65_543);
    assertThat(IntStream.range(0, 5).map(k -> factors.of(medium.multiply(large)).size()))
        .containsExactly(2, 2, 2, 2, 1);
    // One less than this prime is the product of the primes up to 31.
    BigInteger smooth = BigInteger.valueOf(200_560_490_131L);
    for (BigInteger prime : List.of(small, smooth)) {
      assertThat(factors.of(prime.multiply(large))).containsExactlyInAnyOrder(prime, large);
    }
  }

  @Test
  void theSearchCanBeCancelled() {
    Observed.assertCancellable(() -> new IntegerFactors().of(BigInteger.TEN));
  }

  @Test
  void trialDivisionFindsASmallPrimeInItsSquare() {
    assertThat(IntegerFactors.plain(BigInteger.valueOf(2 * 4093 * 4093)))
        .map(BigInteger::intValue)
        .containsExactly(2, 4093);
  }

  @Test
  void aNumberOfMoreThan2048BitsIsLeftWhole() {
    assertThat(new IntegerFactors().of(BigInteger.valueOf(65_521).pow(128)))
        .containsExactly(BigInteger.valueOf(65_521));
    BigInteger longer = BigInteger.valueOf(65_537).pow(128);
    assertThat(new IntegerFactors().of(longer)).containsExactly(longer);
  }

  /** Both primes are safe and too long for Pollard's methods. */
  @Test
  void theSieveRunsSixteenTimes() {
    BigInteger hard =
        BigInteger.valueOf(1_099_511_628_443L).multiply(BigInteger.valueOf(1_649_267_441_747L));
    var factors = new IntegerFactors();
    assertThat(IntStream.range(0, 20).takeWhile(k -> factors.of(hard).size() == 2)).hasSize(16);
  }
}
