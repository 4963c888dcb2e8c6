package org.stableinfluence.optimize.worlds;

final class Tune {
  static double d(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }

  static final int CUT1 = (int) d("CUT1", 3);
  static final double BEHIND = d("BEHIND", 0.5);
  static final double OVERSHOOT = d("OVERSHOOT", 1.2);
  static final double SHARE = d("SHARE", 0.4);
  static final int AFAR = (int) d("AFAR", 3);
  static final int RIVALS = (int) d("RIVALS", 18);
  static final int RIVALS_DOWN = (int) d("RIVALS_DOWN", 6);
  static final double EXTRA = d("EXTRA", 0.5);
  static final double GENEROUS = d("GENEROUS", 2);
  static final double KEEP = d("KEEP", 0.7);
  static final double WANDER = d("WANDER", 0.3);
  static final double PATIENCE = d("PATIENCE", 1);
  static final int WORDS = (int) d("WORDS", 32);
  static final int ROUGH = (int) d("ROUGH", 2);
  static final int AGAIN = (int) d("AGAIN", 1);
  static final int TRIES = (int) d("TRIES", 3);
  static final int TIPPERS = (int) d("TIPPERS", 6);
  static final int LOG = (int) d("LOG", 0);
}
