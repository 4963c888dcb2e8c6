package org.stableinfluence.app.session;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.app.run.StudyRun;
import org.stableinfluence.model.Network;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Question;
import org.stableinfluence.study.Findings;

/** A study as saved: its inputs, as for a {@link SavedRun}, and all that it found. */
record SavedStudy(
    boolean oneOff,
    Map<String, String> settings,
    int network,
    SavedPeople people,
    List<String> notes,
    JsonNode findings) {
  static SavedStudy of(StudyRun study, int network) {
    Snapshot snapshot = study.snapshot();
    return new SavedStudy(
        study.oneOff(),
        SavedSettings.of(study.settings()),
        network,
        SavedPeople.of(snapshot),
        snapshot.notes(),
        study.findings().saved());
  }

  StudyRun restore(Network ties, Roster roster) {
    Snapshot snapshot = people.restore(ties, roster, notes);
    Settings asked = Settings.DEFAULT.with(settings);
    Question question = snapshot.question(asked.subsidy(), asked.goal());
    return new StudyRun(
        asked,
        oneOff,
        snapshot,
        Findings.restore(findings, question, snapshot.subsidized(), asked.effort()));
  }
}
