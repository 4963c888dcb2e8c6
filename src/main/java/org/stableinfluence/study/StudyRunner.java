package org.stableinfluence.study;

/**
 * Carries out studies. The subpackages are built on this package's types, so it finds them as a
 * service and not by name. Internal.
 */
public interface StudyRunner {
  Findings run(Study study, StudyMonitor monitor);
}
