package org.stableinfluence.app.desktop;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Cytoscape on a virtual screen, with a scratch home and the {@link Probe}. It runs in a network
 * namespace that has only loopback, because it calls home when it starts.
 */
final class DesktopProcess implements AutoCloseable {
  private static final String LAUNCH =
      "ip link set lo up && hostname localhost && exec xvfb-run -n 200 -a -s '-screen 0 1600x1000x24' bash \"$0/cytoscape.sh\"";

  private final Path home;
  private final Process process;

  DesktopProcess(Path installation, Path home) throws IOException {
    this.home = home;
    Files.createDirectories(mailbox());
    packProbe(
        Files.createDirectories(configuration().resolve("apps/installed")).resolve("probe.jar"));
    // Karaf writes to this folder, and the installation must stay as it is.
    Path etc = installation.resolve("framework/etc");
    try (Stream<Path> files = Files.walk(etc)) {
      for (Path file : files.toList()) {
        Files.copy(file, home.resolve("etc").resolve(etc.relativize(file)));
      }
    }
    ProcessBuilder builder =
        new ProcessBuilder(
                "unshare",
                "--map-root-user",
                "--net",
                "--uts",
                "sh",
                "-c",
                LAUNCH,
                installation.toString())
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("console.log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "HOME",
                home.toString(),
                "LC_ALL",
                "C.UTF-8",
                "KARAF_ETC",
                home.resolve("etc").toString(),
                "CHECK_ROOT_INSTANCE_RUNNING",
                "false",
                "KARAF_SYSTEM_OPTS",
                "-Dkaraf.instances=" + home.resolve("instances"),
                "EXTRA_JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -Duser.home="
                    + home
                    + " -D"
                    + Probe.MAILBOX
                    + "="
                    + mailbox()));
    // Karaf quits when its input ends, so it does not outlive a test run that is killed.
    process = builder.start();
  }

  Path mailbox() {
    return home.resolve("mailbox");
  }

  List<Path> logs() {
    return List.of(home.resolve("console.log"), configuration().resolve("framework-cytoscape.log"));
  }

  boolean isAlive() {
    return process.isAlive();
  }

  @Override
  public void close() {
    // Once Cytoscape has ended, xvfb-run takes its screen down.
    process
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .forEach(ProcessHandle::destroyForcibly);
    if (process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().isAlive()) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  private Path configuration() {
    return home.resolve("CytoscapeConfiguration/3");
  }

  private static void packProbe(Path jar) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-Name", "Probe");
    headers.putValue("Bundle-SymbolicName", "probe");
    headers.putValue("Bundle-Version", "1.0.0");
    headers.putValue("Bundle-Activator", Probe.class.getName());
    headers.putValue(
        "Import-Package", "org.osgi.framework,org.cytoscape.work;version=\"[3.10,4)\"");
    headers.putValue("DynamicImport-Package", "*");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Class<?> type :
          Stream.of(Probe.class, Hand.class)
              .flatMap(one -> Stream.of(one.getNestMembers()))
              .toList()) {
        String entry = type.getName().replace('.', '/') + ".class";
        out.putNextEntry(new JarEntry(entry));
        try (InputStream in = type.getResourceAsStream("/" + entry)) {
          in.transferTo(out);
        }
      }
    }
  }
}
