package org.stableinfluence.format.draft;

import java.util.List;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.text.Words;

/** The one wording for answers that a survey lacks. */
public final class NonResponse {
  private NonResponse() {}

  /**
   * Notes what is missing.
   *
   * @param silent those who gave no answer at all
   * @param gaps the number of pairs marked as unanswered
   */
  public static void note(TextFile file, List<String> silent, long gaps) {
    file.noteEach(
        silent,
        "person did",
        "people did",
        "not respond (%s); they stay in the network with the ties that others reported.");
    if (gaps > 0) {
      file.note(
          Words.count(gaps, "missing answer (such as NA) was", "missing answers (such as NA) were")
              + " taken as no tie.");
    }
  }
}
