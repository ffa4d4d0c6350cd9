package dev.lasker.released;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a program can link against in a class, one line each. */
public final class Signatures {
  private static final Pattern OUR_TYPE = Pattern.compile("dev\\.lasker\\.[\\w.$]*\\w");

  private Signatures() {}

  /** Prints the record of a release: these classes, and all types in their signatures. */
  public static void main(String[] classNames) throws ClassNotFoundException {
    SortedSet<String> lines = new TreeSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(classNames));
    while (!pending.isEmpty()) {
      for (String line : of(Class.forName(pending.pop()))) {
        if (lines.add(line)) {
          OUR_TYPE.matcher(line).results().forEach(type -> pending.add(type.group()));
        }
      }
    }
    lines.forEach(System.out::println);
  }

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    if (!Modifier.isPublic(type.getModifiers())) {
      return lines;
    }
    String owner = type.getName() + " ";
    lines.add(owner + (type.isInterface() ? "is an interface" : "extends " + superclass(type)));
    for (Type parent : type.getGenericInterfaces()) {
      lines.add(owner + "implements " + parent.getTypeName());
    }
    for (Class<?> nested : type.getClasses()) {
      if (type.equals(nested.getDeclaringClass())) {
        lines.add(owner + "holds " + nested.getName());
      }
    }
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(owner + "new" + parameters(constructor));
    }
    for (Field field : type.getFields()) {
      lines.add(owner + head(field, field.getGenericType()));
    }
    for (Method method : type.getMethods()) {
      if (method.getDeclaringClass().getName().startsWith("dev.lasker") && !method.isBridge()) {
        lines.add(owner + head(method, method.getGenericReturnType()) + parameters(method));
      }
    }
    return lines;
  }

  private static String superclass(Class<?> type) {
    return type.getSuperclass().getName();
  }

  private static String head(Member member, Type type) {
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + type.getTypeName()
        + " "
        + member.getName();
  }

  private static String parameters(Executable executable) {
    return Arrays.stream(executable.getGenericParameterTypes())
        .map(Type::getTypeName)
        .collect(Collectors.joining(", ", "(", ")"));
  }
}
