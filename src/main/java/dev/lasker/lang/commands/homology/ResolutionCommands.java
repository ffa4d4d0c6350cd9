package dev.lasker.lang.commands.homology;

import static dev.lasker.lang.eval.calls.Callable.MANY;
import static dev.lasker.lang.eval.calls.Group.HOMOLOGY;

import dev.lasker.homology.BettiTable;
import dev.lasker.homology.PresentedModule;
import dev.lasker.homology.Resolution;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.syntax.Source;
import dev.lasker.lang.syntax.Source.Sign;
import dev.lasker.lang.value.IntVecValue;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.Type;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.convert.Coercions;
import dev.lasker.lang.value.homology.BettiValue;
import dev.lasker.lang.value.homology.ResolutionValue;
import dev.lasker.lang.value.homology.ResolutionValue.Style;
import dev.lasker.rings.BaseModule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Free resolutions and their Betti tables. */
public final class ResolutionCommands {
  private static final int LONGEST = 1_000_000;

  private ResolutionCommands() {}

  public static List<Command> all() {
    return List.of(
        Command.in(HOMOLOGY, "res")
            .signature("res(M), res(M, length)")
            .help(
                """
                A free resolution F of a presented module, of R/I for an ideal I, or of the \
                quotient by a submodule. `F[i]` is the matrix of its map number i. It is minimal if \
                the module is graded over a field, and finite over ZZ too. Over a quotient ring it \
                may be infinite, and needs a length. As in Singular, the length 0 means no limit.""")
            .example("R = ZZ[x,y]\nF = res(<2, x y, y^2>)\nF\nF[1]*F[2]")
            .arguments(1, 3)
            .does(ResolutionCommands::res),
        Command.in(HOMOLOGY, "betti")
            .signature("betti(F), betti(M)")
            .help(
                """
                The Betti table of a resolution, or of the one that `res` gives. Row r of column i \
                counts the basis vectors of degree i + r in the free module number i. Tables can be \
                compared across rings. `B[j,k]` counts rows and columns from 1. `string` and `save` \
                write a table by its rows, as in `betti(list(0, intvec(1,2,1)))`.""")
            .example("R = QQ[x,y,z,w]\nbetti(res(<x z - y^2, y w - z^2, x w - y z>))")
            .arguments(1, MANY)
            .does(ResolutionCommands::betti),
        Command.in(HOMOLOGY, "mres", "sres", "lres", "hres", "kres", "fres")
            .signature("mres(N, length)")
            .help(
                """
                As `res`, but the first map has few generators of N in its own free module, and \
                the maps are ideals and modules.""")
            .example("ring r = 0,(x,y),dp;\nresolution F = mres(ideal(x2,xy), 0);\nF[2];")
            .arguments(1, 2)
            .forSingular()
            .does(call -> resolve(call, Style.MRES)),
        Command.in(HOMOLOGY, "nres")
            .signature("nres(N, length)")
            .help("As `mres`, but the first map has the generators of N as they are given.")
            .example("ring r = 0,(x,y),dp;\nnres(ideal(x,y,x+y), 0);")
            .arguments(1, 2)
            .forSingular()
            .does(call -> resolve(call, Style.NRES)),
        Command.in(HOMOLOGY, "minres")
            .signature("minres(F)")
            .help("The resolution of the same module that is as small as that from `res`.")
            .example("ring r = 0,(x,y),dp;\nminres(nres(ideal(x,y,x+y), 0));")
            .forSingular()
            .does(call -> minimized(given(call))),
        Command.in(HOMOLOGY, "regularity")
            .signature("regularity(F)")
            .help(
                """
                The regularity of the graded submodule N, for a resolution of the quotient by it. \
                That is one more than the last row of the Betti table that N contributes to.""")
            .example("ring r = 0,(x,y),dp;\nregularity(mres(ideal(x2,y3), 0));")
            .forSingular()
            .does(ResolutionCommands::regularity));
  }

  /** Whether the cell declares types or loads a library, as Singular's scripts do. */
  public static boolean isInSingularScript(Call call) {
    Source source = call.place().source();
    return (source.has(Sign.TYPED_DECLARATION) || source.has(Sign.SINGULAR_SCRIPT))
        && !source.isSaved(call.place().start());
  }

  private static Value res(Call call) {
    if (call.count() == 3) {
      // With this Singular asks for a minimal resolution, which it gets in any case.
      call.integer(2);
    }
    boolean asInSingular =
        call.count() > 1 && call.value(0).type().isAlgebraic() && isInSingularScript(call);
    return resolve(call, asInSingular ? Style.MRES : Style.RES);
  }

  private static ResolutionValue resolve(Call call, Style style) {
    PresentedModule module = ModuleArguments.quotient(call, 0);
    int length = call.count() > 1 ? call.integer(1, 0, LONGEST) : 0;
    if (length == 0 && call.count() > 1 && !Resolution.alwaysEnds(module.ring())) {
      length = module.ring().variableCount() + 2;
      call.note("a resolution over this ring may be infinite, so it is cut at length " + length);
    }
    return resolve(module, style, length);
  }

  private static ResolutionValue resolve(PresentedModule module, Style style, int length) {
    int most = length == 0 ? Resolution.wholeLength(module.ring()) : length;
    Resolution resolution =
        switch (style) {
          case RES -> module.resolution(most);
          case MRES -> Resolution.withGeneratorsOf(module, most);
          case NRES -> Resolution.withRelationsOf(module, most);
        };
    return new ResolutionValue(resolution, style, length);
  }

  private static ResolutionValue given(Call call) {
    if (call.value(0) instanceof ResolutionValue resolution) {
      return resolution;
    }
    if (!isListOfMaps(call.value(0))) {
      throw call.expected(0, "a resolution");
    }
    List<BaseModule> maps =
        call.list(0).stream().map(map -> Coercions.module(map, call::ring).orElseThrow()).toList();
    ResolutionValue anew =
        resolve(PresentedModule.quotientBy(maps.get(0)), Style.MRES, maps.size());
    // Nothing need be checked as far as the maps are those that we would choose.
    boolean same = anew.resolution().map(1).columns().equals(maps.get(0).generators());
    for (int i = 1; i < maps.size() && !maps.get(i - 1).isZero(); i++) {
      same &= anew.resolution().map(i + 1).columns().equals(maps.get(i).generators());
      if (!same && !areSyzygies(maps.get(i), maps.get(i - 1))) {
        throw call.mistake(
            0,
            "the list is no resolution: item %d is not the syzygies of item %d"
                .formatted(i + 1, i));
      }
    }
    return anew;
  }

  private static boolean areSyzygies(BaseModule candidate, BaseModule of) {
    int rank = of.generators().size();
    return candidate.rank() <= rank && of.syzygies().equals(candidate.withRank(rank));
  }

  private static boolean isListOfMaps(Value value) {
    return value instanceof ListValue list
        && !list.items().isEmpty()
        && list.items().stream().allMatch(m -> m.type().isGenerated() || m.type() == Type.MATRIX);
  }

  private static ResolutionValue minimized(ResolutionValue given) {
    return given.resolution().isPruned()
        ? given
        : resolve(given.resolution().module().pruned(), Style.MRES, given.length());
  }

  private static Value betti(Call call) {
    Type type = isListOfMaps(call.value(0)) ? Type.RESOLUTION : call.value(0).type();
    if (type == Type.LIST || type == Type.INTVEC) {
      return new BettiValue(writtenTable(call));
    }
    if (call.count() > (type == Type.RESOLUTION ? 2 : 1)) {
      throw call.mistake(call.count() - 1, "betti takes one resolution; give its length to res");
    }
    ResolutionValue resolution = type == Type.RESOLUTION ? given(call) : resolve(call, Style.RES);
    // Singular minimises first, unless it is given a 0.
    boolean asItIs = call.count() > 1 && call.integer(1, 0, 1) == 0;
    if (asItIs && call.value(0) instanceof ListValue) {
      throw call.mistake(1, "of a list, betti gives the minimal table alone; ncols counts a map");
    }
    return new BettiValue((asItIs ? resolution : minimized(resolution)).resolution().betti());
  }

  /** The table of the rows {@code list(r, intvec)}, or of one intvec of ranks without degrees. */
  private static BettiTable writtenTable(Call call) {
    boolean graded = call.count() > 1 || call.value(0).type() == Type.LIST;
    List<SortedMap<Long, Integer>> columns = new ArrayList<>();
    for (int i = 0; i < call.count(); i++) {
      List<Value> pair = graded ? call.list(i) : ListValue.of(Value.of(0), call.value(0)).items();
      Optional<BigInteger> row =
          pair.size() == 2 ? Coercions.integer(pair.get(0)) : Optional.empty();
      if (row.filter(label -> label.bitLength() < Long.SIZE - 2).isEmpty()
          || !(pair.get(1) instanceof IntVecValue counts)
          || counts.entries().stream().anyMatch(n -> n.signum() < 0 || n.bitLength() > 30)) {
        throw call.mistake(i, "betti needs a resolution, or rows such as list(0, intvec(1,2,1))");
      }
      for (int column = 0; column < counts.entries().size(); column++) {
        if (column == columns.size()) {
          columns.add(new TreeMap<>());
        }
        if (counts.entries().get(column).signum() > 0) {
          columns.get(column).put(row.get().longValue(), counts.entries().get(column).intValue());
        }
      }
    }
    return new BettiTable(columns, graded);
  }

  private static Value regularity(Call call) {
    Resolution resolution = minimized(given(call)).resolution();
    if (!resolution.isMinimal() || !resolution.isComplete() || resolution.length() == 0) {
      throw call.mistake(
          0,
          "regularity needs the whole resolution of a graded module over a field that is not free");
    }
    return Value.of(
        resolution.betti().columns().stream()
                .skip(1)
                .mapToLong(column -> Collections.max(column.keySet()))
                .max()
                .orElseThrow()
            + 1);
  }
}
