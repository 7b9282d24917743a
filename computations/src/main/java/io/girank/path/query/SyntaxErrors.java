package io.girank.path.query;

import io.girank.engine.BadInputException;
import io.girank.path.grammar.RdfPathLexer;
import io.girank.path.grammar.RdfPathParser.RepetitionContext;
import io.girank.path.grammar.RdfPathParser.UpToContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Stops at a query's first fault, and shows the query with a caret and what was expected there. */
final class SyntaxErrors extends DefaultErrorStrategy {
  private final String query;

  SyntaxErrors(String query) {
    this.query = query;
  }

  /** Runs before each optional part, which is where the whole set of next tokens is known. */
  @Override
  public void sync(Parser parser) {
    if (!parser.getExpectedTokens().contains(parser.getCurrentToken().getType())) {
      throw unexpected(parser, parser.getCurrentToken(), parser.getExpectedTokens());
    }
  }

  @Override
  public Token recoverInline(Parser parser) {
    throw unexpected(parser, parser.getCurrentToken(), parser.getExpectedTokens());
  }

  @Override
  public void reportError(Parser parser, RecognitionException fault) {
    IntervalSet expected = fault.getExpectedTokens();
    if (fault instanceof NoViableAltException lookahead && lookahead.getDeadEndConfigs() != null) {
      // The fault lies past the token at which the parser had to choose.
      expected = new IntervalSet();
      for (ATNConfig config : lookahead.getDeadEndConfigs()) {
        expected.addAll(parser.getATN().nextTokens(config.state));
      }
    }
    throw unexpected(parser, fault.getOffendingToken(), expected);
  }

  private BadInputException unexpected(Parser parser, Token token, IntervalSet expected) {
    if (token.getText().matches("[<>]") && expects(parser, expected, "'='")) {
      return at(token, "expected a comparison such as [age = min(18)] or [age = max(65)]");
    }
    if (token.getText().matches("[*+]")
        && expected.contains(Token.EOF)
        && expects(parser, expected, "'('")) {
      return at(token, "expected a search in brackets, as in knows (" + token.getText() + ")");
    }
    if (parser.getContext() instanceof UpToContext
        || (parser.getContext() instanceof RepetitionContext
            && token.getText().matches("\\.\\.|\\d+[-,]\\d*"))) {
      return at(token, "expected a range of two whole numbers, as in knows (2..4)");
    }
    if (token.getType() == RdfPathLexer.STRAY && "'\"<".contains(token.getText())) {
      return at(token, "this " + token.getText() + " is never closed");
    }
    List<String> words = new ArrayList<>();
    boolean anyName = expected.contains(RdfPathLexer.QUOTED);
    if (anyName) {
      words.add("a name");
    } else if (expected.contains(RdfPathLexer.NAME)) {
      words.add("a function");
    } else if (expected.contains(RdfPathLexer.WHOLE)) {
      words.add("a whole number");
    }
    expected.toList().stream()
        .filter(type -> type > 0)
        .map(parser.getVocabulary()::getLiteralName)
        .filter(Objects::nonNull)
        .forEach(words::add);
    if (!anyName && expected.contains(RdfPathLexer.PLUS)) {
      words.add("'+'");
    }
    if (expected.contains(Token.EOF)) {
      words.add("the end");
    }
    String last = words.remove(words.size() - 1);
    return at(
        token, "expected " + (words.isEmpty() ? "" : String.join(", ", words) + " or ") + last);
  }

  private static boolean expects(Parser parser, IntervalSet expected, String literal) {
    return expected.contains(parser.getTokenType(literal));
  }

  BadInputException at(Token token, String problem) {
    String shown = query.replaceAll("[\\p{Cc}\\p{Z}]", " ");
    int indent = query.codePoints().limit(token.getStartIndex()).map(SyntaxErrors::width).sum();
    return new BadInputException(
        "The query is wrong at character %s: %s.\n  %s\n  %s^"
            .formatted(token.getStartIndex() + 1, problem, shown, " ".repeat(indent)));
  }

  /** The columns that a terminal gives a character. */
  private static int width(int character) {
    if (Character.getType(character) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HIRAGANA, KATAKANA, HANGUL -> 2;
      default -> 1;
    };
  }
}
