package org.stableinfluence.format.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gephi's column Type, which says of each edge whether it is directed, in the user's language. */
public final class EdgeTypes {
  private static final Set<String> HEADERS =
      words("type,typ,tipo,tipus,típus,tip,tür,тип,类型,類型,סוג");
  private static final Set<String> DIRECTED =
      words(
          "directed,dirigit,řízené,gerichtet,dirigida,dirigé,irányított,orientato,有向,gericht,dirigido,orientat,ориентированное,yönlü,режисер,有向的,有向性");
  private static final Set<String> UNDIRECTED =
      words(
          "undirected,no dirigit,neřízené,ungerichtet,no dirigida,non dirigé,irányítatlan,non orientato,無向,ongericht,não dirigido,neorientat,неориентированное,yönsüz,нережисований,无向的,無向性");

  private EdgeTypes() {}

  public static boolean isHeader(String name) {
    return HEADERS.contains(Headers.word(name));
  }

  public static boolean isUndirected(String cell) {
    return UNDIRECTED.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether the cell says directed or undirected, and so names no relation. */
  public static boolean isEither(String cell) {
    return isUndirected(cell) || DIRECTED.contains(cell.toLowerCase(Locale.ROOT));
  }

  private static Set<String> words(String list) {
    return Set.copyOf(List.of(list.split(",", -1)));
  }
}
