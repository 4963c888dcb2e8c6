package org.cytoscape.io.util;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;

public interface StreamUtil {
  InputStream getInputStream(URL address) throws IOException;
}
