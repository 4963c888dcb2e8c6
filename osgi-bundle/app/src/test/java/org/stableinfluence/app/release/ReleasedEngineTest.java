package org.stableinfluence.app.release;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.model.Population;

/** Source that compiled against the released engine still compiles. */
class ReleasedEngineTest {
  private static final String INTERNAL =
      "org\\.stableinfluence\\.(cli\\..*|optimize\\.[a-z]+\\.(?!Engines$).*)";

  @Test
  void noPublicTypeOrMemberIsGone() throws Exception {
    Surface surface = new Surface();
    for (String name : classNames()) {
      Class<?> type = Class.forName(name, false, getClass().getClassLoader());
      if (isPublic(type)) {
        describe(type, fact -> surface.add(brief(name), brief(fact)));
      }
    }
    surface.assertHolds("engine.txt");
  }

  /** The engine is a folder or a jar, depending on how far Maven was asked to go. */
  private static List<String> classNames() throws Exception {
    Path engine =
        Path.of(Population.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (FileSystem jar = Files.isDirectory(engine) ? null : FileSystems.newFileSystem(engine);
        Stream<Path> files = Files.walk(jar == null ? engine : jar.getPath("/"))) {
      return files
          .map(file -> file.toString().replaceAll("[/\\\\]", "."))
          .filter(file -> file.endsWith(".class"))
          .map(file -> file.replaceAll(".*(?=org\\.stableinfluence)|\\.class$", ""))
          .filter(name -> !name.matches(INTERNAL))
          .toList();
    }
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  /** Inherited members count, so that one may move to a supertype. */
  private static void describe(Class<?> type, Consumer<String> facts) {
    facts.accept(
        "type" + (type.getTypeParameters().length == 0 ? "" : list(type.getTypeParameters())));
    supertypes(type)
        .filter(above -> above != Object.class && above != Record.class && isPublic(above))
        .forEach(above -> facts.accept("is " + above.getName()));
    Stream.of(type.getConstructors()).forEach(made -> facts.accept("new" + parameters(made)));
    for (Field field : type.getFields()) {
      facts.accept(
          field.isEnumConstant()
              ? field.getName()
              : scope(field) + field.getGenericType().getTypeName() + " " + field.getName());
    }
    List<Method> methods =
        Stream.of(type.getMethods())
            .filter(method -> method.getDeclaringClass().getName().startsWith("org.stable"))
            .filter(method -> !method.getName().matches("equals|hashCode|toString"))
            .filter(method -> !(type.isEnum() && method.getName().matches("values|valueOf")))
            .filter(method -> !method.isBridge() || !isPublic(type.getSuperclass()))
            .toList();
    for (Method method : methods) {
      facts.accept(
          scope(method)
              + method.getGenericReturnType().getTypeName()
              + " "
              + method.getName()
              + parameters(method));
    }
    if (type.isInterface() && !type.isSealed()) {
      // A further abstract method would break whoever implements it.
      facts.accept(
          methods.stream()
              .filter(method -> Modifier.isAbstract(method.getModifiers()))
              .map(Method::getName)
              .sorted()
              .collect(joining(",", "abstract{", "}")));
    }
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(
            above ->
                above.getName().startsWith("java.")
                    ? Stream.of(above)
                    : Stream.concat(Stream.of(above), supertypes(above)));
  }

  private static String scope(Member member) {
    return Modifier.isStatic(member.getModifiers()) ? "static " : "";
  }

  private static String parameters(Executable called) {
    Type[] thrown = called.getGenericExceptionTypes();
    return list(called.getGenericParameterTypes())
        + (called.isVarArgs() ? "..." : "")
        + (thrown.length == 0 ? "" : " throws" + list(thrown));
  }

  private static String list(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(joining(",", "(", ")"));
  }

  private static String brief(String text) {
    return text.replace("org.stableinfluence.", "")
        .replaceAll("\\b(java|com|org)(\\.[a-z0-9]+)+\\.(?=[A-Z])", "");
  }
}
