package org.stableinfluence.estimate;

/** What the times show of one person. */
public enum Evidence {
  /** Adopted as soon as the rule allows after their exposure rose. */
  ON_TIME,
  /** Adopted later than that. */
  LATE,
  /** Never adopted, though some of their contacts had. */
  HELD_OUT,
  /** Never adopted, though all their contacts had. */
  INTRANSIGENT,
  /** Adopted so early that no exposure was observed. */
  EARLIEST,
  /** Adopted at an exposure of 0. */
  BEFORE_CONTACTS,
  /** Never adopted, and neither had any contact. */
  NEVER_EXPOSED,
  NO_CONTACTS
}
