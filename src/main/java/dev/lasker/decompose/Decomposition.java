package dev.lasker.decompose;

import dev.lasker.algebra.Ideal;
import dev.lasker.algebra.Submodule;
import dev.lasker.control.Workers;
import dev.lasker.decompose.layered.Fibres;
import dev.lasker.poly.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A minimal primary decomposition of a module, or a {@link #partial} one.
 *
 * <p>Components and primes are {@linkplain Submodule#presentable generated} by their reduced bases,
 * unless those are large. Isolated components stand before embedded ones, and then by the prime's
 * characteristic, height and basis.
 *
 * @param unsplit 1, or a number that resisted factoring. The components whose characteristic
 *     divides it are missing, and the {@link #remainder} stands for them.
 */
public record Decomposition(Submodule module, List<Component> components, BigInteger unsplit) {
  private record Row(Submodule primary, Ideal prime, BigInteger characteristic, int dimension) {
    static Row of(PrimaryPair pair) {
      Ideal prime = pair.prime().presentable();
      Submodule primary = pair.primary().equals(prime) ? prime : pair.primary().presentable();
      return new Row(primary, prime, prime.characteristic(), prime.independentSet().cardinality());
    }

    boolean liesAbove(Row other) {
      boolean mayContain =
          characteristic.equals(other.characteristic)
              ? dimension < other.dimension
              : other.characteristic.signum() == 0 && dimension <= other.dimension;
      return mayContain && prime.contains(other.prime);
    }
  }

  private static final Comparator<Row> ROW_ORDER =
      Comparator.comparing(Row::characteristic)
          .thenComparing(row -> -row.dimension)
          .thenComparing(row -> row.prime.generators().toArray(Poly[]::new), Arrays::compare);

  public Decomposition {
    components = List.copyOf(components);
    if (!unsplit.equals(BigInteger.ONE)) {
      if (unsplit.signum() <= 0 || module.ring().coefficients().isField()) {
        throw new IllegalArgumentException("an unsplit number is positive, and no field has one");
      }
      for (Component component : components) {
        BigInteger p = component.prime().characteristic();
        if (p.signum() != 0 && !p.gcd(unsplit).equals(BigInteger.ONE)) {
          throw new IllegalArgumentException("the unsplit number has a factor in common with " + p);
        }
      }
    }
  }

  public Decomposition(Submodule module, List<Component> components) {
    this(module, components, BigInteger.ONE);
  }

  /** Decomposes a module over Z, Z/n, Q or F_p, by the layered algorithm. */
  public static Decomposition of(Submodule module) {
    return assemble(module, Fibres.of(module).components());
  }

  /** The same, but it gives up on an integer that a few seconds' work does not factor. */
  public static Decomposition partial(Submodule module) {
    Fibres fibres = Fibres.withBoundedFactoring(module);
    return assemble(module, fibres.components()).withUnsplit(fibres.unsplit());
  }

  /** The claim that these components and N + unsplit·M intersect to N. */
  public Decomposition withUnsplit(BigInteger number) {
    return new Decomposition(module, components, number);
  }

  public boolean isComplete() {
    return unsplit.equals(BigInteger.ONE);
  }

  /** N + unsplit·M, which meets the components in N. For a complete decomposition it is M. */
  public Submodule remainder() {
    return isComplete()
        ? Submodule.free(module.ring(), module.rank())
        : module.plusMultiples(List.of(module.ring().constant(unsplit)));
  }

  /** Puts pairs that are known to be a minimal decomposition into the canonical form and order. */
  public static Decomposition assemble(Submodule module, List<PrimaryPair> pairs) {
    List<Row> rows =
        Workers.map(
            pairs,
            pair ->
                Row.of(
                    new PrimaryPair(
                        pair.primary().in(module.ring()), pair.prime().in(module.ring()))));
    rows = rows.stream().sorted(ROW_ORDER).toList();
    List<Component> components = new ArrayList<>();
    for (Row row : rows) {
      components.add(new Component(row.primary, row.prime, rows.stream().anyMatch(row::liesAbove)));
    }
    components.sort(Comparator.comparing(Component::embedded));
    return new Decomposition(module, components);
  }

  /** The associated primes of M/N, except those that hold the unsplit number. */
  public List<Ideal> primes() {
    return components.stream().map(Component::prime).toList();
  }
}
