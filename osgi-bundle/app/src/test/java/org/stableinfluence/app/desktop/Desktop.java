package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The real Cytoscape with the app installed, as a test drives it. See {@link DesktopTest}. */
public final class Desktop implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Duration SCREEN_PATIENCE = Duration.ofSeconds(Long.getLong("patience", 120));
  private static final ObjectMapper JSON = new ObjectMapper();

  private final DesktopProcess process;
  private final AtomicInteger requests = new AtomicInteger();
  private final Map<Path, Integer> logRead = new HashMap<>();
  private final Path files;

  /** A request that has been sent, and may still be running. */
  public final class Pending {
    private final Path stem;

    private Pending(Path stem) {
      this.stem = stem;
    }

    /** Waits for it to succeed, and returns its JSON. */
    public JsonNode result() {
      String text = text();
      return unchecked(() -> JSON.readTree(text));
    }

    /** Waits for it to be refused as bad input, and returns the message. */
    public String refusal() {
      assertThat(succeeded()).as("it succeeded").isFalse();
      String trace = read(".failed");
      assertThat(trace).containsPattern("^[\\w.]+\\.(BadInput|NoPlan|UnclearUnit)Exception: ");
      return trace.lines().findFirst().orElseThrow().split(": ", 2)[1];
    }

    String text() {
      if (!succeeded()) {
        throw new AssertionError(read(".failed"));
      }
      return read(".ok");
    }

    boolean succeeded() {
      await(() -> Files.exists(Path.of(stem + ".ok")) || Files.exists(Path.of(stem + ".failed")));
      return Files.exists(Path.of(stem + ".ok"));
    }

    private String read(String ending) {
      return unchecked(() -> Files.readString(Path.of(stem + ending)));
    }
  }

  Desktop(Path installation, Path home) {
    process = unchecked(() -> new DesktopProcess(installation, home));
    files = unchecked(() -> Files.createDirectories(home.resolve("files")));
  }

  /** Installs the app as a user does, from its file. */
  void install(Path jar) {
    await(() -> start("apps list installed").succeeded());
    run("apps install file=\"%s\"", jar);

    await(() -> ask("services", "").text().contains("command optimize"));
    await(() -> ask("started", "").text().equals("true"));
  }

  /** Runs a command, formatted with the arguments. Returns its JSON if it is one of the app's. */
  public JsonNode run(String command, Object... arguments) {
    return start(command, arguments).result();
  }

  /** Runs a command that must be refused as bad input, and returns the message. */
  public String refuse(String command, Object... arguments) {
    return start(command, arguments).refusal();
  }

  /** Starts a command without waiting for it. */
  public Pending start(String command, Object... arguments) {
    return ask("command", arguments.length == 0 ? command : command.formatted(arguments));
  }

  /** Starts a menu item's task, with its dialog's options as they first stand. */
  public Pending menu(String title) {
    return ask("menu", title);
  }

  /** Runs a command's task without options, in such a way that the probe can cancel it. */
  Pending task(String command) {
    return ask("task", command);
  }

  /** Takes a step as {@code clicks.txt} writes it, once that is possible. */
  public void click(String step) {
    for (String part :
        step.replaceFirst("^(Menu|node \\S+) > ", "$1 > Apps > Stable Influence > ").split(" > ")) {
      if (!part.equals("Menu")) {
        boolean node = part.startsWith("node ");
        awaitNone(part, () -> node ? probe("rightClick", part.substring(5)) : probe("take", part));
      }
    }
  }

  /** Waits until a dialog is open. */
  void awaitDialog() {
    awaitOnScreen("a dialog", () -> !probe("dialogs", "").isEmpty());
  }

  /** Waits until no dialog is open, and none of the app's code is running. */
  void awaitRest() {
    awaitNone("the app to end its work", () -> probe("busy", ""));
    awaitNone("all dialogs to close", () -> probe("dialogs", ""));
  }

  void awaitOnScreen(String what, BooleanSupplier condition) {
    awaitNone(what, () -> condition.getAsBoolean() ? List.of() : List.of("not so"));
  }

  /** Waits until there is no obstacle, or fails with a picture of the screen. */
  private void awaitNone(String what, Supplier<List<String>> obstacles) {
    long end = System.nanoTime() + SCREEN_PATIENCE.toNanos();
    for (List<String> left = obstacles.get(); !left.isEmpty(); left = obstacles.get()) {
      if (System.nanoTime() > end) {
        throw new AssertionError(
            "Waited in vain for %s: %s. See %s%nOpen: %s%nIn reach: %s"
                .formatted(
                    what,
                    left,
                    probe("screenshot", file(requests + ".png").toString()),
                    probe("dialogs", ""),
                    probe("read", "")));
      }
      LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
    }
  }

  /** Asks the {@link Probe} for something that no command does, and returns the lines it gives. */
  public List<String> probe(String verb, String argument) {
    return ask(verb, argument).text().lines().toList();
  }

  /** A path for a scratch file. */
  public Path file(String name) {
    return files.resolve(name);
  }

  /** Imports ties written as "A B", in a new collection, and makes the network current. */
  public void load(String name, String... ties) {
    Path sif = file(name);
    unchecked(
        () -> Files.write(sif, Stream.of(ties).map(tie -> tie.replace(" ", " knows ")).toList()));
    run("network load file file=\"%s\"", sif);
    run("network set current network=\"%s\"", name);
  }

  /**
   * A node column of the current network by node name, as text; null if there is no such column.
   */
  public Map<String, String> column(String name) {
    String text = ask("column", name).text();
    Map<String, String> cells = new TreeMap<>();
    text.lines()
        .map(line -> line.split("\t", -1))
        .forEach(
            cell ->
                cells.merge(
                    cell[0], cell[1], (a, b) -> a.compareTo(b) < 0 ? a + "," + b : b + "," + a));
    return text.isEmpty() ? null : cells;
  }

  /** Saves the session, and returns its file. */
  public Path save(String name) {
    Path session = file(name);
    unchecked(() -> Files.deleteIfExists(session));
    run("session save as file=\"%s\"", session);
    return session;
  }

  public void open(Path session) {
    run("session open file=\"%s\"", session);
  }

  /** Cytoscape reloads its preset styles afterwards, and then resets the current view's style. */
  void newSession() {
    run("session new destroyCurrentSession=true");
    await(() -> ask("presets", "").text().equals("true"));
  }

  void deleteNetworks() {
    probe("networks", "").forEach(suid -> run("network destroy network=SUID:" + suid));
  }

  /** Waits for something to come true. */
  public void await(BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (!process.isAlive() || System.nanoTime() > end) {
        throw new AssertionError("Cytoscape ended or did not answer. See " + process.logs());
      }
      LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
    }
  }

  /** What has been logged or printed since this was last asked. */
  String newLog() {
    StringBuilder fresh = new StringBuilder();
    for (Path log : process.logs()) {
      String text = unchecked(() -> Files.readString(log, StandardCharsets.ISO_8859_1));
      fresh.append(text.substring(Math.min(text.length(), logRead.getOrDefault(log, 0))));
      logRead.put(log, text.length());
    }
    return fresh.toString();
  }

  @Override
  public void close() {
    process.close();
  }

  private Pending ask(String verb, String argument) {
    Path stem = process.mailbox().resolve(Integer.toString(requests.incrementAndGet()));
    unchecked(
        () ->
            Files.move(
                Files.writeString(Path.of(stem + ".draft"), verb + "\n" + argument),
                Path.of(stem + ".request")));
    return new Pending(stem);
  }

  private static <T> T unchecked(Callable<T> work) {
    try {
      return work.call();
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
