package org.stableinfluence.format.draft;

import java.util.List;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.text.Words;

/** The one wording for answers that a survey lacks. */
public final class NonResponse {
  private NonResponse() {}

  /**
   * @param silent those who gave no answer at all
   * @param gaps the number of pairs marked as unanswered
   */
  public static void note(TextFile file, List<String> silent, long gaps) {
    if (!silent.isEmpty()) {
      file.note(
          "%s not respond (%s); they stay in the network with the ties that others reported."
              .formatted(
                  Words.count(silent.size(), "person did", "people did"), Words.examples(silent)));
    }
    if (gaps > 0) {
      file.note(
          Words.count(gaps, "missing answer (such as NA) was", "missing answers (such as NA) were")
              + " taken as no tie.");
    }
  }
}
