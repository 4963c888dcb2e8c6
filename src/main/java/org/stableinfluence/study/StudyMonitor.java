package org.stableinfluence.study;

/** Watches a study and may stop it. */
public interface StudyMonitor {
  StudyMonitor NONE = new StudyMonitor() {};

  /** Polled often, from any thread. Once true, the study hands back what it has found so far. */
  default boolean cancelled() {
    return false;
  }

  /** Called on the caller's thread, a few times a second. The share done never falls. */
  default void progress(double shareDone, String doing) {}
}
