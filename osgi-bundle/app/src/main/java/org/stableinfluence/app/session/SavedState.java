package org.stableinfluence.app.session;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.History;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;

/**
 * A {@link History} as JSON. The components of these records, and the names of the enum constants
 * in them, are the format: to change one, raise the version and keep reading the old.
 */
record SavedState(
    int formatVersion,
    Map<String, String> settings,
    List<SavedNetwork> networks,
    List<SavedRun> runs,
    int shownId,
    int lastId,
    List<SavedStudy> studies) {

  private static final int VERSION = 2;

  private static final ObjectMapper JSON =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build()
          .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  /** State that this version cannot use. The message completes "The saved runs...". */
  static final class UnreadableException extends Exception {
    UnreadableException(String message, @Nullable Throwable cause) {
      super(message, cause);
    }
  }

  static String write(History history, Map<Long, Long> keyOfSuid) {
    IdentityHashMap<Network, Integer> places = new IdentityHashMap<>();
    List<SavedNetwork> networks = new ArrayList<>();
    Function<Snapshot, Integer> place =
        snapshot ->
            places.computeIfAbsent(
                snapshot.population().network(),
                network -> {
                  networks.add(SavedNetwork.of(snapshot, keyOfSuid));
                  return networks.size() - 1;
                });
    List<SavedRun> runs =
        history.runs().stream()
            .map(run -> SavedRun.of(run, place.apply(run.answer().snapshot())))
            .toList();
    List<SavedStudy> studies =
        history.studies().stream()
            .map(study -> SavedStudy.of(study, place.apply(study.snapshot())))
            .toList();
    try {
      return JSON.writeValueAsString(
          new SavedState(
              VERSION,
              SavedSettings.of(history.settings()),
              networks,
              runs,
              history.shownId(),
              history.lastId(),
              studies));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes the SUID of each node key, by format version. */
  static History read(String text, IntFunction<Map<Long, Long>> suids) throws UnreadableException {
    try {
      ObjectNode state = JSON.readValue(text, ObjectNode.class);
      int version = state.path("formatVersion").asInt();
      if (version > VERSION) {
        throw new UnreadableException(
            "come from a newer version of the app (format "
                + version
                + "). Update the app to see them",
            null);
      }
      if (version == 1) {
        state.putArray("studies");
        state
            .put("formatVersion", VERSION)
            .findValues("settings")
            .forEach(old -> SavedSettings.migrate((ObjectNode) old));
      }
      return JSON.treeToValue(state, SavedState.class).restore(suids.apply(version));
    } catch (JsonProcessingException | RuntimeException e) {
      // Damage can surface anywhere: as bad JSON, a missing part, or a plan that fails its replay.
      throw new UnreadableException("are damaged and could not be read. Make the runs again", e);
    }
  }

  private History restore(Map<Long, Long> suidOfKey) {
    List<Network> ties = networks.stream().map(SavedNetwork::network).toList();
    List<Roster> rosters = networks.stream().map(network -> network.roster(suidOfKey)).toList();
    List<Run> restored =
        runs.stream()
            .map(run -> run.restore(ties.get(run.network()), rosters.get(run.network())))
            .toList();
    long distinctIds =
        restored.stream()
            .mapToInt(Run::id)
            .filter(id -> id >= 1 && id <= lastId)
            .distinct()
            .count();
    if (formatVersion != VERSION || distinctIds != restored.size()) {
      throw new IllegalStateException("The version or the ids of the runs are wrong");
    }
    return new History(
        Settings.DEFAULT.with(settings),
        restored,
        shownId,
        lastId,
        studies.stream()
            .map(study -> study.restore(ties.get(study.network()), rosters.get(study.network())))
            .toList());
  }
}
