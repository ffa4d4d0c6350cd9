package dev.lasker.render.views;

import dev.lasker.poly.Ring;
import dev.lasker.render.notation.Formula;
import dev.lasker.render.notation.Formula.Either;
import dev.lasker.render.notation.Formula.Script;
import dev.lasker.render.notation.Formula.Series;
import dev.lasker.render.notation.Formula.Symbol;
import dev.lasker.render.notation.Notation;
import dev.lasker.render.notation.Symbols;
import java.util.List;
import java.util.regex.Pattern;

/** The letters of an explanation. One that the ring uses for a variable gets a prime. */
record Letters(Ring ring) {
  Formula of(String letter) {
    Pattern similar = Pattern.compile(letter + "(?:[\\d_(].*)?");
    boolean taken = ring.variables().stream().anyMatch(name -> similar.matcher(name).matches());
    Formula name = Notation.name(letter);
    return taken ? Notation.row(name, new Symbol("'", "'", "′", 0)) : name;
  }

  /** As in g₁, which is typed g1. */
  Formula of(String letter, int number) {
    return of(letter, Notation.integer(number));
  }

  Formula of(String letter, Formula index) {
    return Notation.row(of(letter), new Either(index, new Script(index, false)));
  }

  /** The sides of an equation, between which a line may break. */
  static Formula equal(Formula... sides) {
    return new Series(List.of(sides), Symbols.EQUALS, "expression");
  }

  static Formula intersection(List<Formula> modules) {
    return new Series(modules, Symbols.MEET, "module");
  }

  /** As in lcm(a, b). */
  static Formula applied(String function, List<Formula> arguments) {
    return Notation.row(
        Symbols.upright(function),
        Notation.brackets(new Series(arguments, Symbols.COMMA, "argument")));
  }
}
