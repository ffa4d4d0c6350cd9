package dev.lasker.lang.commands.session;

import static dev.lasker.lang.eval.calls.Command.MANY;
import static dev.lasker.lang.eval.calls.Group.VALUES;

import dev.lasker.algebra.Ideal;
import dev.lasker.decompose.Decomposition;
import dev.lasker.decompose.PrimaryPair;
import dev.lasker.lang.commands.homology.ResolutionCommands;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.syntax.Limits;
import dev.lasker.lang.value.FractionValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.lang.value.algebra.IntMatValue;
import dev.lasker.lang.value.algebra.MapValue;
import dev.lasker.lang.value.algebra.MatrixValue;
import dev.lasker.lang.value.algebra.VectorValue;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.ResolutionValue;
import dev.lasker.lang.value.results.DecompositionValue;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.Element;
import dev.lasker.rings.Matrix;
import dev.lasker.rings.RingMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The commands that make values, convert them and carry them between rings. */
public final class ValueCommands {
  private ValueCommands() {}

  public static List<Command> all() {
    return List.of(
        conversion(
            "int",
            "int(c)",
            "The integer that a number or constant polynomial is. Modulo n, it is the one of least size.",
            "R = QQ[x]\nint(leadcoef(6x + 1)) div 4"),
        conversion(
            "bigint",
            "bigint(c)",
            "An integer as a bigint. An int never overflows either; the two differ only in that the remainder of a bigint is never negative.",
            "bigint(-7) mod 3"),
        conversion(
            "number",
            "number(c)",
            "An integer or a constant polynomial as a coefficient of the basering.",
            "R = GF(7)[x]\nnumber(3)^-1"),
        conversion(
            "poly",
            "poly(c)",
            "An integer or a number as a polynomial of the basering.",
            "R = ZZ/6[x]\npoly(8)"),
        conversion(
            "vector",
            "vector(f)",
            "A polynomial f as the vector [f]. Longer vectors are written [f, g, h].",
            "R = ZZ[x]\nvector(x) + [0, 1]"),
        Command.in(VALUES, "ideal")
            .signature("ideal(f, g, ...)")
            .help(
                "The ideal with these generators, also written <f, g>. An ideal among them gives all its generators, a map its images, and a vector, module or matrix its entries, row by row.")
            .example("R = ZZ[x,y]\nideal(2, x*y)")
            .arguments(0, MANY)
            .reads(Reading.SPREAD)
            .does(
                call ->
                    call.conversions()
                        .gather(
                            Type.IDEAL,
                            call.values().stream().map(v -> entries(v, call)).toList())),
        Command.in(VALUES, "module")
            .signature("module(v, w, ...)")
            .help(
                "The module with these generators, also written <v, w>. Its rank is the length of the longest vector. A matrix gives its columns.")
            .example("R = ZZ[x,y]\nmodule([2, 0], [x, y])")
            .arguments(0, MANY)
            .reads(Reading.SPREAD)
            .does(call -> call.conversions().gather(Type.MODULE, call.values())),
        Command.in(VALUES, "matrix")
            .signature("matrix(N) or matrix(N, rows, columns)")
            .help(
                "The matrix whose columns are the generators. By its rows, a matrix is written [[1,2],[3,4]]. Given a size, an ideal fills it row by row, and a module or matrix is cut or padded with zeros.")
            .example("R = ZZ[x,y]\nmatrix(<x, 1, 0, y>, 2, 2)")
            .arguments(1, 3)
            .does(ValueCommands::matrix),
        Command.in(VALUES, "intvec", "bigintvec")
            .signature("intvec(a, b, ...)")
            .help("A row of integers. The range a..b is one too.")
            .example("intvec(5, 1..3)")
            .arguments(0, MANY)
            .reads(Reading.SPREAD)
            .does(call -> call.conversions().gather(Type.INTVEC, call.values())),
        Command.in(VALUES, "intmat", "bigintmat")
            .signature("intmat(v, rows, columns) or intmat(A)")
            .help(
                "A matrix of integers, which needs no ring. An intvec fills it row by row. It is also declared as `intmat m[2][2] = 1,2,3,4`.")
            .example("m = intmat(1..4, 2, 2)\nm*intvec(1, 1)\ndet(m)")
            .arguments(1, 3)
            .forSingular()
            .does(ValueCommands::intmat),
        Command.in(VALUES, "fraction")
            .signature("fraction(a, b)")
            .help(
                "The rational number a/b, whatever the basering is. Where there is none, `a/b` is the same.")
            .example("fraction(6, -4)")
            .arguments(2, 2)
            .does(call -> FractionValue.of(call.integer(0), call.integer(1))),
        Command.in(VALUES, "apply")
            .signature("apply(L, f)")
            .help(
                "The list of the values of a procedure or command f at the items of a list or intvec, or at the generators of an ideal or module.")
            .example("R = ZZ[x,y]\napply(<x^3, x y>, deg)")
            .arguments(2, 2)
            .does(ValueCommands::apply),
        Command.in(VALUES, "list")
            .signature("list(a, b, ...)")
            .help("A list of any values. L[i] is an item, and + joins two lists.")
            .example("L = list(1, \"two\") + list(3)\nL[2]")
            .arguments(0, MANY)
            .reads(Reading.SPREAD)
            .does(ValueCommands::list),
        Command.in(VALUES, "insert")
            .signature("insert(L, v) or insert(L, v, i)")
            .help("The list with v put in front, or after its first i items.")
            .example("insert(list(1, 3), 2, 1)")
            .arguments(2, 3)
            .does(ValueCommands::insert),
        Command.in(VALUES, "delete")
            .signature("delete(L, i)")
            .help("The list without its item i.")
            .example("delete(list(1, 2, 3), 2)")
            .arguments(2, 2)
            .does(ValueCommands::delete),
        Command.in(VALUES, "gen")
            .signature("gen(i)")
            .help("The basis vector with 1 in place i.")
            .example("R = ZZ[x]\nx*gen(1) + 2*gen(3)")
            .does(ValueCommands::basisVector),
        Command.in(VALUES, "decomposition")
            .signature("decomposition(N, list(Q1, P1), list(Q2, P2), ...)")
            .help(
                "The decomposition of N with these components and primes, as `string` and `save` write it. The pairs are taken on trust: `verify` checks them. An integer at the end is the unsplit number of a partial decomposition.")
            .example(
                "R = ZZ[x]\nD = decomposition(<2x>, list(<2>, <2>), list(<x>, <x>))\nverify(D)")
            .arguments(1, MANY)
            .does(ValueCommands::decomposition),
        Command.in(VALUES, "map")
            .signature("map(R, f1, f2, ...)")
            .help(
                "The ring map from R to the basering that sends the variables of R to f1, f2, and so on. It is also declared as `map f = R, f1, f2`. In f(v), the value v is read in R.")
            .example("R = ZZ[x,y]\nI = <x^3 - y^2, x>\nS = ZZ[t]\nmap f = R, t^2, t^3\nf(I)")
            .arguments(1, MANY)
            .reads(Reading.RING_FIRST)
            .does(call -> call.conversions().gather(Type.MAP, call.values())),
        Command.in(VALUES, "imap")
            .signature("imap(R, v)")
            .help(
                "A value of the ring R, brought to the basering by the names of the variables. A variable that the basering lacks becomes 0.")
            .example("R = ZZ[x,y]\nf = 3x + 2y\nS = GF(2)[y,x]\nimap(R, f)")
            .arguments(2, 2)
            .reads(Reading.IN_FIRST_RING)
            .does(call -> call.value(1).under(RingMap.byName(call.ring(0).ring(), call.ring()))),
        Command.in(VALUES, "fetch")
            .signature("fetch(R, v)")
            .help("A value of the ring R, brought to the basering by the places of the variables.")
            .example("R = ZZ[x,y]\nf = x^2 + y\nS = QQ[a,b]\nfetch(R, f)")
            .arguments(2, 2)
            .reads(Reading.IN_FIRST_RING)
            .does(
                call -> call.value(1).under(RingMap.byPosition(call.ring(0).ring(), call.ring()))),
        Command.in(VALUES, "typeof")
            .signature("typeof(v)")
            .help("The name of a value's type, as a string.")
            .example("R = ZZ[x]\ntypeof(<2, x>)")
            .does(call -> Value.of(call.value(0).typeName())));
  }

  private static Command conversion(String type, String signature, String help, String example) {
    return Command.in(VALUES, type)
        .signature(signature)
        .help(help)
        .example(example)
        .does(call -> call.conversions().convert(type, List.of(lifted(type, call.value(0)))));
  }

  /** Only when asked does a residue class become an integer. */
  private static Value lifted(String type, Value value) {
    return Type.declaredBy(type) == Type.INT
        ? Coercions.representative(value).map(Value::of).orElse(value)
        : value;
  }

  private static Value entries(Value value, Call call) {
    if (value instanceof MapValue map) {
      return new IdealValue(BaseModule.of(map.map().target(), 1, map.map().images()));
    }
    boolean hasRows = value.type() == Type.VECTOR || value.type() == Type.MODULE;
    return hasRows ? call.conversions().gather(Type.MATRIX, List.of(value)) : value;
  }

  private static Value basisVector(Call call) {
    Limits.rank(call.integer(0));
    int place = call.integer(0, 1, Limits.RANK);
    return new VectorValue(call.ring().basisVector(place - 1), place, true);
  }

  private static Value matrix(Call call) {
    Matrix matrix = call.matrix(0);
    if (call.count() == 1) {
      return new MatrixValue(matrix);
    }
    if (call.count() == 2) {
      throw call.mistake(1, "a size has two numbers, the rows and the columns");
    }
    int rows = call.integer(1, 0, Limits.RANK);
    int columns = call.integer(2, 0, Limits.RANK);
    int size = Limits.length((long) rows * columns);
    if (call.isIdeal(0) || call.value(0).type() == Type.INTVEC) {
      List<Element> entries = matrix.entries();
      return new MatrixValue(
          Matrix.ofEntries(
              call.ring(), rows, columns, entries.subList(0, Math.min(size, entries.size()))));
    }
    List<Element> kept = new ArrayList<>();
    for (int j = 0; j < columns; j++) {
      kept.add(
          j < matrix.columnCount()
              ? call.ring().vector(matrix.columns().get(j).entries(rows))
              : call.ring().zero());
    }
    return new MatrixValue(Matrix.ofColumns(call.ring(), rows, kept));
  }

  private static Value intmat(Call call) {
    if (call.count() == 1) {
      return call.conversions().gather(Type.INTMAT, call.values());
    } else if (call.count() == 2) {
      throw call.mistake(1, "a size has two numbers, the rows and the columns");
    }
    int rows = call.integer(1, 0, Limits.RANK);
    int columns = call.integer(2, 0, Limits.RANK);
    List<BigInteger> entries =
        call.value(0) instanceof IntMatValue intmat ? intmat.entries() : call.intvec(0);
    return IntMatValue.of(
        rows, columns, entries.subList(0, Math.min(entries.size(), rows * columns)));
  }

  private static Value apply(Call call) {
    List<Value> items =
        Coercions.members(call.value(0))
            .orElseThrow(() -> call.expected(0, "a list, intvec, ideal or module"));
    return ListValue.of(items.stream().map(item -> call.apply(1, List.of(item))).toList());
  }

  /** In Singular's scripts, the list of a resolution is that of its maps. */
  private static Value list(Call call) {
    return call.count() == 1
            && call.value(0) instanceof ResolutionValue resolution
            && ResolutionCommands.isInSingularScript(call)
        ? resolution.declaredAsList()
        : ListValue.of(call.values());
  }

  private static Value insert(Call call) {
    int length = call.list(0).size();
    int after = call.count() == 2 ? 0 : call.integer(2, 0, Limits.LENGTH);
    if (after >= length) {
      return ListValue.copyOf((Value.Sequence) call.value(0)).with(after, call.value(1));
    }
    if (after == 0) {
      return ListValue.copyOf((Value.Sequence) call.value(0)).after(call.value(1));
    }
    List<Value> items = new ArrayList<>(call.list(0));
    items.add(after, call.value(1));
    return ListValue.of(items);
  }

  private static Value delete(Call call) {
    List<Value> items = new ArrayList<>(call.list(0));
    items.remove(call.integer(1, 1, items.size()) - 1);
    return ListValue.of(items);
  }

  private static Value decomposition(Call call) {
    BaseModule input = call.module(0);
    List<PrimaryPair> pairs = new ArrayList<>();
    int last = call.count() - 1;
    boolean partial = last > 0 && call.value(last).type() == Type.INT;
    for (int i = 1; i <= (partial ? last - 1 : last); i++) {
      List<Value> pair = call.list(i);
      Optional<BaseModule> primary =
          pair.size() == 2
              ? Coercions.module(pair.get(0), call::ring).filter(q -> q.rank() <= input.rank())
              : Optional.empty();
      Optional<BaseModule> prime =
          primary.flatMap(unused -> Coercions.ideal(pair.get(1), call::ring));
      if (prime.isEmpty()) {
        throw call.mistake(i, "expected list(Q, P): a component in the same rank, and its prime");
      }
      BaseModule component = primary.orElseThrow().withRank(input.rank());
      if (!component.contains(input) || prime.get().isWhole()) {
        throw call.mistake(
            i, "a component has to contain the module, and its prime has to be proper");
      }
      Ideal lifted = prime.get().lifted().asIdeal();
      pairs.add(new PrimaryPair(component.lifted(), lifted));
    }
    Decomposition known = Decomposition.assemble(input.lifted(), pairs);
    try {
      return new DecompositionValue(
          input, call.isIdeal(0), partial ? known.withUnsplit(call.integer(last)) : known);
    } catch (IllegalArgumentException unfit) {
      throw call.mistake(last, unfit.getMessage());
    }
  }
}
