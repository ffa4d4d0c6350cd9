package dev.lasker.lang.commands.singular;

import dev.lasker.geometry.AbsoluteComponent;
import dev.lasker.geometry.AbsoluteDecomposition;
import dev.lasker.lang.eval.calls.Call;
import dev.lasker.lang.eval.calls.Command;
import dev.lasker.lang.eval.calls.Command.Audience;
import dev.lasker.lang.eval.calls.Command.Reading;
import dev.lasker.lang.eval.calls.Group;
import dev.lasker.lang.value.ListValue;
import dev.lasker.lang.value.NoValue;
import dev.lasker.lang.value.RingValue;
import dev.lasker.lang.value.Spellings;
import dev.lasker.lang.value.StringValue;
import dev.lasker.lang.value.Value;
import dev.lasker.lang.value.algebra.IdealValue;
import dev.lasker.poly.Poly;
import dev.lasker.poly.Polys;
import dev.lasker.rings.BaseModule;
import dev.lasker.rings.BaseRing;
import dev.lasker.rings.Element;
import dev.lasker.rings.RingMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the library's procedures need and the language has no words for. Only they can call these.
 */
public final class LibraryDoors {
  private LibraryDoors() {}

  public static List<Command> all() {
    return List.of(
        door("ringWith", "ringWith(names, ordering)", 2).does(LibraryDoors::ringWith),
        door("relationsOf", "relationsOf(R)", 1).does(LibraryDoors::relationsOf),
        door("unusedName", "unusedName(stem)", 1).does(LibraryDoors::unusedName),
        door("withLastAsParameter", "withLastAsParameter(R)", 1)
            .does(LibraryDoors::withLastAsParameter),
        door("leaveInRing", "leaveInRing(name, v)", 2).does(LibraryDoors::leaveInRing),
        door("absolutePrimes", "absolutePrimes(R, I)", 2)
            .reads(Reading.IN_FIRST_RING)
            .does(LibraryDoors::absolutePrimes));
  }

  private static Command.Builder door(String name, String signature, int arguments) {
    return Command.in(Group.VALUES, name)
        .signature(signature)
        .arguments(arguments, arguments)
        .audience(Audience.LIBRARY);
  }

  /** A polynomial ring over the basering's coefficients, with a list of strings as variables. */
  private static Value ringWith(Call call) {
    List<String> names = call.list(0).stream().map(name -> ((StringValue) name).text()).toList();
    return RingCommands.over(call, call.ring(), names, call.string(1));
  }

  /** The relations of a ring, brought to the basering by the places of the variables. */
  private static Value relationsOf(Call call) {
    BaseRing ambient = call.ring(0).ring().ambient();
    BaseModule relations = BaseModule.of(ambient, 1, call.ring(0).ring().relations());
    return new IdealValue(RingMap.byPosition(ambient, call.ring()).apply(relations));
  }

  /** The stem, with as many @ before it as keep it apart from the basering's names. */
  private static Value unusedName(Call call) {
    Spellings taken = call.scopes().basering().spellings();
    String name = call.string(0);
    while (taken.declares(name) || taken.hasFamily(name)) {
      name = "@" + name;
    }
    return Value.of(name);
  }

  /** The basering, with the last variable of R as a further parameter. */
  private static Value withLastAsParameter(Call call) {
    BaseRing ring = call.ring();
    List<String> variables = call.ring(0).ring().variables();
    List<String> parameters = new ArrayList<>(ring.parameters());
    parameters.add(variables.get(variables.size() - 1));
    return new RingValue(
        BaseRing.of(ring.polynomialRing(), parameters, ring.roots()),
        call.scopes().basering().ordering());
  }

  private static Value leaveInRing(Call call) {
    call.scopes().leaveInRing(call.string(0), call.value(1));
    return NoValue.NONE;
  }

  /**
   * The pairs (prime, number of conjugates) of an ideal of R, in the basering, which has one more
   * variable. That stands for the prime's root, whose polynomial is the first generator.
   */
  private static Value absolutePrimes(Call call) {
    BaseRing given = call.ring(0).ring();
    BaseRing target = call.ring();
    List<Value> pairs = new ArrayList<>();
    for (AbsoluteComponent component : AbsoluteDecomposition.of(call.ideal(1))) {
      BaseRing field = component.prime().ring();
      Element root = target.variable(target.variableCount() - 1);
      List<Poly> images = new ArrayList<>();
      for (String name : field.cover().variables()) {
        images.add(
            given.cover().variables().contains(name)
                ? target.cover().variable(target.cover().variables().indexOf(name))
                : root.numerator());
      }
      Function<Poly, Element> carry =
          poly -> target.element(Polys.substitute(poly, target.cover(), images));
      List<Element> generators = new ArrayList<>();
      generators.add(
          component.conjugates() == 1
              ? root
              : carry.apply(field.rootPolynomials().get(field.roots().count() - 1)).primitive());
      component.prime().generators().forEach(g -> generators.add(carry.apply(g.numerator())));
      pairs.add(
          ListValue.of(
              new IdealValue(BaseModule.of(target, 1, generators)),
              Value.of(component.conjugates())));
    }
    return ListValue.of(pairs);
  }
}
