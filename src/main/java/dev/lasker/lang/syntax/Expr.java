package dev.lasker.lang.syntax;

import java.math.BigInteger;
import java.util.List;

/** An expression. */
public sealed interface Expr {
  Span span();

  /** Whether, in a ring's brackets, this is a root: {@code sqrt(2)} or {@code a : a^3-2}. */
  default boolean isRoot() {
    return (this instanceof Call call
            && call.head() instanceof Word word
            && word.text().equals("sqrt"))
        || (this instanceof Chain chain && chain.links().get(0).operator() == Operator.COLON);
  }

  record Numeral(BigInteger value, Span span) implements Expr {}

  /** A number with a decimal point, which stands for an exact fraction. */
  record Decimal(BigInteger numerator, BigInteger denominator, Span span) implements Expr {}

  /** Something that Singular has and this language lacks. It fails when it is reached. */
  record Refused(String reason, Span span) implements Expr {}

  /** Values put in for variables, as in {@code f(x=1, y=t^2)}. */
  record Substitution(Expr target, List<Expr> variables, List<Expr> values, Span span)
      implements Expr {}

  record Text(String value, Span span) implements Expr {}

  /** A name, or a product of variables such as {@code xy2}: the ring decides. */
  final class Word implements Expr {
    private final String text;
    private final Span span;
    private Object meaning;

    public Word(String text, Span span) {
      this.text = text;
      this.span = span;
    }

    public String text() {
      return text;
    }

    @Override
    public Span span() {
      return span;
    }

    /** What the evaluator has noted about this word, or null. */
    public Object meaning() {
      return meaning;
    }

    public void mean(Object noted) {
      meaning = noted;
    }
  }

  /** Round brackets, around one expression or several. */
  record Group(List<Expr> items, Span span) implements Expr {}

  /** Square brackets: a vector, or a matrix by its rows. */
  record Column(List<Expr> entries, Span span) implements Expr {}

  /** Angle brackets: an ideal or a module. */
  record Generated(List<Expr> generators, Span span) implements Expr {}

  record Negation(Expr operand, Span span) implements Expr {}

  record Not(Expr operand, Span span) implements Expr {}

  /** Operands joined by operators of one level. It is flat, so that a long sum needs no stack. */
  record Chain(Expr first, List<Link> links, Span span) implements Expr {}

  /** One step of a chain. For a product without {@code *}, the place is the operand's. */
  record Link(Operator operator, Expr operand, Span place) {}

  record Power(Expr base, Expr exponent, Span span) implements Expr {}

  /** A call, a member of an indexed family, or a product such as {@code x(y+1)}. */
  record Call(Expr head, List<Expr> arguments, Span span) implements Expr {}

  record Index(Expr target, List<Expr> indices, Span span) implements Expr {}

  /** A procedure. Its span is the text after its name, from which it can be read again. */
  record Proc(List<Parameter> parameters, String help, String example, Stmt body, Span span)
      implements Expr {}

  /** A parameter. The name {@code #} takes all remaining arguments as a list. */
  record Parameter(String type, String name) {}

  /** A ring, in either notation. With no ordering blocks it is ordered by {@code dp}. */
  record RingForm(
      Domain domain, List<Expr> parameters, List<Expr> variables, List<Expr> ordering, Span span)
      implements Expr {}

  /** The coefficients of a ring. The arguments are a characteristic, or a modulus and its power. */
  record Domain(DomainKind kind, List<Expr> arguments) {}

  enum DomainKind {
    INTEGERS,
    RATIONALS,
    /** 0 or a prime. */
    CHARACTERISTIC,
    /** A size, and perhaps the name of the generator. */
    FINITE_FIELD
  }
}
