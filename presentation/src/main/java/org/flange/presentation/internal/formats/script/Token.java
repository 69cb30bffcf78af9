package org.flange.presentation.internal.formats.script;

/** A word, a number, a string or a sign of a script, with the line on which it starts. */
public record Token(Kind kind, String text, int line) {
  /** The kinds of tokens. A printed matrix is one token, whose text has a line for each row. */
  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    PRINTED_MATRIX,
    /** An item of a long list, such as x^2*y, that is cut into tokens only when it is evaluated. */
    PRODUCT,
    SIGN
  }

  /** Tells whether this is the given sign or word, and no string that holds it. */
  public boolean is(String spelling) {
    return kind != Kind.STRING && text.equals(spelling);
  }

  public boolean opens() {
    return kind == Kind.SIGN && (is("(") || is("[") || is("{"));
  }

  public boolean closes() {
    return kind == Kind.SIGN && (is(")") || is("]") || is("}"));
  }
}
