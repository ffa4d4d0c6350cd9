package dev.lasker.render;

import static dev.lasker.render.Samples.HOSTILE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lasker.render.notation.Document;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

/** Users' text stays text in every form. */
class EscapingTest {
  /** The text in every place where a user's words can stand. */
  static Document everywhere(String text) {
    Words words = Words.of(text);
    return Document.stack(
        new Document.Verbatim(text),
        Document.paragraph("{} {} {}", Words.code(text), Words.strong(text), Words.muted(text)),
        new Document.Equation(Notation.name(text)),
        new Document.Fold(words, new Document.Numbered(List.of(new Document.Paragraph(words)))),
        new Document.Table(words, List.of(words), List.of(List.of(words), List.of(words))));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group()).toList();
  }

  /** The tags with their attributes' names, but not their values. */
  private static List<String> markup(String text) {
    return matches("<[^>]*>", new Display(everywhere(text)).html().replaceAll("=\"[^\"]*\"", ""));
  }

  @Property(tries = 200, seed = "3")
  void noTextChangesTheMarkup(
      @ForAll
          @Chars({'<', '>', '"', '\'', '&', '/', '=', 'b', ' ', '{', '}', '%', 's'})
          @StringLength(min = 1, max = 20)
          String text) {
    assertEquals(markup("word"), markup(text));
  }

  @Test
  void hostileTextIsShownAsItIs() {
    Display display = new Display(everywhere(HOSTILE));
    assertEquals(markup("word"), markup(HOSTILE));
    assertTrue(display.html().contains("&lt;img src=x onerror=&quot;alert(&#39;&amp;&#39;)&quot;"));
    assertTrue(display.html().startsWith("<div class=\"lasker tex2jax_ignore mathjax_ignore\""));
    assertEquals(HOSTILE, Display.of(HOSTILE).text());
  }

  @Test
  void hostileTextAddsNoCommandToTheLatex() {
    String latex = Display.of(HOSTILE).latex();
    assertEquals(
        Set.of(
            "texttt textless textgreater textbackslash textasciicircum textasciitilde alpha"
                .split(" ", -1)),
        matches("(?<=\\\\)[a-zA-Z]+", latex).stream().collect(Collectors.toSet()));
    assertEquals(List.of(), matches("(?<!\\\\)[%#&_^~]|[^\n -~]", latex));
    assertTrue(latex.contains("[U+0416]"), latex);
  }

  @Test
  void theKernelsNameCannotLeaveTheScript() {
    System.setProperty("lasker.kernel.name", "a\"</script>");
    try {
      String html = Display.of(Notation.integer(1)).html();
      assertTrue(html.contains("kernelspecs/a%22%3C%2Fscript%3E/katex/loader.mjs"), html);
    } finally {
      System.clearProperty("lasker.kernel.name");
    }
    assertFalse(Display.of("<span data-tex=").html().contains("<script"));
  }
}
