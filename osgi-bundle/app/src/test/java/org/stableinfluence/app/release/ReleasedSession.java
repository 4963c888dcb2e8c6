package org.stableinfluence.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A session that release 1.0.0 saved, and what that release found in it on opening it. */
public record ReleasedSession(String name) {
  /** One network's answers to {@code influence configure} and {@code influence list runs}. */
  public record Expected(String network, JsonNode settings, List<JsonNode> runs) {
    public void assertSame(JsonNode configured, JsonNode listed) {
      assertHolds(network, settings, configured.get("settings"));
      assertThat(listed.get("notes")).as(network).isEmpty();
      assertThat(listed.get("runs")).as(network).hasSameSizeAs(runs);
      for (int run = 0; run < runs.size(); run++) {
        assertHolds(network + ".runs." + run, runs.get(run), listed.get("runs").get(run));
      }
    }

    public int shown() {
      return runs.stream()
          .filter(run -> run.get("shown").asBoolean())
          .findFirst()
          .orElseThrow()
          .get("run")
          .asInt();
    }
  }

  public static List<ReleasedSession> all() {
    return Stream.of(
            "alternating-star",
            "class-1",
            "karate-club",
            "rewired-clusters",
            "village",
            "clusters-subnetwork-group",
            "village-tutorial",
            "village96-locks-deadline")
        .map(ReleasedSession::new)
        .toList();
  }

  public Path file() {
    return Surface.FIXTURES.resolve("sessions/" + name + ".cys").toAbsolutePath();
  }

  public SessionFile content() throws IOException {
    return new SessionFile(file());
  }

  public List<Expected> networks() throws IOException {
    ObjectMapper json = new ObjectMapper();
    List<Expected> networks = new ArrayList<>();
    String network = "";
    for (String line : Files.readAllLines(file().resolveSibling(name + ".runs.txt"))) {
      String[] parts = line.strip().split(" ", 2);
      switch (parts[0]) {
        case "NETWORK" -> network = parts[1];
        case "settings" ->
            networks.add(new Expected(network, json.readTree(parts[1]), new ArrayList<>()));
        default -> networks.get(networks.size() - 1).runs().add(json.readTree(parts[1]));
      }
    }
    assertThat(networks).isNotEmpty();
    return networks;
  }

  /** Keys may be added and the summary reworded. Threads are the machine's cores unless chosen. */
  private static void assertHolds(String place, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties().stream()
          .filter(key -> !key.getKey().matches("summary|threads"))
          .forEach(
              key ->
                  assertHolds(place + "." + key.getKey(), key.getValue(), now.path(key.getKey())));
    } else if (then.isNumber() && now.isNumber()) {
      assertThat(now.asDouble()).as(place).isEqualTo(then.asDouble());
    } else {
      assertThat(now.toString()).as(place).isEqualTo(then.toString());
    }
  }
}
