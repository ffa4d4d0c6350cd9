package dev.lasker.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lasker.lang.Completeness;
import dev.lasker.lang.Completion;
import dev.lasker.lang.ScriptText;
import dev.lasker.lang.Session;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.TerminalBuilder;

/** Reads whole statements from the keyboard, with JLine's editing, history and completion. */
final class LineEditor implements AutoCloseable {
  private static final String HISTORY = "~/.lasker_history";

  private final Session session;
  private final LineReader reader;

  LineEditor(Session session) throws IOException {
    this.session = session;
    reader =
        LineReaderBuilder.builder()
            // This provider calls stty, and so needs no native code.
            .terminal(TerminalBuilder.builder().provider("exec").dumb(true).encoding(UTF_8).build())
            .parser(this::parse)
            .completer((unused, line, candidates) -> candidates.addAll(candidates(line)))
            .completionMatcher(new AllMatch())
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, ". ")
            // Otherwise "!" would recall history, and backslashes would vanish.
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, true)
            .build();
    try {
      reader.setVariable(LineReader.HISTORY_FILE, ScriptText.path(HISTORY));
    } catch (IOException noHome) {
      // The history then lasts as long as the session.
    }
  }

  /** The next input, or nothing at the end. Ctrl-C discards what has been typed. */
  Optional<String> read() {
    try {
      return Optional.of(reader.readLine("> "));
    } catch (UserInterruptException discarded) {
      return Optional.of("");
    } catch (EndOfFileException end) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    reader.getTerminal().close();
  }

  private ParsedLine parse(String text, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE
        && Session.completeness(text).status() == Completeness.Status.INCOMPLETE) {
      throw new EOFError(-1, -1, "the statement goes on");
    }
    int start = context == ParseContext.COMPLETE ? session.complete(text, cursor).start() : cursor;
    return new Line(text, cursor, text.substring(start, cursor));
  }

  private List<Candidate> candidates(ParsedLine line) {
    return session.complete(line.line(), line.cursor()).matches().stream()
        .map(Completion.Match::text)
        .map(word -> new Candidate(word, word, null, null, null, null, false))
        .toList();
  }

  /** What has been typed, with the part before the cursor that a completion replaces. */
  private record Line(String line, int cursor, String word) implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }

  /** The session has chosen already, and its α does not begin with the typed {@code \alpha}. */
  private static final class AllMatch implements CompletionMatcher {
    private List<Candidate> matches = List.of();
    private String word = "";

    @Override
    public void compile(
        Map<LineReader.Option, Boolean> options,
        boolean prefix,
        CompletingParsedLine line,
        boolean caseInsensitive,
        int errors,
        String originalGroupName) {
      word = line.word();
    }

    @Override
    public List<Candidate> matches(List<Candidate> candidates) {
      matches = candidates;
      return candidates;
    }

    @Override
    public Candidate exactMatch() {
      return null;
    }

    @Override
    public String getCommonPrefix() {
      String common = matches.isEmpty() ? "" : matches.get(0).value();
      for (Candidate match : matches) {
        while (!match.value().startsWith(common)) {
          common = common.substring(0, common.length() - 1);
        }
      }
      return common.startsWith(word) ? common : word;
    }
  }
}
