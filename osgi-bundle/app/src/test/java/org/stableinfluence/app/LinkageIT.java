package org.stableinfluence.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/**
 * Checks every declaration of the stand-in against the real API. The app compiles against nothing
 * else, so this covers all that it uses, constants that the compiler copies in included.
 */
@EnabledIfEnvironmentVariable(named = "CYTOSCAPE_HOME", matches = ".+")
class LinkageIT {
  private static final int KIND =
      Modifier.INTERFACE | Modifier.STATIC | Modifier.PUBLIC | Modifier.PROTECTED;

  private static URLClassLoader cytoscape;

  @BeforeAll
  static void openInstallation() throws IOException {
    List<URL> jars = new ArrayList<>();
    Path system = Path.of(System.getenv("CYTOSCAPE_HOME"), "framework");
    // The API's signatures and static fields mention OSGi and the logger too.
    for (Path jar :
        files(system, "(api-bundle|osgi\\.core|org\\.osgi\\.core|pax-logging-api)-.*\\.jar")) {
      jars.add(jar.toUri().toURL());
    }
    cytoscape = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void closeInstallation() throws IOException {
    cytoscape.close();
  }

  @Test
  void everyDeclarationIsInTheRealApi() throws Exception {
    List<Class<?>> declarations =
        classes(Path.of("../cytoscape-api/target/classes"), getClass().getClassLoader());
    assertThat(declarations).isNotEmpty();
    for (Class<?> declared : declarations) {
      Class<?> real = real(declared);
      assertThat(real.getModifiers() & KIND)
          .as("kind of %s", real)
          .isEqualTo(declared.getModifiers() & KIND);
      for (Class<?> parent : parents(declared)) {
        assertThat(real(parent)).isAssignableFrom(real);
      }
      checkFields(declared, real);
      checkMethods(declared, real);
      for (Constructor<?> constructor : declared.getConstructors()) {
        // The compiler gives a constructor without parameters to a class that declares none.
        if (constructor.getParameterCount() > 0) {
          assertThat(real.getConstructor(real(constructor.getParameterTypes()))).isNotNull();
        }
      }
    }
  }

  /** The stand-in leaves out what the app does not call, but the app must implement it all. */
  @Test
  void theAppImplementsAllThatTheRealTypesRequire() throws Exception {
    URL[] jar = {Path.of(System.getProperty("app.jar")).toUri().toURL()};
    try (URLClassLoader app = new URLClassLoader(jar, cytoscape)) {
      for (Class<?> type : classes(Path.of("target/classes"), app)) {
        if (!Modifier.isAbstract(type.getModifiers())) {
          assertThat(type.getMethods())
              .as("methods of %s", type)
              .noneMatch(method -> Modifier.isAbstract(method.getModifiers()));
        }
      }
    }
  }

  private static void checkFields(Class<?> declared, Class<?> real)
      throws ReflectiveOperationException {
    for (Field field : visible(declared.getDeclaredFields())) {
      Field actual = real.getField(field.getName());
      assertThat(actual.getType()).as("type of %s", actual).isEqualTo(real(field.getType()));
      assertThat(actual.getModifiers() & KIND)
          .as("kind of %s", actual)
          .isEqualTo(field.getModifiers() & KIND);
      if (field.getType().isPrimitive() || field.getType() == String.class) {
        assertThat(actual.get(null)).as("value of %s", actual).isEqualTo(field.get(null));
      }
    }
  }

  private static void checkMethods(Class<?> declared, Class<?> real)
      throws ReflectiveOperationException {
    for (Method method : visible(declared.getDeclaredMethods())) {
      Method actual = real.getMethod(method.getName(), real(method.getParameterTypes()));
      assertThat(actual.getReturnType())
          .as("result of %s", actual)
          .isEqualTo(real(method.getReturnType()));
      assertThat(actual.getModifiers() & KIND)
          .as("kind of %s", actual)
          .isEqualTo(method.getModifiers() & KIND);
      assertThat(actual.getDefaultValue())
          .as("default of %s", actual)
          .isEqualTo(method.getDefaultValue());
    }
  }

  private static <M extends Member> List<M> visible(M[] members) {
    return Stream.of(members)
        .filter(member -> !member.isSynthetic() && !Modifier.isPrivate(member.getModifiers()))
        .toList();
  }

  private static List<Class<?>> parents(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .toList();
  }

  private static Class<?> real(Class<?> type) throws ClassNotFoundException {
    return type.isPrimitive() ? type : Class.forName(type.getName(), false, cytoscape);
  }

  private static Class<?>[] real(Class<?>[] types) throws ClassNotFoundException {
    Class<?>[] found = new Class<?>[types.length];
    for (int index = 0; index < types.length; index++) {
      found[index] = real(types[index]);
    }
    return found;
  }

  private static List<Class<?>> classes(Path folder, ClassLoader loader)
      throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    for (Path file : files(folder, "[\\w$]+\\.class")) {
      String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
      classes.add(Class.forName(name.replaceFirst("\\.class$", ""), false, loader));
    }
    return classes;
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
    }
  }
}
