package org.stableinfluence.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stableinfluence.app.release.ReleasedSession;
import org.stableinfluence.app.release.SessionFile;

@DesktopTest(newSession = false)
class ReleasedSessionsIT {
  @ParameterizedTest
  @MethodSource("org.stableinfluence.app.release.ReleasedSession#all")
  void opensWithTheSameSettingsRunsAndColours(ReleasedSession session, Desktop desktop)
      throws IOException {
    SessionFile content = session.content();
    for (boolean savedAgain : List.of(false, true)) {
      desktop.open(savedAgain ? desktop.save("again.cys") : session.file());
      for (ReleasedSession.Expected expected : session.networks()) {
        desktop.run("network set current network=\"%s\"", expected.network());
        expected.assertSame(desktop.run("influence configure"), desktop.run("influence list runs"));
        List<String> colours =
            content.colours(expected.network()).entrySet().stream()
                .map(person -> person.getKey() + "\t" + person.getValue())
                .toList();
        assertThat(desktop.probe("view", "NODE_FILL_COLOR"))
            .as(expected.network())
            .containsAll(colours);
      }
    }
  }
}
