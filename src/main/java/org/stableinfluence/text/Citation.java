package org.stableinfluence.text;

/** What a paper that uses the results should cite. */
public final class Citation {
  public static final String OF_THE_MODEL =
      "Spencer, G. and Howarth, R. B. (2013). Maximizing the spread of stable influence: Leveraging"
          + " norm-driven moral-motivation for green behavior change in networks. arXiv:1309.6455.";

  private Citation() {}
}
