package dev.lasker.lang.eval;

import dev.lasker.lang.eval.calls.NameResolver;
import dev.lasker.lang.eval.context.Remarks;
import dev.lasker.lang.eval.context.ResolvedName;
import dev.lasker.lang.eval.context.Scopes;
import dev.lasker.lang.eval.operators.Indexing;
import dev.lasker.lang.eval.rings.RingBuilder;
import dev.lasker.lang.syntax.Expr;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.syntax.Mistake;
import dev.lasker.lang.syntax.Span;
import dev.lasker.lang.syntax.Stmt;
import dev.lasker.lang.syntax.Unsupported;
import dev.lasker.lang.syntax.Vocabulary;
import dev.lasker.lang.value.Namespace.Binding;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.convert.Conversions;
import dev.lasker.render.notation.Lazy;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Declarations and assignments. */
final class Assignments {
  /** A name, and the indices that lead to a part of its value. */
  private record Place(ResolvedName resolved, List<List<Integer>> path, Span span) {
    String name() {
      return resolved.text();
    }
  }

  /** Switches that would change Singular's results, and so must not pass for new names. */
  private static final Set<String> REFUSED_SETTINGS = Set.of("noether", "degBound", "multBound");

  private static final Set<Type> COLLECTIONS =
      Set.of(Type.IDEAL, Type.MODULE, Type.MATRIX, Type.INTVEC, Type.INTMAT, Type.LIST, Type.MAP);

  private static final Set<String> SIZED = Set.of("matrix", "intmat", "bigintmat");

  private final Scopes scopes;
  private final Remarks remarks;
  private final Evaluator evaluator;
  private final Conversions conversions;
  private final Indexing indexing;
  private final RingBuilder rings;

  Assignments(Scopes scopes, Remarks remarks, Evaluator evaluator) {
    this.scopes = scopes;
    this.remarks = remarks;
    this.evaluator = evaluator;
    this.conversions = new Conversions(scopes::ring);
    this.indexing = new Indexing(conversions);
    this.rings = new RingBuilder(scopes, remarks, evaluator);
  }

  void declare(Stmt.Declare declare) {
    String type = declare.type();
    List<Place> places = new ArrayList<>();
    for (Expr name : declare.names()) {
      places.addAll(
          SIZED.contains(type) && name instanceof Expr.Index sized ? sized(sized) : names(name));
    }
    List<List<Value>> shares = shares(places.size(), declare.values(), type);
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      List<Value> values = shares.get(i);
      Binding binding =
          Mistake.located(
              span(declare.values(), declare.span()), () -> declared(type, place, values));
      if (scopes.atTop() && scopes.isVariable(place.name()) && !binding.declaredAs().isEmpty()) {
        remarks.note(
            "`%s` now hides the variable of that name. Undo this with: kill %s"
                .formatted(place.name(), place.name()));
      }
      boolean fresh =
          type.equals("qring") || declare.values().isEmpty() || isRingForm(declare.values());
      if (binding.value() instanceof RingValue ring && (fresh || type.equals("ring"))) {
        rings.enter(scopes.level(), place.name(), ring, fresh);
      } else {
        scopes.level().bind(place.name(), binding);
      }
    }
  }

  private Binding declared(String type, Place place, List<Value> values) {
    if (!place.path().isEmpty()) {
      List<Integer> size = place.path().get(0);
      return new Binding(
          type,
          type.equals("matrix")
              ? conversions.matrix(size.get(0), size.get(1), values)
              : conversions.intmat(size.get(0), size.get(1), values));
    } else if (type.equals("ring") && values.isEmpty()) {
      return new Binding("", RingBuilder.singularsDefault());
    } else if (type.equals("qring") && (values.size() != 1 || values.get(0).type() != Type.RING)) {
      return new Binding("", RingBuilder.quotient(scopes.basering(), conversions.ideal(values)));
    } else if (type.equals("ring") && values.get(0).type() != Type.RING) {
      throw new Mistake("expected a ring, such as integer,(x,y),dp or ZZ[x,y]");
    }
    return conversions.binding(type, values);
  }

  void assign(Stmt.Assign assign) {
    if (assign.targets().get(0) instanceof Expr.Word word
        && word.text().equals("minpoly")
        && assign.targets().size() + assign.values().size() == 2) {
      rings.setMinimalPolynomial(conversions.poly(evaluator.value(assign.values().get(0))));
      return;
    }
    List<Place> places = new ArrayList<>();
    for (Expr target : assign.targets()) {
      places.addAll(places(target));
    }
    boolean restoring = scopes.isRestoring(assign.span());
    String type = places.isEmpty() || restoring ? "" : typeOf(places.get(0));
    List<List<Value>> shares = shares(places.size(), assign.values(), type);
    for (int i = 0; i < places.size(); i++) {
      Place place = places.get(i);
      List<Value> values = shares.get(i);
      Binding old = restoring ? null : scopes.get(place.resolved());
      if (old == null && !restoring && isSetting(place, values, assign)) {
        continue;
      }
      Binding binding;
      try {
        binding = assigned(old, place, values);
      } catch (RuntimeException problem) {
        throw Mistake.located(span(assign.values(), assign.span()), problem);
      }
      if (binding.value() instanceof RingValue ring
          && place.path().isEmpty()
          && isRingForm(assign.values())) {
        rings.enter(scopes.levelOf(place.name()), place.name(), ring, true);
      } else {
        scopes.assign(place.resolved(), binding);
      }
    }
  }

  private String typeOf(Place place) {
    Binding old = scopes.get(place.resolved());
    return old == null || !place.path().isEmpty() ? "" : old.declaredAs();
  }

  /** Deals with a name that holds nothing yet. True if it was one of Singular's switches. */
  private boolean isSetting(Place place, List<Value> values, Stmt.Assign assign) {
    String name = place.name();
    if (!place.path().isEmpty() && !scopes.isVariable(name)) {
      throw evaluator.undefined(name).at(place.span());
    } else if (scopes.isVariable(name)
        && !scopes.inLibrary()
        && !(isRingForm(assign.values()) && values.get(0).type() == Type.RING)) {
      throw new Mistake(
          place.span(),
          "`%s` is a variable of the ring %s, so it takes no value. Choose another name, or use subst"
              .formatted(name, scopes.describe(scopes.basering())));
    } else if (NameResolver.SETTINGS.contains(name)) {
      scopes.setSetting(name, conversions.convert("int", values));
      return true;
    }
    return false;
  }

  private Binding assigned(Binding old, Place place, List<Value> values) {
    if (old != null && !place.path().isEmpty()) {
      return new Binding(
          old.declaredAs(),
          replaced(old.value(), place.path(), conversions.binding("", values).value()));
    }
    if (values.size() == 1 && values.get(0).type() == Type.NONE) {
      throw new Mistake("this gives no value to assign");
    }
    String type = old == null ? "" : old.declaredAs();
    if (type.isEmpty()) {
      boolean refills =
          old != null && values.size() > 1 && COLLECTIONS.contains(old.value().type());
      return refills
          ? new Binding(type, refilled(old.value().typeName(), old.value(), values))
          : conversions.binding(type, values);
    }
    try {
      String word = type.equals("def") ? old.value().typeName() : type;
      return !type.equals("def")
              || Vocabulary.TYPES.contains(word)
              || old.value().type() == Type.INTMAT
          ? new Binding(type, refilled(word, old.value(), values))
          : conversions.binding(type, values);
    } catch (Mistake mismatch) {
      if (type.equals("def")) {
        return conversions.binding(type, values);
      }
      throw new Mistake(
          "`%s` was declared as %s: %s. To change its type, write def %s = ..."
              .formatted(
                  place.name(),
                  Type.declaredBy(type).withArticle(),
                  mismatch.getMessage(),
                  place.name()));
    }
  }

  private Value refilled(String type, Value old, List<Value> values) {
    if (old instanceof IntMatValue intmat) {
      return conversions.intmat(intmat.rowCount(), intmat.columnCount(), values);
    }
    return old instanceof MatrixValue matrix
        ? conversions.matrix(matrix.columns().rank(), matrix.columnCount(), values)
        : conversions.convert(type, values);
  }

  private Value replaced(Value whole, List<List<Integer>> path, Value part) {

    Value inner =
        path.size() == 1
            ? part
            : replaced(indexing.part(whole, path.get(0)), path.subList(1, path.size()), part);
    return indexing.with(whole, path.get(0), inner);
  }

  /** A ring that is written out becomes the basering; one that is merely passed on does not. */
  private boolean isRingForm(List<Expr> values) {
    return values.size() == 1
        && (values.get(0) instanceof Expr.RingForm
            || values.get(0) instanceof Expr.Chain
            || evaluator.extendsRing(values.get(0)));
  }

  /**
   * The values for each of so many places. One place takes them all, and a list, ideal or matrix is
   * dealt out.
   */
  private List<List<Value>> shares(int count, List<Expr> written, String type) {
    if (written.isEmpty()) {
      return Collections.nCopies(count, List.of());
    }

    boolean free = type.isEmpty() || type.equals("def");
    if (count == 1 && written.size() == 1 && free && !(written.get(0) instanceof Expr.Group)) {
      Expr only = written.get(0);
      return List.of(
          List.of(type.isEmpty() ? evaluator.value(only) : evaluator.valueOrCommand(only)));
    }
    List<Value> values = new ArrayList<>();
    if (type.equals("map")) {
      values.add(evaluator.preferringRing(written.get(0)));
    }
    List<Expr> rest = written.subList(values.size(), written.size());
    boolean polynomials = List.of("poly", "ideal", "matrix").contains(type);
    boolean shared = count > 1 && rest.size() == 1;
    values.addAll(polynomials || shared ? evaluator.entries(rest) : evaluator.values(rest));
    if (values.isEmpty()) {
      throw new Mistake(written.get(0).span(), "expected a value between the brackets");
    } else if (count == 1) {
      return List.of(values);
    }
    List<Value> dealt =
        values.size() == 1 ? Coercions.members(values.get(0)).orElse(values) : values;
    if (dealt.size() != count) {
      throw new Mistake(
          "there are %s names on the left, but %s on the right"
              .formatted(count, dealt.size() == 1 ? "1 value" : dealt.size() + " values"));
    }
    return dealt.stream().map(List::of).toList();
  }

  private List<Place> places(Expr target) {
    if (!(target instanceof Expr.Index index)) {
      return names(target);
    }
    List<Value> indices = evaluator.each(index.indices());
    List<Place> places = new ArrayList<>();
    for (Place outer : places(index.target())) {
      for (List<Integer> position : Indexing.positions(indices)) {
        List<List<Integer>> path = new ArrayList<>(outer.path());
        path.add(position);
        places.add(new Place(outer.resolved(), path, outer.span()));
      }
    }
    return places;
  }

  private List<Place> names(Expr target) {
    if (target instanceof Expr.Word word && REFUSED_SETTINGS.contains(word.text())) {
      throw new Mistake(word.span(), Unsupported.about(word.text()).orElseThrow());
    }
    if (target instanceof Expr.Call call
        && call.arguments().stream()
            .anyMatch(
                a ->
                    a instanceof Expr.Word w
                        && scopes.get(w.text()) == null
                        && !scopes.inLibrary()
                        && scopes.isVariable(w.text()))) {
      throw new Mistake(
          target.span(),
          "a polynomial is named without its variables: write "
              + call.head().span().excerpt()
              + " = ...");
    }
    List<String> names = evaluator.names(target);
    return target instanceof Expr.Word word
        ? List.of(new Place(scopes.resolve(word), List.of(), target.span()))
        : Lazy.map(names, name -> new Place(scopes.resolve(name), List.of(), target.span()));
  }

  /** The names of {@code matrix m[2][3]}, each with its size as its path. */
  private List<Place> sized(Expr.Index outer) {
    if (!(outer.target() instanceof Expr.Index inner)
        || inner.indices().size() + outer.indices().size() != 2) {
      throw new Mistake(
          outer.span(), "a matrix is declared with its rows and columns, as in matrix m[2][3]");
    }
    List<List<Integer>> size =
        List.of(List.of(side(inner.indices().get(0)), side(outer.indices().get(0))));
    return names(inner.target()).stream()
        .map(name -> new Place(name.resolved(), size, name.span()))
        .toList();
  }

  private int side(Expr expr) {
    BigInteger side = evaluator.integer(expr, "the size of a matrix");
    if (side.signum() < 0) {
      throw new Mistake(expr.span(), "the size of a matrix cannot be negative");
    }
    return Limits.rank(side);
  }

  private static Span span(List<Expr> values, Span statement) {
    return values.isEmpty()
        ? statement
        : values.get(0).span().to(values.get(values.size() - 1).span());
  }
}
