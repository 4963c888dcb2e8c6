package org.stableinfluence.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.felix.framework.Felix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The jar in a real OSGi framework, which exports the API declarations in Cytoscape's place. */
class FelixIT {
  private static final Path JAR = Path.of(System.getProperty("app.jar"));

  @Test
  void resolvesStartsAndStops(@TempDir Path storage) throws Exception {
    Felix felix =
        new Felix(
            Map.of(
                "felix.service.urlhandlers",
                "false",
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                platformPackages()));
    felix.start();
    try {
      Bundle app = felix.getBundleContext().installBundle(JAR.toUri().toString());
      app.start();
      assertThat(app.getState()).isEqualTo(Bundle.ACTIVE);
      assertThat(property(app, "command"))
          .contains("set alpha", "set subsidy", "simulate", "optimize")
          .doesNotHaveDuplicates();
      assertThat(property(app, "title"))
          .contains("Set Thresholds...", "Subsidize Selected Nodes", "Open Example");

      assertThat(property(app, "commandLongDescription"))
          .hasSameSizeAs(property(app, "command"))
          .noneMatch(String::isBlank);
      for (String example : property(app, "commandExampleJSON")) {
        assertThat(new ObjectMapper().readTree(example).path("formatVersion").asInt())
            .as(example)
            .isEqualTo(1);
      }
      assertThat(app.loadClass(ObjectMapper.class.getName()))
          .as("the jar's own Jackson")
          .isNotSameAs(ObjectMapper.class);

      app.stop();
      assertThat(app.getRegisteredServices()).isNull();
    } finally {
      felix.stop();
      felix.waitForStop(10_000);
    }
  }

  @Test
  void isWhatTheAppStoreExpects() throws IOException {
    assertThat(Files.size(JAR)).isLessThan(15_000_000);
    try (JarFile jar = new JarFile(JAR.toFile())) {
      var headers = jar.getManifest().getMainAttributes();
      assertThat(headers.getValue("Bundle-Name")).isEqualTo("Stable Influence");
      assertThat(headers.getValue("Bundle-Version")).matches("\\d+\\.\\d+\\.\\d+");
      assertThat(headers.getValue("Export-Package")).isNull();
      assertThat(headers.getValue("Import-Package").split(",(?=[a-z])"))
          .filteredOn(clause -> clause.startsWith("org.cytoscape"))
          .isNotEmpty()
          .allMatch(clause -> clause.endsWith(";version=\"[3.10,4)\""));
      assertThat(jar.stream().map(JarEntry::getName))
          .contains(
              "manual/tutorial.md",
              "manual/images/screenshot.png",
              "META-INF/LICENSE",
              headers.getValue("Main-Class").replace('.', '/') + ".class")
          .noneMatch(name -> name.matches("org/(cytoscape|osgi|slf4j)/.*|.*\\.(so|dll|dylib|jar)"));
    }
  }

  @Test
  void theNoticesNameEveryLibraryInTheJar() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      String notices =
          new String(
              jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes(),
              StandardCharsets.UTF_8);
      List<String> packages =
          matches("Package: (\\S+)", notices).map(name -> name.replace('.', '/') + "/").toList();
      List<String> classes =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.startsWith("org/stableinfluence/"))
              .toList();
      assertThat(classes).allMatch(name -> packages.stream().anyMatch(name::startsWith));
      assertThat(packages)
          .allMatch(prefix -> classes.stream().anyMatch(name -> name.startsWith(prefix)));
      assertThat(matches("(licenses/[\\w./-]*\\w)", notices))
          .isNotEmpty()
          .allMatch(text -> jar.getEntry("META-INF/" + text) != null);
    }
  }

  /** The build drops the classes that no other refers to, and cannot see a name in a string. */
  @Test
  void noClassThatIsLoadedByNameWasDropped() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile());
        JarFile whole = new JarFile(JAR.resolveSibling("original-" + JAR.getFileName()).toFile())) {
      for (JarEntry entry : jar.stream().filter(one -> one.getName().endsWith(".class")).toList()) {
        String bytes =
            new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
        assertThat(
                matches("((?:org|com|picocli)\\.[\\w.$]+)", bytes)
                    .map(name -> name.replace('.', '/') + ".class"))
            .as(entry.getName())
            .noneMatch(name -> whole.getEntry(name) != null && jar.getEntry(name) == null);
      }
    }
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static List<String> property(Bundle app, String name) {
    return Arrays.stream(app.getRegisteredServices())
        .map(service -> (String) service.getProperty(name))
        .filter(Objects::nonNull)
        .toList();
  }

  /** As in Cytoscape, an old Jackson is on offer, which the app must not take. */
  private static String platformPackages() throws IOException {
    Path declarations = Path.of("../cytoscape-api/target/classes");
    try (Stream<Path> files = Files.walk(declarations)) {
      return files
          .filter(file -> file.toString().endsWith(".class"))
          .map(
              file ->
                  declarations
                      .relativize(file.getParent())
                      .toString()
                      .replace(File.separatorChar, '.'))
          .distinct()
          .map(name -> name + ";version=3.10.3")
          .collect(
              Collectors.joining(
                  ",",
                  "org.slf4j;version=1.7.36,com.fasterxml.jackson.databind;version=2.2.2,",
                  ""));
    }
  }
}
