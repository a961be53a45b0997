package dev.tricover.dist;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** All that a program can use of a module, one fact to a line. */
final class JavaSurface {
  private JavaSurface() {}

  static SortedSet<String> of(Path classes) throws IOException, ClassNotFoundException {
    SortedSet<String> facts = new TreeSet<>();
    for (String name : classNames(classes)) {
      Class<?> type = Class.forName(name, false, JavaSurface.class.getClassLoader());
      if (isVisible(type)) {
        describe(type).forEach(fact -> facts.add(type.getName() + ": " + fact));
      }
    }
    return facts;
  }

  private static List<String> classNames(Path classes) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(name -> name.endsWith(".class") && !name.contains(".internal."))
          .filter(name -> !name.equals("module-info.class"))
          .map(name -> name.substring(0, name.length() - ".class".length()))
          .toList();
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> describe(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(supertype -> supertype != Object.class)
            .map(Type::getTypeName)
            .map(supertype -> "is a " + supertype);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
            .flatMap(Arrays::stream)
            .filter(member -> !member.isSynthetic())
            .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .map(member -> signature(member).replace(type.getName() + ".", ""));
    // One line for them all, since a new one breaks every outside implementation.
    List<String> required =
        Arrays.stream(type.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(method -> method.getName() + "/" + method.getParameterCount())
            .sorted()
            .toList();
    Stream<String> duties = type.isInterface() ? Stream.of("requires " + required) : Stream.empty();
    return Stream.of(Stream.of(type.toGenericString()), supertypes, members, duties)
        .flatMap(part -> part);
  }

  private static String signature(Member member) {
    if (member instanceof Method method) {
      return method.toGenericString().replace("synchronized ", "");
    }
    return member instanceof Field field
        ? field.toGenericString()
        : ((Constructor<?>) member).toGenericString();
  }
}
