package org.flange.presentation.internal.formats.latex;

import com.google.common.base.Splitter;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flange.presentation.internal.text.Printer;

/** Any text as ASCII that pdfLaTeX sets without a package. */
public final class LatexText {
  private static final Pattern GREEK =
      Pattern.compile(
          "GREEK SMALL LETTER (?!OMICRON)([A-Z]+)|GREEK CAPITAL LETTER (GAMMA|DELTA|THETA|LAMDA|XI|PI|SIGMA|PHI|PSI|OMEGA)");
  private static final Map<Integer, String> MATHEMATICS =
      table(
          "≤\\le ≥\\ge ≠\\ne ≈\\approx ∼\\sim ≡\\equiv ±\\pm ×\\times ÷\\div ·\\cdot ⋅\\cdot ∘\\circ °^\\circ ∞\\infty −- →\\to ←\\leftarrow ↦\\mapsto"
              + " ∈\\in ⊂\\subset ⊆\\subseteq ∩\\cap ∪\\cup ∅\\emptyset ∂\\partial ∇\\nabla ∑\\sum ∏\\prod ∫\\int √\\surd ∝\\propto ⊕\\oplus ⊗\\otimes ‖\\| ′\\prime"
              + " ℓ\\ell ϵ\\epsilon ϕ\\phi ϑ\\vartheta ς\\varsigma ⟨\\langle ⟩\\rangle «\\ll »\\gg ¹^1 ²^2 ³^3 ₀_0 ₁_1 ₂_2 ₃_3");
  private static final Map<Integer, String> WORDS =
      table(
          "\\\\textbackslash{} ^\\textasciicircum{} ~\\textasciitilde{} <\\textless{} >\\textgreater{} |\\textbar{} \"\\texttt{\\char34} `\\texttt{\\char18}"
              + " &\\& %\\% $\\$ #\\# _\\_ {\\{ }\\} ß\\ss{} ø\\o{} Ø\\O{} æ\\ae{} Æ\\AE{} œ\\oe{} ł\\l{} Ł\\L{} ı\\i{} –-- —--- ‘` ’' “`` ”''");
  private static final Map<Integer, String> ACCENTS =
      table(
          "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308\" \u030ar \u030bH \u030cv \u0327c");

  private LatexText() {}

  /** Each word is a character and what stands for it. */
  private static Map<Integer, String> table(String words) {
    return Splitter.on(' ')
        .splitToStream(words)
        .collect(Collectors.toMap(word -> word.codePointAt(0), word -> word.substring(1)));
  }

  public static String escape(String text) {
    return Normalizer.normalize(Printer.oneLine(text), Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(LatexText::character)
        .collect(Collectors.joining());
  }

  private static String character(int c) {
    String own = Character.toString(c);
    if (c < 128 || WORDS.containsKey(c)) {
      return WORDS.getOrDefault(c, own);
    }
    if (MATHEMATICS.containsKey(c)) {
      return "\\ensuremath{" + MATHEMATICS.get(c) + "}";
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(c)));
    if (greek.matches()) {
      String name =
          Objects.requireNonNullElse(greek.group(1), greek.group(2)).replace("LAMDA", "LAMBDA");
      String lower = name.toLowerCase(Locale.ROOT);
      return "\\ensuremath{\\"
          + (greek.group(1) != null ? lower : name.charAt(0) + lower.substring(1))
          + "}";
    }
    String parts = Normalizer.normalize(own, Normalizer.Form.NFD);
    if (parts.length() == 2 && parts.charAt(0) < 128 && ACCENTS.containsKey(parts.codePointAt(1))) {
      return "\\" + ACCENTS.get(parts.codePointAt(1)) + "{" + character(parts.charAt(0)) + "}";
    }
    String plain = Normalizer.normalize(own, Normalizer.Form.NFKC);
    return plain.equals(own) ? String.format(Locale.ROOT, "{[U+%04X]}", c) : escape(plain);
  }
}
