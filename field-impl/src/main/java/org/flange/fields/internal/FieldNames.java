package org.flange.fields.internal;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.Field;
import org.flange.field.internal.FieldCatalog;
import org.flange.field.internal.Limit;
import org.flange.field.internal.Text;
import org.flange.fields.Fields;

/** Reads the name of a field: a prime field or a finite one, then any number of adjunctions. */
public final class FieldNames implements FieldCatalog {
  private static final Pattern GROUND =
      Pattern.compile(
          "(?i)(qq?|\u211a)|(double)|(?:zz?/)?(\\d++)|gf(?:(\\d++)|\\((\\d++)(?:\\^(\\d{1,9}))?\\))");
  private static final Pattern ADJUNCTION = Pattern.compile("\\((\\w++)\\)|\\[(\\w++)]/\\(");

  public FieldNames() {}

  @Override
  public Field<?> floating(double tolerance) {
    return Fields.doubles(tolerance);
  }

  @Override
  public Field<?> named(String name) {
    String text = name.replaceAll("\\s", "");
    Limit.DIGITS.check(text.length());
    Matcher ground = GROUND.matcher(text);
    if (!ground.lookingAt()) {
      throw unknown(name);
    }
    Field<?> field = ground(ground);
    for (int at = ground.end(), depth = 1; at < text.length(); depth++) {
      Limit.NESTING.check(depth);
      Matcher next = ADJUNCTION.matcher(text).region(at, text.length());
      if (!next.lookingAt()) {
        throw unknown(name);
      }
      at = next.end();
      if (next.group(1) != null) {
        field = Fields.rationalFunctions(field, next.group(1));
        continue;
      }
      for (int open = 1; open > 0; at++) {
        if (at == text.length()) {
          throw unknown(name);
        }
        open += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
      }
      field = Fields.extension(field, next.group(2), text.substring(next.end(), at - 1));
    }
    return field;
  }

  private static Field<?> ground(Matcher name) {
    if (name.group(1) != null) {
      return Fields.rationals();
    }
    if (name.group(2) != null) {
      return Fields.doubles();
    }
    if (name.group(3) != null) {
      return prime(new BigInteger(name.group(3)));
    }
    var order = new BigInteger(name.group(4) != null ? name.group(4) : name.group(5));
    if (name.group(6) != null) {
      return finite(order, Integer.parseInt(name.group(6)));
    }
    Limit.PRIME_BITS.check(order.bitLength());
    for (int k = 1; k < order.bitLength(); k++) {
      BigInteger p = k == 1 ? order : root(order, k);
      if (p.pow(k).equals(order) && BigPrimeField.isPrime(p)) {
        return finite(p, k);
      }
    }
    throw new IllegalArgumentException(
        Text.abridge(order.toString()) + " is not a prime or a power of a prime");
  }

  private static Field<?> finite(BigInteger p, int k) {
    return k == 1 ? prime(p) : SimpleExtension.standard(prime(p), k);
  }

  private static Field<?> prime(BigInteger p) {
    return p.bitLength() < 64 ? Fields.prime(p.longValue()) : Fields.prime(p);
  }

  private static BigInteger root(BigInteger n, int k) {
    BigInteger root = BigInteger.ZERO;
    for (int bit = n.bitLength() / k; bit >= 0; bit--) {
      if (root.setBit(bit).pow(k).compareTo(n) <= 0) {
        root = root.setBit(bit);
      }
    }
    return root;
  }

  private static IllegalArgumentException unknown(String name) {
    return new IllegalArgumentException(
        "unknown field "
            + Text.quote(name)
            + "; try Q, GF(p), GF(p^k), double, Q[a]/(a^2-2) or Q(t)");
  }
}
