package org.cytoscape.event;

import java.util.Collection;

public abstract class AbstractCyPayloadEvent<T, P> extends AbstractCyEvent<T> {
  public native Collection<P> getPayloadCollection();
}
