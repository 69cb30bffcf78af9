package org.flange.field.internal.expressions;

/** Users' text as it appears in messages. */
public final class Text {
  private Text() {}

  /** Cuts long text short and hides control characters, so that a message stays one line. */
  public static String abridge(String text) {
    return (text.length() > 60 ? text.substring(0, 57) + "..." : text).replaceAll("\\p{Cc}", "?");
  }

  public static String quote(String text) {
    return "'" + abridge(text) + "'";
  }

  public static String count(long n, String noun) {
    return n + " " + noun + (n == 1 ? "" : "s");
  }
}
